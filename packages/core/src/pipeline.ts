import type { Build, Result } from "./build.ts";
import { KitError } from "./error.ts";
import { after, isPromise, type Maybe } from "./maybe.ts";
import { type Content, Page } from "./page.ts";
import { checkFolders, pathInside } from "./settings.ts";
import { attempt, Value } from "./value.ts";

/** scan → load → data → expand → route → render → html → transform → write, then done. */
export async function runPipeline(build: Build): Promise<Result> {
  const started = performance.now();
  const built: Page[] = [];
  await guarded(build, async () => {
    await prepare(build);
    await route(build);
    await forEach(build, "Rendering pages", build.pages, (page) =>
      after(buildPage(page), (made) => made && built.push(page)),
    );
    await build.output.sendEmitted();
    await stage("finishing", () => build.hooks.all("finish", build));
    await build.output.sendEmitted();
  });
  await guarded(build, () => build.output.writer?.finish());
  const result = resultOf(build, built);
  await guarded(build, () => stage("the last step", () => build.hooks.all("done", result, build)));
  return Object.assign(result, { ok: build.errors.length === 0, milliseconds: performance.now() - started });
}

/** Finds the pages, and gives each its data. */
async function prepare(build: Build): Promise<void> {
  const { hooks, sourcePages } = build;
  checkFolders(build.settings, build.options.keepStale);
  await stage("starting", () => hooks.all("start", build));
  const paths = await stage("scanning", () => hooks.pipe("scan", pagePaths(build), build));
  await forEach(build, "Reading pages", paths, (path) =>
    stage(`reading ${path}`, () =>
      after(build.read(path), (source) => {
        const page = new Page(build, source);
        return after(hooks.all("data", page), () => sourcePages.push(page));
      }),
    ),
  );
  await forEach(build, "Expanding pages", sourcePages, (page) =>
    after(build.expand(page).wait(), (pages) => {
      for (const each of pages) build.pages.push(each);
    }),
  );
  build.expanded = true;
}

function pagePaths({ inputFiles, files, settings, templates }: Build): string[] {
  const reserved = [settings.includes, settings.layouts, settings.data].filter((folder) => folder !== settings.input);
  return [...inputFiles, ...files.virtual.keys()].filter(
    (path) => templates.match(path) && reserved.every((folder) => pathInside(folder, path) === undefined),
  );
}

/** Gives each page its path. */
async function route(build: Build): Promise<void> {
  await forEach(build, "Routing pages", build.pages, (page) =>
    after(page.route.wait(), ({ path }) => path && build.output.reserve(page, path)),
  );
  build.output.checkFolders();
  await stage("routing", () => build.hooks.all("routed", build));
}

/** Renders and writes one page, and says whether it has a file. */
function buildPage(page: Page): Maybe<boolean> {
  const { hooks, output } = page.build;
  const path = page.outputPath;
  if (path && output.pages.get(path) !== page) return false;
  const make = (): Maybe<Content | undefined> =>
    after(page.contentValue.wait(), (content) =>
      after(path && content !== undefined ? finishPage(page, content, path) : undefined, (whole) =>
        after(hooks.all("check", page), () => whole),
      ),
    );
  return after(new Value(`the page ${page.id}`, make, page).wait(), (content) => {
    return path && content !== undefined ? after(output.send({ path, content, page }), () => true) : false;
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

function resultOf(build: Build, built: Page[]): Result {
  const { emitted, kept, writer } = build.output;
  const pages = built.map((page) => ({
    input: page.source.path,
    output: String(page.outputPath),
    url: String(page.url),
  }));
  const onDisk = writer?.counts ?? { written: 0, unchanged: 0, removed: 0 };
  return {
    ok: build.errors.length === 0,
    errors: build.errors as Result["errors"],
    warnings: build.warnings as Result["warnings"],
    pages,
    files: kept,
    counts: { pages: pages.length, rendered: pages.length, files: emitted.size, ...onDisk },
    milliseconds: 0,
  };
}

/** Runs a step as a value of its own, so that it can read others. */
function stage<T>(name: string, work: () => Maybe<T>): Maybe<T> {
  return new Value(name, work).wait();
}

/** Works through pages in order. A failure is reported, and the rest go on, so that one build shows every fault. */
async function forEach<T extends Page | string>(
  build: Build,
  label: string,
  items: readonly T[],
  work: (item: T) => unknown,
): Promise<void> {
  for (const [index, item] of items.entries()) {
    try {
      const result = attempt(() => work(item));
      if (isPromise(result)) await result;
    } catch (error) {
      build.fail(error, item);
    }
    build.progress(label, index + 1, items.length);
  }
}

/** Reports a failure of `work`, or that the process ran out of things to do while `work` still waited. */
async function guarded(build: Build, work: () => unknown): Promise<void> {
  let giveUp = (): void => {};
  const stalled = new Promise((_, reject) => {
    giveUp = () => {
      const { what = "something", plugin } = [...build.hooks.pending][0] ?? {};
      const hint = "It returned a promise that is never resolved or rejected.";
      reject(new KitError("never-settled", `The build is stuck: ${what} never finished.`, { plugin, hint }));
    };
  });
  process.once("beforeExit", giveUp);
  try {
    await Promise.race([work(), stalled]);
  } catch (error) {
    build.fail(error);
  } finally {
    process.off("beforeExit", giveUp);
  }
}
