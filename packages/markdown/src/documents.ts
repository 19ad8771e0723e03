import { createHash } from "node:crypto";
import { after, type Build, type Data, type Maybe, overlay, type Page, type Place, type Template } from "@kit/core";
import type MarkdownIt from "markdown-it";
import { Ahead } from "./ahead.ts";
import { askForBlocks, waitingForBlocks, withBlocks } from "./code-blocks.ts";
import { github, NOTE_SCOPE } from "./github/plugin.ts";
import { lift } from "./math/lift.ts";
import { withMathml } from "./math/mathml.ts";
import { SCOPE } from "./native/github.ts";
import type { Settings } from "./options.ts";
import { newLibrary, wholeAlt } from "./stock.ts";

/** A document that is ready to render. */
interface Compiled {
  (data: Data, page: Page): Maybe<string>;
  pure?: boolean;
}

/** A site's own libraries outlive a build, and must not get their plugins twice. */
export type Prepared = WeakSet<object>;

/** The Markdown of one build. Each document goes down the tuned path if it can, and otherwise through markdown-it. */
export class Documents {
  readonly #build: Build;
  readonly #settings: Settings;
  readonly #prepared: Prepared;
  /** How the site configures markdown-it, if it does. */
  readonly #custom: string | undefined;
  readonly #gfm: boolean;
  readonly #ahead: Ahead | undefined;
  readonly #counted = new Set<string>();

  constructor(build: Build, settings: Settings, prepared: Prepared) {
    this.#build = build;
    this.#settings = settings;
    this.#prepared = prepared;
    this.#custom = customisation(settings, build);
    this.#gfm = settings.gfm ?? !this.#custom;
    this.#ahead = settings.native && !this.#custom ? new Ahead(this.#gfm) : undefined;
  }

  /** Says that a file's text will probably be wanted. */
  expect(file: string, text: string): void {
    this.#ahead?.add(file, (this.#settings.math && lift(text)?.text) || text);
  }

  compile(source: string, template: Omit<Template, "build">): Compiled {
    const lifted = this.#settings.math ? lift(source) : undefined;
    if (!lifted) return this.#compile(source, source, template.file);
    const render = this.#compile(lifted.text, source, template.file);
    return (data, page) =>
      after(render(data, page), (html) => withMathml(html, lifted, (written) => placeOf(written, template, page)));
  }

  close(): void {
    this.#ahead?.close();
  }

  #compile(text: string, source: string, file: string): Compiled {
    const build = this.#build;
    const native = this.#ahead?.render(file, text) ?? { reason: this.#custom ?? 'the option "native"' };
    if (build.options.profile) this.#count(file, source, "reason" in native ? native.reason : undefined);
    const scope = (page: Page): string => noteScope(file || source, page);
    if ("reason" in native) {
      const library = build.value("markdown-it", () => this.#open()).get();
      // Plugins read the page's data from `env`, and keep their own notes there.
      // If a plugin has to wait for a value, only this is run again, and not the engine before it.
      return (data, page) => {
        const own = { references: undefined, ...(this.#gfm && { footnotes: undefined }) };
        const env = (): Data => Object.assign(overlay(data, own), { [NOTE_SCOPE]: () => scope(page) });
        return waitingForBlocks(() => library.render(text, env()));
      };
    }
    const render: Compiled = (_, page) => {
      const hasNotes = native.parts.some((part) => part.includes(SCOPE));
      const parts = hasNotes ? native.parts.map((part) => part.replaceAll(SCOPE, scope(page))) : native.parts;
      return withBlocks({ parts, blocks: native.blocks }, build);
    };
    return Object.assign(render, { pure: native.blocks.length === 0 || !build.hooks.has("codeBlock") });
  }

  #open(): Maybe<MarkdownIt> {
    const build = this.#build;
    const library = (this.#settings.library ?? newLibrary(this.#settings.options)) as MarkdownIt;
    if (this.#prepared.has(library)) return library;
    this.#prepared.add(library);
    if (build.hooks.has("codeBlock")) askForBlocks(library, build);
    return after(build.hooks.all("markdown", library, build), () => {
      if (this.#gfm && !this.#custom) wholeAlt(library);
      return this.#gfm ? library.use(github) : library;
    });
  }

  /** A document counts once, however often lists and feeds have it rendered. */
  #count(file: string, text: string, reason: string | undefined): void {
    if (!text || this.#counted.has(file || text)) return;
    this.#counted.add(file || text);
    const path = reason === undefined ? "on the tuned path" : "through markdown-it";
    this.#build.count(`Markdown bytes ${path}`, Buffer.byteLength(text));
    this.#build.count(`Markdown documents ${path}`);
    if (reason) this.#build.count(`Markdown documents ${path}, because of ${reason}`);
  }
}

function customisation({ library, options }: Settings, build: Build): string | undefined {
  if (library) return 'the option "library"';
  if (Object.keys(options).length > 0) return 'the option "options"';
  return build.hooks.has("markdown") ? 'the hook "markdown"' : undefined;
}

/** Tells a document's footnote ids from those of others that a page shows, and is the same in every build. */
function noteScope(name: string, page: Page): string {
  return createHash("sha1").update(`${page.id}\n${name}`).digest("hex").slice(0, 8);
}

/** Looks in the file as it was written, since a template engine may have moved the lines. */
function placeOf(written: string, { file }: Omit<Template, "build">, { source, build }: Page): Place {
  const isOwn = !file || file === source.path;
  const { path, body, line } = isOwn || !build.files.kind(file) ? source : build.load(file);
  const at = body.indexOf(written);
  if (at < 0) return { file: file || path };
  const lines = body.slice(0, at).split("\n");
  return { file: path, line: line + lines.length - 1, column: (lines.at(-1)?.length ?? 0) + 1 };
}
