import type { Build } from "./build.ts";
import { whoHas } from "./catalogue.ts";
import { KitError, type Place, suggest } from "./error.ts";
import { after, explaining, type Maybe } from "./maybe.ts";
import type { Data } from "./objects.ts";
import type { Content, Page, Source } from "./page.ts";
import type { Profile } from "./profile.ts";
import type { Registry } from "./registry.ts";

/** A compiled template. Rendering to `undefined` means that the file makes no page. */
export interface Render {
  (data: Data, page: Page): Maybe<Content | undefined>;
  /** Set if it is quick and runs none of the site's code, so that its result need not be kept. */
  pure?: boolean;
}

/** Where a template's text comes from. */
export interface Template {
  build: Build;
  /** From the project's folder. */
  file: string;
  /** The line of the file that the text starts on. */
  line: number;
  /** Set when the result is a value, not markup, so that nothing in it is to be escaped. */
  plain?: boolean;
}

/** A template language. */
export interface Engine {
  /** Turns text into a function that renders it. */
  compile(text: string, template: Template): Maybe<Render>;
  /** The file extensions that are pages in this language, without the dot. Default: the engine's name. */
  extensions?: string[];
  /** The extension of the files that it makes. Default: `html` */
  outputExtension?: string;
  /** An engine that renders the text first, if the site has it. */
  pre?: string;
  /** An engine that also renders strings in its pages' data, such as permalinks, if the site has it. */
  values?: string;
  /** `false` if its pages never take a layout. */
  layouts?: boolean;
  /** `false` if the engine loads its files itself, as modules for instance. */
  read?: boolean;
  /** Whether text has any of its syntax. Text with none skips the engine. Permalinks and computed strings need this. */
  hasSyntax?(text: string, build: Build): boolean;
  /** Escapes text so that this engine passes it through as it is, on the same lines. */
  verbatim?(text: string): string;
  /** Readies text for the engine, named `pre`, that runs before this one. */
  protect?(text: string, pre: string, build: Build): string;
}

const html: Engine = { compile: (text) => () => text };

/** The engines of a build, and the ways to run text through them. */
export class Templates {
  readonly #build: Build;
  readonly #engines = new Map([["html", html]]);
  /** Longest first, so that `11ty.js` wins over `js`. */
  readonly #extensions: [extension: string, engine: string][];
  readonly #chains = new Map<string, string[]>();
  readonly #previewed = new Map<string, number>();

  /** @internal */
  constructor(build: Build, registry: Registry<Engine>) {
    this.#build = build;
    for (const [name, { item, owner }] of registry.strongest()) {
      this.#engines.set(name, build.profile ? timedEngine(item, owner.plugin, build.profile) : item);
    }
    this.#extensions = [...this.#engines]
      .flatMap(([name, { extensions = [name] }]) => extensions.map((each): [string, string] => [`.${each}`, name]))
      .sort(([a], [b]) => b.length - a.length);
  }

  /** The file extensions of all engines, each with its dot. */
  get extensions(): string[] {
    return this.#extensions.map(([extension]) => extension);
  }

  /** The extension that makes a file a template, and the name of its engine. */
  match(path: string): readonly [extension: string, engine: string] | undefined {
    const lower = path.toLowerCase();
    return this.#extensions.find(([extension]) => lower.endsWith(extension));
  }

  engine(name: string): Engine {
    const engine = this.#engines.get(name);
    if (engine) return engine;
    const hint =
      whoHas("language", name) ??
      suggest(name, this.#engines.keys()) ??
      "Install its plugin and add it with core.use().";
    throw new KitError("unknown-engine", `There is no template engine called "${name}".`, { hint });
  }

  /** The engines that a file of one engine passes through. */
  chain(name: string): readonly string[] {
    let chain = this.#chains.get(name);
    if (!chain) {
      const { pre } = this.engine(name);
      chain = pre && this.#engines.has(pre) ? [pre, name] : [name];
      this.#chains.set(name, chain);
    }
    return chain;
  }

  /** The engines in a list such as `njk, md`. An engine that follows others, as Markdown does, goes last. */
  parse(list: string): string[] {
    const names = new Set(list.toLowerCase().match(/[^\s,]+/g));
    const follows = (name: string): number => Number(this.engine(name).hasSyntax === undefined);
    for (const name of names) this.engine(name);
    return [...names].sort((a, b) => follows(a) - follows(b));
  }

  /** Compiles text for a chain of engines, each of which renders what the one before gave. */
  compile(text: string, engines: readonly string[], from: Omit<Template, "build">): Maybe<Render> {
    const build = this.#build;
    const [name, ...rest] = engines;
    if (name === undefined) return () => text;
    const engine = this.engine(name);
    if (engine.hasSyntax?.(text, build) === false) return this.compile(text, rest, from);
    if (rest[0] === undefined) return engine.compile(text, { build, ...from });
    const ready = this.engine(rest[0]).protect?.(text, name, build) ?? text;
    return after(engine.compile(ready, { build, ...from }), (first): Render => {
      return (data, page) =>
        after(first(data, page), (between) =>
          after(this.compile(String(between ?? ""), rest, from), (next) => next(data, page)),
        );
    });
  }

  /** @internal Has `compileFile` compile a file anew, since it was edited after the build. */
  forget(file: string): void {
    this.#previewed.set(file, (this.#previewed.get(file) ?? 0) + 1);
  }

  /** Compiles a file once for the whole build. */
  compileFile({ path: file, body, line, engine }: Source, engines: readonly string[] = this.chain(engine)): Render {
    const compile = (): Maybe<Render> => this.compile(body, engines, { file, line });
    return this.#build.value(`the template ${file} (${engines})${this.#previewed.get(file) ?? ""}`, compile).get();
  }

  /** Renders a string in a page's data, such as its permalink, in the page's own language. `path` is its key. */
  renderValue(text: string, page: Page, path: string[], { plain = true } = {}): Maybe<string> {
    const build = this.#build;
    const speaks = (name = ""): boolean | undefined => this.#engines.get(name)?.hasSyntax?.(text, build);
    const name = page.engines.find(speaks) ?? page.engines.map((each) => this.engine(each).values).find(speaks);
    if (name === undefined) return text;
    // Many pages share the text, so where it stands is looked up only once it has failed.
    const compile = (): Maybe<Render> => this.compile(text, [name], { file: "", line: 1, plain });
    return explaining(
      () => after(build.value(`the ${name} text ${text} (${plain})`, compile).get()(page.data, page), String),
      (error) => placed(KitError.from(error, { code: "template-failed" }), page.placeOf(...path)),
    );
  }
}

function timedEngine(engine: Engine, plugin: string | undefined, profile: Profile): Engine {
  const time = <T>(work: () => Maybe<T>): Maybe<T> => profile.call(plugin, undefined, work);
  const compile: Engine["compile"] = (text, template) =>
    after(
      time(() => engine.compile(text, template)),
      (render): Render =>
        (data, page) =>
          time(() => render(data, page)),
    );
  return Object.create(engine, { compile: { value: compile } });
}

function placed(error: KitError, place: Place): KitError {
  if (error.details.file || error.code === "not-ready") return error;
  return new KitError(error.code, error.message, { ...error.details, ...place, cause: error.cause });
}
