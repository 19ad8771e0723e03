import type { Diagnostic } from "../base/error.ts";
import type { Maybe } from "../base/maybe.ts";
import type { Timings } from "../base/profile.ts";
import type { OutputFile } from "../output/output.ts";
import type { Build } from "./build.ts";
import type { History } from "./history.ts";
import type { Observer } from "./observer.ts";

export interface BuildOptions {
  /** `false` keeps the files in the result and writes nothing. */
  write?: boolean;
  /** Build drafts too. Default: only when serving or watching. */
  drafts?: boolean;
  /** Why the build runs. Default: `build` */
  mode?: "build" | "serve" | "watch";
  /** The command's flags, for the plugins that added some. */
  flags?: Readonly<Record<string, string | boolean | undefined>>;
  /** Told how far long work has come. */
  onProgress?: (label: string, done: number, total: number) => void;
  /** With @kit/incremental, skip the pages whose reads are as they were in the last such build, which is recorded in the cache. */
  incremental?: boolean;
  /** Skip the pages whose reads are as they were in the last build that was given this. See `createHistory`. */
  history?: History;
  /** With `history`: the files that are known to have changed since the last build. The rebuild starts from those. */
  changed?: readonly string[];
  /** With `changed`: called as soon as `open` can give the page at one of some paths. It gives nothing once that time is over. */
  onReady?: (open: (paths: string[]) => Promise<OutputFile | undefined>) => void;
  /** Put copies, and files that are costly to make, out only when `open` asks for them. */
  lazy?: boolean;
  /** Called once every page has its path, before the first is rendered. From then on `build.open` works. */
  onRouted?: (build: Build) => Maybe<void>;
  /** `false` ends the build after `onRouted`, for a command that only looks at the site. Use it with `write: false`. */
  render?: boolean;
  /** Ends the build early, which then rejects. A build that has one also lets the process do other work as it goes. */
  signal?: AbortSignal;
  /** Measure where the time goes, for the result's `profile`. */
  profile?: boolean;
  /** Remove no stale file, but warn of them. The output may then hold the input, and earlier output be input. */
  keepStale?: boolean;
  /** The folder that this build writes to, in place of the `output` setting. Neither is then input. */
  output?: string;
  /**
   * With @kit/jobs, for a command: how many processes render the pages. Each runs this process's command line again, as Node's
   * `cluster` does, and `build` does not return in the others.
   */
  jobs?: number | "auto";
  /** With `jobs`: build both ways, and fail if any file differs. */
  verify?: boolean;
}

/** Runs one build of a core in this process. */
export type RunBuild = (options: BuildOptions) => Promise<Result>;

export interface Result {
  /** Whether there were no errors. */
  ok: boolean;
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** The pages that have a file. `input` is from the project's folder, and `output` from the output folder. */
  pages: { input: string; output: string; url: string }[];
  /** With `write: false`, every file of the site, by its path from the output folder. */
  files: Map<string, OutputFile>;
  counts: { pages: number; rendered: number; files: number; written: number; unchanged: number; removed: number };
  milliseconds: number;
  /** With `profile: true`, where the time went. */
  profile?: Timings;
  /** With `profile: true`, what plugins counted with `build.count`. */
  tallies?: Record<string, number>;
  /** A line to print after the result. */
  advice?: string;
}

// What follows is for other packages, and no site needs it.

/** For a plugin that wraps the hook `runner`. */
export interface BuildOptions {
  /** @hidden The observer that the hook `observe` starts from. */
  observer?: Observer;
  /** @hidden Other processes render some of the pages, or all. */
  sharesPages?: boolean;
  /** @hidden The build only works for another, so it has no output folder and runs no `done` handlers. */
  assists?: boolean;
}

/** For @kit/eleventy. */
export interface BuildOptions {
  /** @hidden Write the files that are known after routing, such as copies, before any page renders, so that a page can read them. */
  emitFirst?: boolean;
  /** @hidden Leave CRLF and CR in files as they are. */
  keepLineEnds?: boolean;
  /** @hidden The keys of a page's data that are also on `this` in filters and shortcodes, beside `page`. Default: `kit` */
  contextData?: string[];
  /** @hidden Try TypeScript and JSX with Node's own `import` first, for a site that registers a loader such as tsx. */
  nodeLoaders?: boolean;
}
