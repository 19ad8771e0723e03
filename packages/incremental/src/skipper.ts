import { after, type Content, type Maybe, type Page, Value } from "@kit/core";
import { type MakePage, type PageOutcome, unobserved } from "@kit/core/observer";
import { hashOf } from "@kit/reads";
import type { Checker } from "./checker.ts";
import type { Recorder } from "./recorder.ts";
import type { Recording } from "./trace.ts";

export const nameOfPage = (page: Page): string => `the page ${page.id}`;
export const nameOfContent = (page: Page): string => `the content of ${page.id}`;

/** Decides for each page whether it can be skipped, and if so stands in for all that rendering it would have done. */
export class Skipper {
  /** Why each page that was rendered had to be, by its id. */
  readonly reasons = new Map<string, string>();
  readonly #recorder: Recorder;
  readonly #checker: Checker;
  readonly #skipped = new Map<Page, Recording>();
  readonly #replayed = new Set<Recording>();
  #restored = false;

  constructor(recorder: Recorder, checker: Checker) {
    this.#checker = checker;
    this.#recorder = recorder;
  }

  /** Puts a page out, rendering it only if it must, and says how its file came about. Call it as a value of its own. */
  build(page: Page, make: MakePage): Maybe<PageOutcome> {
    const { before, outputs } = this.#recorder;
    const name = nameOfPage(page);
    const recording = before.get(name);
    if (!recording || Value.current?.log) return this.render(page, make, "it is new, or failed last time");
    const lost = (): string | undefined =>
      recording.output && !outputs.isAvailable(recording.output) ? "its file is not as it was written" : undefined;
    if (this.#recorder.follower?.trusts(name) && !lost()) return this.#skip(page, recording);
    return after(this.#checker.whyStale(name, page).wait(), (stale) => {
      const reason = stale ?? lost();
      return reason
        ? this.render(page, make, reason)
        : after(page.build.hooks.all("check", page), () => this.#skip(page, recording));
    });
  }

  render(page: Page, make: MakePage, reason: string): Maybe<PageOutcome> {
    const recorder = this.#recorder;
    const value = Value.current as Value<unknown>;
    if (!this.reasons.has(page.id)) this.reasons.set(page.id, reason);
    const trace = recorder.begin(page);
    let recording: Recording;
    const rendered = (): void => {
      recording = recorder.end(value, trace);
      // Until its file is sent, it may still fail.
      recorder.now.delete(value.name);
    };
    return after(make(page, rendered), (file) => {
      const notes = JSON.stringify(page.notes);
      recording.output = file && recorder.outputs.note(file);
      recording.notes = notes === "{}" ? undefined : JSON.parse(notes);
      recorder.now.set(nameOfPage(page), recording);
      return file && "rendered";
    });
  }

  /** Renders a page's content, or gives the last build's if that still holds. */
  content(page: Page): Maybe<Content | undefined> {
    const recorder = this.#recorder;
    const value = Value.current as Value<unknown>;
    const earlier = recorder.before.get(value.name);
    const text = earlier && recorder.memory.texts.get(earlier);
    if (text !== undefined && !value.log && !this.#checker.whyStale(value.name, page).get()) return text;
    const trace = recorder.begin(page);
    // Read first, so that the fingerprint is of the text that is rendered, even if the file has just been saved again.
    void page.source.body;
    if (trace.isNew("source", "")) trace.add(["source", ""], recorder.fingerprintOfSource(page));
    const restoreNotes = this.#withoutNotes(page);
    return after(unobserved.renderContent(page), (content) => {
      const recording = recorder.end(value, trace);
      const notes = JSON.stringify(page.notes);
      restoreNotes?.();
      const shown = Array.from(page.shown, ({ contentValue }) => recorder.now.get(contentValue.name)?.fingerprint);
      recording.fingerprint = hashOf(`${content === undefined ? "" : hashOf(content)} ${notes} ${shown}`);
      // Only text that came with nothing else can stand in for rendering it.
      const bare = notes === "{}" && shown.length === 0 && !recording.effects;
      if (bare && content !== undefined && !recorder.memory.pack) recorder.memory.texts.set(recording, content);
      return content;
    });
  }

  /** Gives skipped pages their notes back. It comes last, since a list may have had their content rendered again. */
  restoreNotes(): void {
    for (const [page, { notes }] of this.#skipped) if (notes) Object.assign(page.notes, notes);
    this.#restored = true;
  }

  /**
   * Takes a skipped page's notes away while its content renders late, as for a feed, so that they neither count as the
   * content's nor are added to. The result brings them back.
   */
  #withoutNotes(page: Page): (() => void) | undefined {
    const notes = this.#restored ? this.#skipped.get(page)?.notes : undefined;
    if (!notes) return undefined;
    for (const name in notes) delete page.notes[name];
    return () => Object.assign(page.notes, notes);
  }

  #skip(page: Page, recording: Recording): PageOutcome {
    const { outputs } = this.#recorder;
    this.#skipped.set(page, recording);
    this.#replay(recording, page);
    this.#replay(this.#recorder.latest(nameOfContent(page)), page);
    if (recording.output) outputs.putBack(recording.output, page);
    return recording.output && "skipped";
  }

  #replay(recording: Recording | undefined, page: Page): void {
    if (!recording?.effects || this.#replayed.has(recording)) return;
    this.#replayed.add(recording);
    for (const file of recording.emitted ?? []) {
      this.#recorder.outputs.emitAgain(file, page);
      this.#recorder.inner.caused({ emitted: file });
    }
    for (const warning of recording.warnings ?? []) page.build.warn(warning);
    for (const [kind, name] of recording.steps) if (kind === "value") this.#replay(this.#recorder.latest(name), page);
  }
}
