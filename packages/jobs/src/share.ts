import { setImmediate } from "node:timers/promises";
import { after, type Build, type Content, type EmittedFile, isPromise, KitError, type Page, Value } from "@kit/core";
import { type Observer, unobserved, Workings } from "@kit/core/observer";
import { type FileRecord, type PageRecord, RecordWriter, type Summary } from "./record.ts";
import { Samples } from "./samples.ts";
import { ChangeWatch } from "./watch.ts";

/** For how many milliseconds pages are rendered before the event loop gets a turn. */
const TURN = 4;
/** How many emitted files are made at a time. */
const AT_ONCE = 8;

/** Which part of a site's work falls to one share. */
export interface Assignment {
  folder: string;
  /** From `digestPages`. */
  digests: Buffer;
  /** The numbers of its pages among all the site's. They are asked for one by one. */
  pages: Iterable<number>;
  /** Whether this share is the one to make a costly file, which pages of other shares may want too. */
  takesFile(path: string): boolean;
  /** Whether to go on when a page changes shared data. */
  ignoresOrder?: boolean;
  inputs?(): Summary["inputs"];
}

/**
 * Renders one share of a routed build, and leaves its record in a folder. Nothing goes to the output. A fault is
 * reported to the build, and then the record stays unfinished.
 */
export async function renderShare(build: Build, assignment: Assignment): Promise<void> {
  const workings = new Workings(build);
  const { observer } = workings;
  const writer = new RecordWriter(assignment.folder);
  const share = new Share(build, writer, assignment);
  let summary: Summary | undefined;
  workings.observer = share.observer;
  try {
    summary = await share.render();
  } finally {
    workings.observer = observer;
    writer.close(build.errors.length === 0 ? summary : undefined);
  }
}

class Share {
  readonly observer: Observer;
  readonly #build: Build;
  readonly #workings: Workings;
  readonly #writer: RecordWriter;
  readonly #assignment: Assignment;
  readonly #watch: ChangeWatch;
  readonly #samples: Samples;
  #warnings: Summary["warnings"] = [];

  constructor(build: Build, writer: RecordWriter, assignment: Assignment) {
    this.#build = build;
    this.#workings = new Workings(build);
    this.#writer = writer;
    this.#assignment = assignment;
    const watch = new ChangeWatch(build.settings.root);
    const samples = new Samples(build.pages);
    this.#watch = watch;
    this.#samples = samples;
    this.observer = {
      ...this.#workings.observer,
      readData: (page) => watch.guard(unobserved.readData(page)),
      renderContent(page) {
        watch.begin();
        return unobserved.renderContent(page);
      },
      callFunction(name, { kind, run }, context, args) {
        // A transform is compared with the rest of its page.
        if (!kind) return run.apply(context, args);
        const [outer, page, caller] = [watch.caller, Value.current?.page, `the ${kind} "${name}"`];
        watch.caller = caller;
        try {
          const result = run.apply(context, args);
          if (!page || !samples.pages.has(page)) return result;
          return after(result, (given) => {
            samples.noteCall(page, caller, given);
            return given;
          });
        } finally {
          watch.caller = outer;
        }
      },
      caused: (effect) => void ("warned" in effect && this.#warnings.push(effect.warned)),
    };
  }

  async render(): Promise<Summary> {
    const { pages: allPages, errors } = this.#build;
    const { digests, inputs } = this.#assignment;
    const pages: Summary["pages"] = [];
    const unsampled = new Set(this.#samples.pages);
    let turnEnds = 0;
    for (const number of this.#assignment.pages) {
      const page = allPages[number] as Page;
      const [start, length] = this.#writer.add(JSON.stringify(this.#recordOf(page, await this.#renderPage(page))));
      pages.push([number, start, length]);
      unsampled.delete(page);
      if (performance.now() < turnEnds) continue;
      await setImmediate();
      turnEnds = performance.now() + TURN;
    }
    const files = errors.length === 0 ? await this.#recordFiles() : [];
    const warnings = this.#warnings.splice(0);
    for (const page of errors.length === 0 ? unsampled : []) await this.#renderPage(page);
    const samples = this.#samples.taken;
    return { pages, files, warnings, digests: digests.toString("base64"), samples, inputs: inputs?.() };
  }

  async #renderPage(page: Page): Promise<Content | undefined> {
    const watch = this.#watch;
    const render = (): ReturnType<Workings["render"]> => {
      watch.begin();
      return this.#workings.render(page);
    };
    let content: Content | undefined;
    try {
      const file = new Value(`the page ${page.id}`, render, page).wait();
      content = (isPromise(file) ? await file : file)?.content;
    } catch (error) {
      this.#build.fail(error, page);
    }
    watch.end(page);
    this.#workings.release(page);
    this.#samples.noteFile(page, content);
    if (!watch.change || this.#assignment.ignoresOrder) return content;
    throw new KitError(watch.change.code, watch.change.message, watch.change);
  }

  #recordOf({ notes }: Page, content: Content | undefined): PageRecord {
    const warnings = this.#warnings.splice(0);
    return {
      content: content === undefined ? undefined : this.#writer.add(content),
      notes,
      warnings: warnings.length > 0 ? warnings : undefined,
    };
  }

  /** What was emitted before the first page was rendered is left to the build that merges, which emits it too. */
  async #recordFiles(): Promise<FileRecord[]> {
    const { emitted, early } = this.#workings.output.plan;
    const waiting = [...emitted.values()].filter(({ path }) => !early?.has(path)).values();
    const records: FileRecord[] = [];
    const work = async (): Promise<void> => {
      for (const file of waiting) {
        if (typeof file.content === "function" && !this.#assignment.takesFile(file.path)) continue;
        await this.#recordFile(file).then(
          (record) => records.push(record),
          (error) => this.#build.fail(error),
        );
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return records;
  }

  async #recordFile(file: EmittedFile): Promise<FileRecord> {
    const { path, from, yields } = file;
    if (from !== undefined) return { path, from, yields };
    const lazy = typeof file.content === "function" || undefined;
    const { content = "" } = lazy ? await this.#workings.output.make(file) : (file as { content?: Content });
    return { path, yields, lazy, content: this.#writer.add(content) };
  }
}
