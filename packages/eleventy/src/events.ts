import { posix } from "node:path";
import { after, type Build, type Content, type Core, type Data, type Maybe, type Page, valueAt } from "@kit/core";
import type { Project } from "./config/project.ts";
import { dotted } from "./paths.ts";
import { setAt } from "./site/front-matter.ts";
import { endingsOf } from "./site/inputs.ts";
import { asRead, inOrderOf } from "./site/reading-order.ts";

/** A page, as `eleventy.after`, `write` and `toJSON` list it. */
export interface PageResult {
  url: string | false;
  inputPath: string;
  outputPath: string | false;
  rawInput: string;
  content: Content | undefined;
  /** The keys that `dataFilterSelectors` names. */
  data?: Data;
}

/** What is asked of the next build, and what came of the last. */
export interface Run {
  outputMode: "fs" | "json" | "ndjson";
  incremental: boolean;
  /** Whether the caller wants `results`. Keeping every page's text has a cost. */
  wantsResults: boolean;
  build?: Build;
  results: PageResult[];
  /** Where each copied file went. */
  copies: Record<string, string>;
}

/** Tells plugins of the site, once its config has run. */
export async function announce(project: Project, run: Run): Promise<void> {
  const { config, returned, formats, env } = project;
  const merged = { ...config.getMergingConfigObject(), ...returned, templateFormats: formats };
  const endings = endingsOf(project).pages;
  const endingOf = (path: string): string | undefined => endings.find((ending) => `.${path}`.endsWith(ending));
  await config.emit("eleventy.config", {
    userConfig: config,
    directories: config.directories,
    config: merged,
    getConfig: () => merged,
    getPathPrefix: () => returned.pathPrefix,
    // RenderPlugin.String is handed this object, and renders with the build that it leads to.
    get build() {
      return run.build;
    },
  });
  await config.emit("eleventy.env", env);
  await config.emit("eleventy.extensionmap", {
    getKey: (path: string) => endingOf(path)?.slice(1),
    hasEngine: (path: string) => endingOf(path) !== undefined,
    removeTemplateExtension: (path: string) => path.slice(0, path.length - (endingOf(path)?.length ?? 0)),
  });
  await config.emit("eleventy.directories", config.directories);
}

/** Sends the events around each build, and gathers its results. */
export function useEvents(core: Core, { config, returned, env }: Project, run: Run): void {
  const { directories } = config;
  const contents = new Map<Page, Content>();
  let keeps = false;
  const facts = (): Data => {
    const { outputMode, incremental } = run;
    return {
      directories,
      inputDir: directories.input,
      dir: returned.dir,
      runMode: env.runMode,
      outputMode,
      incremental,
    };
  };

  core.on("start", async (build) => {
    Object.assign(run, { build, results: [], copies: {} });
    contents.clear();
    for (const name of ["beforeBuild", "eleventy.before"]) await config.emit(name, facts());
    keeps = run.wantsResults || ["afterBuild", "eleventy.after"].some((name) => config.events.listenerCount(name) > 0);
  });
  // Kit renders no more than the content of a page that has no file, but JSON lists it whole.
  core.on("check", (page): Maybe<unknown> => {
    const content = run.outputMode === "fs" || page.outputPath ? undefined : page.content;
    if (content === undefined) return;
    const { hooks } = page.build;
    const whole = after(hooks.pipe("render", content, page), (text) => hooks.pipe("transform", String(text), page));
    return after(whole, (text) => contents.set(page, text));
  });
  core.on("write", ({ page, content, from, path }) => {
    if (from) run.copies[dotted(from)] = posix.join(directories.output, path);
    else if (keeps && page && content !== undefined) contents.set(page, content);
  });
  core.on("done", async ({ ok }, build) => {
    if (!ok) return;
    const listed = contents.size > 0 ? inOrderOf(asRead(build), build.pages) : [];
    run.results = listed.flatMap((page) =>
      contents.has(page) ? resultOf(page, contents.get(page), config.dataFilterSelectors) : [],
    );
    if (config.events.listenerCount("eleventy.passthrough") > 0) {
      const urlOf = (to: string): string => encodeURI(`/${posix.relative(directories.output, to)}`);
      const map = Object.fromEntries(Object.entries(run.copies).map(([from, to]) => [urlOf(to), from]));
      await config.emit("eleventy.passthrough", { map });
    }
    for (const name of ["afterBuild", "eleventy.after"]) await config.emit(name, { ...facts(), results: run.results });
  });
}

function resultOf(page: Page, content: Content | undefined, selectors: Set<string>): PageResult {
  const { url, inputPath, outputPath, rawInput } = page.data.page as PageResult;
  const result: PageResult = { url, inputPath, outputPath, rawInput, content };
  for (const selector of selectors) {
    result.data ??= {};
    setAt(result.data, selector, valueAt(page.data, selector));
  }
  return result;
}
