import type { Diagnostic } from "../base/error.ts";
import { after, type Maybe } from "../base/maybe.ts";
import type { Data } from "../base/objects.ts";
import type { Content, Source } from "../base/source.ts";
import type { Life, Value, ValueNode } from "../bus/value.ts";
import type { FileObserver, FileQuery } from "../input/files.ts";
import type { OutputFile } from "../output/output.ts";
import type { EmittedFile } from "../output/plan.ts";
import type { FunctionHost } from "../templates/functions.ts";
import type { Build } from "./build.ts";
import type { Page } from "./page.ts";

/** What can be asked about a path or a name, or with none, about the site. */
export type Query = FileQuery | "input" | "output" | "pages" | "variable";

/** What working out a value does beside giving a result. */
export type Effect =
  | { emitted: EmittedFile }
  /** A file whose content is a function has been made. */
  | { made: OutputFile }
  | { warned: Diagnostic }
  /** It rests on something that no observer can see, for this reason. */
  | { unseen: string }
  /** It runs code of the site's own, which may do that. */
  | { doubtful: true };

/** How a page's file came about, if it has one. */
export type PageOutcome = "rendered" | "skipped" | undefined;

/** Renders a page and sends its file, if it has one. It calls `rendered` once nothing more can be read for the text. */
export type MakePage = (page: Page, rendered?: () => void) => Maybe<OutputFile | undefined>;

/**
 * Hears what a build reads, and may stand in for work that it has seen done before. Rebuilds are one, and divided
 * builds another. The rest of the core calls a build's observer without knowing which it is.
 */
export interface Observer extends FileObserver, Pick<FunctionHost, "callFunction"> {
  /** Something is asked. Only the answer counts as read, and not all that `answer` looks at. */
  ask<T>(query: Query, name: string, answer: () => T): T;
  /** Work whose result must be the same for every page, wherever that is rendered. */
  once<T>(name: string, compute: () => Maybe<T>): Maybe<T>;
  /** The data to give a reader of `page.data`. */
  readData(page: Page): Data;
  /** Runs work whose result a page depends on only as far as it comes to read it through its data. */
  unrecorded<T>(work: () => T): T;
  /** What to give the site's code in place of some data. With `isOwn`, that is the result of the calling value. */
  watch<T>(data: T, isOwn: boolean): T;
  unwatched<T>(list: readonly T[]): readonly T[];
  nodeOf(value: Value<unknown>, life: Life): ValueNode | undefined;
  /** Has `prepare` find the pages and give them their data, or brings those of the last rebuild up to date. */
  prepare(prepare: () => Promise<void>): Promise<void>;
  /** The observer that takes over once the build has ended. */
  successor?: Observer;
  /** The calling value is one that pages share. */
  beginShared(): void;
  loadSource(path: string, build: Build): Maybe<Source>;
  renderContent(page: Page): Maybe<Content | undefined>;
  buildPage(page: Page, make: MakePage): Maybe<PageOutcome>;
  caused(effect: Effect): void;
  /** A build that fails or is cut short may end with `stopped` at any point; one that runs to its end with `finished`. */
  reached(point: "loaded" | "routed" | "rendered" | "finished" | "stopped"): void;
}

/** The observer of a plain build, which has all work done and keeps nothing. */
export const unobserved: Observer = {
  ask: (_query, _name, answer) => answer(),
  readFile: (_path, read) => read(),
  imported() {},
  callFunction: (_name, { run }, context, args) => run.apply(context, args),
  once: (_name, compute) => compute(),
  readData: (page) => page.ownData,
  unrecorded: (work) => work(),
  watch: (data) => data,
  unwatched: (list) => list,
  nodeOf: () => undefined,
  prepare: (prepare) => prepare(),
  beginShared() {},
  loadSource: (path, build) => build.read(path),
  renderContent: (page) => page.renderBody(),
  buildPage: (page, make) =>
    after(make(page), (file) => {
      page.release();
      return file && "rendered";
    }),
  caused() {},
  reached() {},
};
