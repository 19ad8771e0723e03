import { setImmediate } from "node:timers/promises";
import type { Build, Result } from "./build.ts";
import type { Registrations } from "./core.ts";
import { KitError } from "./error.ts";
import { after, isPromise, type Maybe } from "./maybe.ts";
import { Page } from "./page.ts";
import type { History } from "./rebuild/history.ts";
import { checkFolders, isReserved } from "./settings.ts";
import { attempt, Value } from "./value.ts";

/**
 * For how many milliseconds a build works before it lets the event loop turn. A server can then answer, and libraries
 * that free memory in a later tick, as jsdom does, get to free it.
 */
const TURN = 4;
/** For how many milliseconds a build that was told to end still waits for a hook, which may be stuck for good. */
const GRACE = 2000;

/** scan → load → data → expand → route → render → html → transform → write, then done. */
export async function runPipeline(build: Build, registered: Registrations): Promise<Result> {
  const started = performance.now();
  const { options, output, renderer, profile } = build;
  profile?.stage("start and scan");
  const history = options.history ?? (options.incremental ? await createHistory() : undefined);
  const built: Page[] = [];
  let complete = false;
  await guarded(build, async () => {
    checkFolders(build.settings, options.keepStale);
    await output.writer?.open();
    build.recorder = history?.begin(build, registered);
    await prepare(build);
    profile?.stage("route");
    await route(build);
    build.recorder?.answers.routed();
    await options.onRouted?.(build);
    if (options.render === false) return;
    profile?.stage("render");
    await forEach(build, "Rendering pages", build.allPages, (page) =>
      after(renderer.build(page), (made) => made && built.push(page)),
    );
    profile?.stage("finish");
    build.recorder?.skipper.restoreNotes();
    await output.sendEmitted();
    await stage("finishing", () => build.hooks.all("finish", build));
    await output.sendEmitted();
    complete = true;
  });
  await guarded(build, () => renderer.idle());
  await guarded(build, () => output.writer?.finish(complete));
  output.writer?.close();
  const result = resultOf(build, built);
  if (build.recorder) history?.end(build, build.recorder, complete);
  build.recorder = undefined;
  if (!complete) options.signal?.throwIfAborted();
  await guarded(build, () => stage("the last step", () => build.hooks.all("done", result, build)));
  if (profile) Object.assign(result, { profile: profile.timings(), tallies: profile.tallies });
  return Object.assign(result, { ok: build.errors.length === 0, milliseconds: performance.now() - started });
}

/** A memory for a series of builds of one site, with which each skips what has not changed since the one before. */
export async function createHistory(): Promise<History> {
  return new (await import("./rebuild/history.ts")).History();
}

/** Finds the pages, and gives each its data. */
async function prepare(build: Build): Promise<void> {
  const { hooks, sourcePages, recorder } = build;
  await stage("starting", () => hooks.all("start", build));
  const paths = await stage("scanning", () => hooks.pipe("scan", pagePaths(build), build));
  if (!recorder) build.output.writer?.expect(paths.length);
  build.profile?.stage("load and data");
  await forEach(build, "Reading pages", paths, (path) =>
    stage(`reading ${path}`, () =>
      after(recorder ? recorder.sources.read(path) : build.read(path), (source) => {
        const page = new Page(build, source);
        return after(hooks.all("data", page), () => sourcePages.push(page));
      }),
    ),
  );
  build.profile?.stage("expand");
  await forEach(build, "Expanding pages", sourcePages, (page) =>
    after(build.expand(page).wait(), (pages) => {
      for (const each of pages) build.allPages.push(each);
    }),
  );
  build.expanded = true;
}

function pagePaths({ inputFiles, files, settings, templates }: Build): string[] {
  return [...inputFiles, ...files.virtual.keys()].filter(
    (path) => templates.match(path) && !isReserved(settings, path),
  );
}

/** Gives each page its path. */
async function route(build: Build): Promise<void> {
  await forEach(build, "Routing pages", build.allPages, (page) =>
    after(page.route.wait(), ({ path }) => path && build.output.reserve(page, path)),
  );
  build.output.checkFolders();
  await stage("routing", () => build.hooks.all("routed", build));
}

function resultOf(build: Build, built: Page[]): Result {
  const { emitted, kept, writer } = build.output;
  const pages = built.map((page) => ({
    input: page.source.path,
    output: String(page.outputPath),
    url: String(page.url),
  }));
  const onDisk = writer?.counts ?? { written: 0, unchanged: 0, removed: 0 };
  const reasons = build.recorder?.skipper.reasons;
  const rendered = reasons ? built.filter(({ id }) => reasons.has(id)).length : pages.length;
  return {
    ok: build.errors.length === 0,
    errors: build.errors as Result["errors"],
    warnings: build.warnings as Result["warnings"],
    pages,
    files: kept,
    counts: { pages: pages.length, rendered, files: emitted.size, ...onDisk },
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
  const { signal } = build.options;
  let turnEnds = signal ? 0 : performance.now() + TURN;
  for (const [index, item] of items.entries()) {
    if (performance.now() > turnEnds) {
      await setImmediate();
      signal?.throwIfAborted();
      turnEnds = performance.now() + TURN;
    }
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
  const { signal } = build.options;
  let grace: NodeJS.Timeout | undefined;
  let leave = (): void => {};
  const abandoned = new Promise((_, reject) => {
    leave = () => {
      grace = setTimeout(reject, GRACE, signal?.reason);
    };
  });
  process.once("beforeExit", giveUp);
  if (signal?.aborted) leave();
  signal?.addEventListener("abort", leave);
  try {
    await Promise.race([work(), stalled, abandoned]);
  } catch (error) {
    if (error !== build.options.signal?.reason) build.fail(error);
  } finally {
    process.off("beforeExit", giveUp);
    signal?.removeEventListener("abort", leave);
    clearTimeout(grace);
  }
}
