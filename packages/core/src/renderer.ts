import { posix } from "node:path";
import type { Build } from "./build.ts";
import { after, type Maybe } from "./maybe.ts";
import type { OutputFile } from "./output.ts";
import type { Content, Page } from "./page.ts";
import { Value } from "./value.ts";

/** Takes pages from their content to the output: in turn, or ahead of it when one is asked for. */
export class Renderer {
  readonly #build: Build;
  readonly #begun = new Map<Page, Value<boolean>>();
  readonly #opening = new Set<Promise<unknown>>();

  constructor(build: Build) {
    this.#build = build;
  }

  /** Puts a page out, once, and says whether it has a file. */
  build(page: Page): Maybe<boolean> {
    const { output, recorder, profile } = this.#build;
    const path = page.outputPath;
    if (path && output.pages.get(path) !== page) return false;
    let value = this.#begun.get(page);
    if (!value) {
      const work = (): Maybe<boolean> =>
        recorder
          ? recorder.skipper.build(page, makePage)
          : after(makePage(page), (file) => {
              page.release();
              return file !== undefined;
            });
      value = new Value(`the page ${page.id}`, profile ? () => profile.page(page.id, work) : work, page);
      this.#begun.set(page, value);
    }
    return value.wait();
  }

  open(path: string): Promise<OutputFile | undefined> {
    const opening = this.#open(path).finally(() => this.#opening.delete(opening));
    this.#opening.add(opening);
    return opening;
  }

  /** Resolves once no file is being opened. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.#opening);
  }

  async #open(path: string): Promise<OutputFile | undefined> {
    const { output, settings } = this.#build;
    const written = async (): Promise<OutputFile | undefined> => {
      await output.writer?.flush();
      return output.writer ? { path, from: posix.join(settings.output, path) } : output.kept.get(path);
    };
    const page = output.pages.get(path);
    if (page) return (await this.build(page)) ? written() : undefined;
    const { keptFor, onDisk } = output.emitted.get(path) ?? {};
    if (onDisk) return written();
    // Only rendering the skipped page again gives the function that makes its file.
    if (keptFor) await new Value(`the files of ${keptFor.id}`, () => renderPage(keptFor), keptFor).wait();
    const file = output.emitted.get(path);
    return file && !file.keptFor ? output.make(file) : undefined;
  }
}

/** Renders, checks and sends a page. `rendered` is called once nothing more can be read for its text. */
function makePage(page: Page, rendered?: () => void): Maybe<OutputFile | undefined> {
  const { hooks, output } = page.build;
  return after(renderPage(page), (file) => {
    rendered?.();
    return after(hooks.all("check", page), () => file && after(output.send(file), () => file));
  });
}

/** render → html → transform. A page with no file has only its content rendered. */
export function renderPage(page: Page): Maybe<OutputFile | undefined> {
  const path = page.outputPath;
  return after(page.contentValue.wait(), (content) => {
    if (!path || content === undefined) return undefined;
    return after(finishPage(page, content, path), (whole) => ({ path, content: whole, page }));
  });
}

function finishPage(page: Page, content: Content, path: string): Maybe<Content> {
  const { build } = page;
  return after(build.hooks.pipe("render", content, page), (whole) => {
    if (typeof whole !== "string") return whole;
    const markup = /\.html?$/i.test(path) ? build.html(whole, page) : whole;
    return after(markup, (text) => build.hooks.pipe("transform", text, page));
  });
}
