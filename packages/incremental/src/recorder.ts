import {
  type Build,
  type Context,
  type Data,
  isPlainObject,
  isPromise,
  type Page,
  type TemplateFunction,
  Value,
} from "@kit/core";
import { type Observer, type Query, unobserved, Workings } from "@kit/core/observer";
import { type Fingerprint, hashOf, joinFingerprints, Queries, type Stamps } from "@kit/reads";
import type { Memory } from "./memory.ts";
import { Outputs } from "./outputs.ts";
import { Sources } from "./sources.ts";
import { type Recording, type Step, Trace, traceOf } from "./trace.ts";
import { Tracker, unwrap } from "./tracker.ts";
import type { Undo } from "./undo.ts";

/** What knows which recordings an edit cannot have touched. */
export interface Follower {
  /** Must hear every read too, also those of a check. */
  readonly observer: Observer;
  /** Whether a recording holds without a check. */
  trusts(name: string): boolean;
  /** Has the reads of a check count as those of the value that it checks. */
  standFor(name: string, check: Value<unknown>, page: Page | undefined): void;
  /** A page or its content is about to be rendered, so what its check has read no longer counts. */
  renders(name: string): void;
  pageById(id: string): Page | undefined;
}

/**
 * Records what each page, each page's content and each shared value reads in one build. Data, URLs and collections
 * have no recordings of their own: what is recorded of them is the values that came out.
 */
export class Recorder {
  /** The recordings of the last build, by the name of their value. */
  readonly before: ReadonlyMap<string, Recording>;
  /** Those that were made in this build, or found to hold. */
  readonly now = new Map<string, Recording>();
  /** The fingerprints of the functions that modules export. Other functions may close over anything. */
  readonly functions = new WeakMap<object, string>();
  readonly tracker = new Tracker(this);
  /** The scripts that the build imported. */
  readonly modules = new Set<string>();
  readonly queries: Queries;
  readonly workings: Workings;
  readonly outputs: Outputs;
  readonly sources: Sources;
  /** How many questions have been asked, with or without a trace. */
  reads = 0;
  /** Set once a page has changed data that others can read. */
  orderMatters = false;
  /** Set once the build has ended. What is read after that, as by a server, is not recorded. */
  over = false;
  readonly #build: Build;
  readonly #shared = new Map<Value<unknown>, Recording | undefined>();
  #pages: Map<string, Page> | undefined;

  constructor(
    build: Build,
    readonly memory: Memory,
    readonly stamps: Stamps,
    readonly undo: Undo,
    readonly follower: Follower | undefined,
  ) {
    this.#build = build;
    this.before = memory.recordings;
    this.queries = new Queries(build, stamps);
    this.workings = new Workings(build);
    this.outputs = new Outputs(build, stamps, memory.pack);
    this.sources = new Sources(build, memory.sources, this);
  }

  /** The observer that has the work done. */
  get inner(): Observer {
    return this.follower?.observer ?? unobserved;
  }

  /** The latest recording of a value. */
  latest(name: string): Recording | undefined {
    return this.now.get(name) ?? this.before.get(name);
  }

  /** Where the calling code's reads go, if anywhere. */
  get trace(): Trace | undefined {
    const trace = traceOf(Value.current);
    return trace?.paused === 0 && !this.over ? trace : undefined;
  }

  /** Gives the calling value a trace. */
  begin(page?: Page): Trace {
    const value = Value.current as Value<unknown>;
    if (page && !value.log) this.follower?.renders(value.name);
    value.log ??= new Trace(page);
    if (!page) this.#shared.set(value, undefined);
    return value.log as Trace;
  }

  /** Runs something whose reads do not count. */
  untracked<T>(work: () => T): T {
    const { trace } = this;
    return trace ? trace.untracked(work) : work();
  }

  read(kind: Query, name = ""): void {
    const { trace } = this;
    this.reads++;
    if (trace?.isNew(kind, name)) trace.add([kind, name], this.fingerprintOfNamed(kind, name));
  }

  readData(page: Page, data: Data, trace = this.trace): Data {
    if (trace && !this.#build.expanded) trace.always ??= "it rests on data that was read before all pages were known";
    if (!trace || this.pageById(page.id) !== page) return data;
    const step: Step | undefined = trace.objects.has(data) ? undefined : ["data", trace.nameOf(page)];
    return this.tracker.track(trace, step, data, (other) => this.readData(page, data, other)) as Data;
  }

  /** Notes a module's exports, which are the same for as long as its code is. */
  readModule(path: string, exports: Data): void {
    if (!this.workings.virtualFiles.has(path)) this.undo.keepExports(path, exports);
    this.read("module", path);
    this.modules.add(path);
    const code = this.fingerprintOfNamed("module", path);
    const visit = (value: unknown, depth: number): void => {
      if (typeof value === "function") this.functions.set(value, `F${code} ${hashOf(String(value))}`);
      if (depth > 4 || !isPlainObject(value)) return;
      for (const { value: part } of Object.values(Object.getOwnPropertyDescriptors(value))) visit(part, depth + 1);
    };
    if (code !== undefined && !this.functions.has(exports)) visit(exports, 0);
    this.functions.set(exports, "");
  }

  /** Calls a filter that a check calls again, so that only its result counts as read. */
  call(name: string, item: { run: TemplateFunction }, context: Context, args: unknown[]): unknown {
    const { trace } = this;
    const isPlain = (arg: unknown): boolean =>
      arg === null || ["string", "boolean"].includes(typeof arg) || Number.isFinite(arg);
    const numbers = args.map((arg) =>
      arg === undefined ? [] : isPlain(arg) ? [arg] : trace && this.tracker.stepOf(trace, arg as object),
    );
    if (!trace?.page || trace.page !== context?.kitPage || numbers.includes(undefined))
      return this.inner.callFunction(name, item, context, args);
    const result = trace.untracked(() =>
      this.inner.callFunction(name, item, this.#build.functions.context(context.kitPage), args.map(unwrap)),
    );
    if (isPromise(result)) trace.always ??= `the filter "${name}" is to be replayed, but is asynchronous`;
    return this.tracker.track(trace, ["call", name, numbers] as Step, result, undefined);
  }

  /** Turns the trace of a page or of its content into its recording. */
  end(value: Value<unknown>, trace: Trace): Recording {
    // Computed data may have read these, out of the trace's sight.
    for (const { contentValue } of trace.page?.shown ?? [])
      if (this.now.has(contentValue.name)) trace.values.add(contentValue);
    value.log = undefined;
    return this.#close(value.name, trace);
  }

  fingerprintOfNamed(kind: Query, name: string): Fingerprint | undefined {
    return this.untracked(() => this.inner.ask(kind, name, () => this.queries.fingerprintOf(kind, name)));
  }

  fingerprintOfSource({ source, engines }: Page): Fingerprint {
    return `${engines} ${source.line} ${this.sources.hashOfBody(source)}`;
  }

  fingerprintOfRoute(page: Page): Fingerprint {
    const { path, url } = page.route.get();
    return `${path} ${url}`;
  }

  pageById(id: string): Page | undefined {
    const { expanded, sourcePages } = this.#build;
    if (expanded && this.follower) return this.follower.pageById(id);
    if (expanded) this.#pages ??= new Map([...sourcePages, ...this.workings.pages].map((page) => [page.id, page]));
    return this.#pages?.get(id);
  }

  #close(name: string, trace: Trace): Recording {
    this.tracker.checkLeaves(trace);
    let effects = (trace.emitted ?? trace.warnings) && true;
    for (const value of trace.values) {
      const { page } = value;
      if (!value.done) trace.always ??= `it could not have ${value.name}`;
      else if (value === page?.route) trace.add(["route", trace.nameOf(page)], this.fingerprintOfRoute(page));
      else if (value === page?.contentValue) {
        const content = this.latest(value.name);
        trace.add(["content", trace.nameOf(page)], content?.fingerprint);
        if (page === trace.page) trace.always ??= content?.always;
      } else if (this.#shared.has(value)) {
        const shared = this.#recordingOf(value);
        if (shared.steps.length > 0 || shared.effects) trace.add(["value", value.name], shared.fingerprint);
        trace.always ??= shared.always;
        effects ||= shared.effects;
      } else trace.always ??= `it reads ${value.name}, which is not recorded`;
    }
    const { steps, emitted, warnings, always } = trace;
    const fingerprints = joinFingerprints(trace.fingerprints);
    const recording = { steps: this.memory.intern(steps), fingerprints, emitted, warnings, effects, always };
    this.now.set(name, recording);
    return recording;
  }

  #recordingOf(value: Value<unknown>): Recording {
    let recording = this.#shared.get(value);
    if (!recording) {
      recording = this.#close(value.name, value.log as Trace);
      recording.fingerprint = hashOf(JSON.stringify([recording.steps, recording.fingerprints]));
      this.#shared.set(value, recording);
    }
    return recording;
  }
}
