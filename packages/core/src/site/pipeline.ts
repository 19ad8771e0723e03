import { setImmediate } from "node:timers/promises";
import { KitError } from "../base/error.ts";
import { after, isPromise } from "../base/maybe.ts";
import { unlessStalled } from "../bus/stalls.ts";
import { attempt } from "../bus/value.ts";
import type { Build } from "./build.ts";
import type { Result } from "./build-options.ts";
import { type PageOutcome, unobserved } from "./observer.ts";
import { Page } from "./page.ts";
import { dropHiddenCopies, pagePaths, warnOfUnbuilt } from "./page-files.ts";
import { checkFolders } from "./settings.ts";

/**
 * For how many milliseconds a build works before it lets the event loop turn. A server can then answer, and libraries
 * that free memory in a later tick, as jsdom does, get to free it.
 */
const TURN = 4;

/** scan → load → data → expand → route → render → html → transform → write, then done. */
export async function runPipeline(build: Build): Promise<Result> {
  const started = performance.now();
  const { options, output, renderer, profile } = build;
  const built = new Map<Page, PageOutcome>();
  let complete = false;
  profile?.stage("start and scan");
  await guarded(build, async () => {
    checkFolders(build.settings, options.keepStale);
    if (!output.held) await output.folder?.open();
    build.observer = await build.hooks.pipe("observe", options.observer ?? unobserved, build);
    build.registered.builtIn.begin(build);
    await build.observer.prepare(() => prepare(build));
    profile?.stage("route");
    await route(build);
    if (options.emitFirst && !options.assists) {
      await output.sendEmitted();
      await output.folder?.flush();
    }
    await options.onRouted?.(build);
    output.release();
    if (options.render === false) return;
    profile?.stage("render");
    await forEach(build, "Rendering pages", build.allPages, (page) =>
      after(renderer.build(page), (outcome) => outcome && built.set(page, outcome)),
    );
    profile?.stage("finish");
    build.observer.reached("rendered");
    await output.sendEmitted();
    await build.step("finishing", () => build.hooks.all("finish", build));
    await output.sendEmitted();
    complete = true;
  });
  await guarded(build, () => renderer.idle());
  await guarded(build, () => output.folder?.finish(() => complete && build.errors.length === 0));
  await guarded(build, () => build.observer.reached(complete ? "finished" : "stopped"));
  build.observer = build.observer.successor ?? unobserved;
  output.folder?.close();
  if (!complete) options.signal?.throwIfAborted();
  const result = resultOf(build, built);
  if (!options.assists)
    await guarded(build, () => build.step("the last step", () => build.hooks.all("done", result, build)));
  if (profile) Object.assign(result, { profile: profile.timings(), tallies: profile.tallies });
  return Object.assign(result, { ok: build.errors.length === 0, milliseconds: performance.now() - started });
}

/** Finds the pages, and gives each its data. */
async function prepare(build: Build): Promise<void> {
  const { hooks, sourcePages, observer } = build;
  await build.step("starting", () => hooks.all("start", build));
  const paths = await build.step("scanning", () => hooks.pipe("scan", pagePaths(build), build));
  if (observer === unobserved) build.output.folder?.expect(paths.length);
  build.profile?.stage("load and data");
  await forEach(build, "Reading pages", paths, (path) =>
    build.step(`reading ${path}`, () =>
      after(observer.loadSource(path, build), (source) => {
        const page = new Page(build, source);
        return after(hooks.all("data", page), () => sourcePages.push(page));
      }),
    ),
  );
  dropHiddenCopies(build);
  observer.reached("loaded");
  build.profile?.stage("expand");
  await build.step("loading", () => hooks.all("loaded", build));
  await forEach(build, "Expanding pages", sourcePages, (page) =>
    after(build.expand(page).wait(), (pages) => {
      for (const each of pages) build.allPages.push(each);
    }),
  );
  build.expanded = true;
  await build.step("expanding", () => hooks.all("expanded", build));
}

/** Gives each page its path. */
async function route(build: Build): Promise<void> {
  await forEach(build, "Routing pages", build.allPages, (page) =>
    after(page.route.wait(), ({ path }) => path && build.output.plan.reserve(page, path)),
  );
  for (const conflict of build.output.plan.folderConflicts()) build.fail(conflict);
  await build.step("routing", () => build.hooks.all("routed", build));
  build.output.plan.close();
  build.observer.reached("routed");
  warnOfUnbuilt(build);
  build.output.protectSources(() => build.sourcePages.map(({ source }) => source.path));
}

function resultOf(build: Build, built: Map<Page, PageOutcome>): Result {
  const { plan, inMemory, folder } = build.output;
  const pages = Array.from(built.keys(), (page) => ({
    input: page.source.path,
    output: String(page.outputPath),
    url: String(page.url),
  }));
  const onDisk = folder?.counts ?? { written: 0, unchanged: 0, removed: 0 };
  const rendered = [...built.values()].filter((outcome) => outcome === "rendered").length;
  return {
    ok: build.errors.length === 0,
    errors: build.errors as Result["errors"],
    warnings: build.warnings as Result["warnings"],
    pages,
    files: inMemory,
    counts: { pages: pages.length, rendered, files: plan.emitted.size, ...onDisk },
    milliseconds: 0,
  };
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

/** Reports a failure of `work`, or that it waits for something that will never come. */
async function guarded(build: Build, work: () => unknown): Promise<void> {
  const { signal } = build.options;
  const stuck = (): KitError => {
    const { what = "something", plugin } = [...build.hooks.pending][0] ?? {};
    const hint = "It returned a promise that is never resolved or rejected.";
    return new KitError("never-settled", `The build is stuck: ${what} never finished.`, { plugin, hint });
  };
  await unlessStalled(work, stuck, signal).catch((error) => error === signal?.reason || build.fail(error));
}
