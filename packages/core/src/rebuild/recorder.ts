import type { Build } from "../build.ts";
import type { Diagnostic } from "../error.ts";
import type { Context, TemplateFunction } from "../functions.ts";
import { after, isPromise, type Maybe } from "../maybe.ts";
import { type Data, isPlainObject } from "../objects.ts";
import type { EmittedFile } from "../output.ts";
import type { Content, Page } from "../page.ts";
import { Value } from "../value.ts";
import { Answers } from "./answers.ts";
import { Checker } from "./checker.ts";
import { MadeFiles } from "./made.ts";
import type { Memory } from "./memory.ts";
import { hashOf, joinPrints, type Print } from "./prints.ts";
import { Skipper } from "./skipping.ts";
import { Sources } from "./sources.ts";
import type { Stamps } from "./stamps.ts";
import { type Question, type Recording, type Step, Trace } from "./trace.ts";
import { Tracker, unwrap } from "./tracking.ts";

/**
 * Records what each page, each page's content and each shared value reads in one build. Data, URLs and collections
 * are worked out afresh in every build; what is recorded of them is the values that came out.
 */
export class Recorder {
  /** The recordings of the last build, by the name of their value. */
  readonly before: ReadonlyMap<string, Recording>;
  /** Those that were made in this build, or found to hold. */
  readonly now = new Map<string, Recording>();
  /** The prints of the functions that modules export. Other functions may close over anything. */
  readonly functions = new WeakMap<object, string>();
  readonly tracker = new Tracker(this);
  readonly skipper = new Skipper(this);
  /** The scripts that the build imported. */
  readonly modules = new Set<string>();
  readonly answers: Answers;
  readonly checker: Checker;
  readonly made: MadeFiles;
  readonly sources: Sources;
  /** How many questions have been asked, with or without a trace. */
  reads = 0;
  /** Set once a page has changed data that others can read. */
  orderMatters = false;
  readonly #build: Build;
  readonly #shared = new Map<Value<unknown>, Recording | undefined>();
  #pages: Map<string, Page> | undefined;

  constructor(
    build: Build,
    readonly memory: Memory,
    readonly stamps: Stamps,
  ) {
    this.#build = build;
    this.before = memory.recordings;
    this.answers = new Answers(build, stamps);
    this.checker = new Checker(build, this);
    this.made = new MadeFiles(build, stamps, memory.pack);
    this.sources = new Sources(build, this);
  }

  /** Where the calling code's reads go, if anywhere. */
  get trace(): Trace | undefined {
    const trace = Value.current?.trace;
    return trace?.paused === 0 && this.#build.recorder === this ? trace : undefined;
  }

  /** Gives the calling value a trace. */
  begin(page?: Page): Trace {
    const value = Value.current as Value<unknown>;
    value.trace ??= new Trace(page);
    if (!page) this.#shared.set(value, undefined);
    return value.trace;
  }

  /** Runs something whose reads do not count. */
  aside<T>(work: () => T): T {
    const { trace } = this;
    return trace ? trace.aside(work) : work();
  }

  /** Notes a question, so that its answer counts as read and not all that `answer` looks at. */
  ask<T>(kind: Question, name: string, answer: () => T): T {
    this.read(kind, name);
    return this.aside(answer);
  }

  read(kind: Question, name = ""): void {
    const { trace } = this;
    this.reads++;
    if (trace?.isNew(kind, name)) trace.add([kind, name], this.printOfNamed(kind, name));
  }

  readData(page: Page, data: Data, trace = this.trace): Data {
    if (trace && !this.#build.expanded) trace.always ??= "it rests on data that was read before all pages were known";
    if (!trace || this.pageCalled(page.id) !== page) return data;
    const step: Step | undefined = trace.objects.has(data) ? undefined : ["data", trace.nameOf(page)];
    return this.tracker.give(trace, step, data, (other) => this.readData(page, data, other)) as Data;
  }

  /** Notes a module's exports, which are the same for as long as its code is. */
  readModule(path: string, exports: unknown): void {
    this.read("module", path);
    this.modules.add(path);
    const code = this.printOfNamed("module", path);
    const visit = (value: unknown, depth: number): void => {
      if (typeof value === "function") this.functions.set(value, `F${code} ${hashOf(String(value))}`);
      if (depth > 4 || !isPlainObject(value)) return;
      for (const { value: part } of Object.values(Object.getOwnPropertyDescriptors(value))) visit(part, depth + 1);
    };
    if (code !== undefined && !this.functions.has(exports as object)) visit(exports, 0);
    this.functions.set(exports as object, "");
  }

  /** Calls a filter that a check calls again, so that only its result counts as read. */
  call(name: string, filter: TemplateFunction, context: Context, args: unknown[]): unknown {
    const { trace } = this;
    const isPlain = (arg: unknown): boolean =>
      arg === null || ["string", "boolean"].includes(typeof arg) || Number.isFinite(arg);
    const numbers = args.map((arg) =>
      arg === undefined ? [] : isPlain(arg) ? [arg] : trace && this.tracker.stepOf(trace, arg as object),
    );
    if (!trace?.page || trace.page !== context?.kitPage || numbers.includes(undefined))
      return filter.apply(context, args);
    const result = trace.aside(() => filter.apply(this.#build.functions.context(context.kitPage), args.map(unwrap)));
    if (isPromise(result)) trace.always ??= `the filter "${name}" is to be replayed, but is asynchronous`;
    return this.tracker.give(trace, ["call", name, numbers] as Step, result, undefined);
  }

  emitted(file: EmittedFile): void {
    const trace = Value.current?.trace;
    if (!trace?.isNew("emitted", file.path)) return;
    trace.emitted ??= [];
    trace.emitted.push(this.made.note(file));
  }

  warned(warning: Diagnostic): void {
    const trace = Value.current?.trace;
    if (trace) trace.warnings = [...(trace.warnings ?? []), warning];
  }

  /** Renders a page's content, or gives the last build's if that still holds. */
  content(page: Page, render: () => Maybe<Content | undefined>): Maybe<Content | undefined> {
    const value = Value.current as Value<unknown>;
    const earlier = this.before.get(value.name);
    const text = earlier && this.memory.texts.get(earlier);
    if (text !== undefined && !value.trace && !this.checker.whyStale(value.name, page).get()) return text;
    // Read first, so that the print is of the text that is rendered, even if the file has just been saved again.
    void page.source.body;
    const trace = this.begin(page);
    if (trace.isNew("source", "")) trace.add(["source", ""], this.printOfSource(page));
    const restoreNotes = this.skipper.withoutNotes(page);
    return after(render(), (content) => {
      const recording = this.end(value, trace);
      const notes = JSON.stringify(page.notes);
      restoreNotes?.();
      const shown = Array.from(page.shown, ({ contentValue }) => this.now.get(contentValue.name)?.print);
      recording.print = hashOf(`${content === undefined ? "" : hashOf(content)} ${notes} ${shown}`);
      // Only text that came with nothing else can stand in for rendering it.
      const bare = notes === "{}" && shown.length === 0 && !recording.effects;
      if (bare && content !== undefined && !this.memory.pack) this.memory.texts.set(recording, content);
      return content;
    });
  }

  /** Turns the trace of a page or of its content into its recording. */
  end(value: Value<unknown>, trace: Trace): Recording {
    // Computed data may have read these, out of the trace's sight.
    for (const { contentValue } of trace.page?.shown ?? [])
      if (this.now.has(contentValue.name)) trace.values.add(contentValue);
    value.trace = undefined;
    return this.#close(value.name, trace);
  }

  printOfNamed(kind: Question, name: string): Print | undefined {
    return this.aside(() => this.answers.printOf(kind, name));
  }

  printOfSource({ source, engines }: Page): Print {
    return `${engines} ${source.line} ${this.sources.hashOfBody(source)}`;
  }

  printOfRoute(page: Page): Print {
    const { path, url } = page.route.get();
    return `${path} ${url}`;
  }

  pageCalled(id: string): Page | undefined {
    const { expanded, allPages, sourcePages } = this.#build;
    if (expanded) this.#pages ??= new Map([...sourcePages, ...allPages].map((page) => [page.id, page]));
    return this.#pages?.get(id);
  }

  #close(name: string, trace: Trace): Recording {
    let effects = (trace.emitted ?? trace.warnings) && true;
    for (const value of trace.values) {
      const { page } = value;
      if (!value.done) trace.always ??= `it could not have ${value.name}`;
      else if (value === page?.route) trace.add(["route", trace.nameOf(page)], this.printOfRoute(page));
      else if (value === page?.contentValue) {
        const content = this.now.get(value.name) ?? this.before.get(value.name);
        trace.add(["content", trace.nameOf(page)], content?.print);
        if (page === trace.page) trace.always ??= content?.always;
      } else if (this.#shared.has(value)) {
        const shared = this.#recordingOf(value);
        if (shared.steps.length > 0 || shared.effects) trace.add(["value", value.name], shared.print);
        trace.always ??= shared.always;
        effects ||= shared.effects;
      } else trace.always ??= `it reads ${value.name}, which is not recorded`;
    }
    const { steps, emitted, warnings, always } = trace;
    const prints = joinPrints(trace.prints);
    const recording = { steps: this.memory.intern(steps), prints, emitted, warnings, effects, always };
    this.now.set(name, recording);
    return recording;
  }

  #recordingOf(value: Value<unknown>): Recording {
    let recording = this.#shared.get(value);
    if (!recording) {
      recording = this.#close(value.name, value.trace as Trace);
      recording.print = hashOf(JSON.stringify([recording.steps, recording.prints]));
      this.#shared.set(value, recording);
    }
    return recording;
  }
}
