import { after, type Maybe } from "../base/maybe.ts";
import type { Content } from "../base/source.ts";
import type { Value } from "../bus/value.ts";
import type { OutputFile } from "../output/output.ts";
import { withoutMarks } from "../output/prefix.ts";
import type { Build } from "./build.ts";
import type { PageOutcome } from "./observer.ts";
import type { Page } from "./page.ts";

/** Takes pages from their content to the output: in turn, or ahead of it when one is asked for. */
export class Renderer {
  readonly #build: Build;
  readonly #begun = new Map<Page, Value<PageOutcome>>();
  readonly #opening = new Set<Promise<unknown>>();

  constructor(build: Build) {
    this.#build = build;
  }

  /** Puts a page out, once, and says how its file came about, if it has one. */
  build(page: Page): Maybe<PageOutcome> {
    const { output, observer, profile } = this.#build;
    const path = page.outputPath;
    if (path && output.plan.pages.get(path) !== page) return undefined;
    let value = this.#begun.get(page);
    if (!value) {
      const work = (): Maybe<PageOutcome> => observer.buildPage(page, makePage);
      value = this.#build.newValue(
        "rebuild",
        `the page ${page.id}`,
        profile ? () => profile.page(page.id, work) : work,
        page,
      );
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
    const { output } = this.#build;
    const page = output.plan.pages.get(path);
    if (page && !(await this.build(page))) return undefined;
    const { skippedPage, onDisk } = output.plan.emitted.get(path) ?? {};
    const sent = page || onDisk ? await output.find(path) : undefined;
    if (sent) return sent;
    // Its file has been removed or replaced since; or only rendering a skipped page gives the function that makes it.
    const maker = page ?? skippedPage;
    const again =
      maker && (await this.#build.newValue("step", `the files of ${maker.id}`, () => renderPage(maker), maker).wait());
    if (page) return again;
    const file = output.plan.emitted.get(path);
    return file && !file.skippedPage ? output.make(file) : undefined;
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
    return after(markup, (text) =>
      after(build.hooks.pipe("transform", text, page), (done) => withoutMarks(done, build.settings.pathPrefix)),
    );
  });
}
