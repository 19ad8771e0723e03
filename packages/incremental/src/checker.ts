import { type Build, isNotReady, type Maybe, type Page, Value } from "@kit/core";
import { escapeFingerprint, type Fingerprint, isContainer, splitFingerprints } from "@kit/reads";
import { reasonFor } from "./reasons.ts";
import type { Recorder } from "./recorder.ts";
import type { Recording, Step } from "./trace.ts";
import { fingerprintOfContainer, perform, unwrap } from "./tracker.ts";

/** Takes the steps of earlier recordings again, in this build, to learn which of them still hold. */
export class Checker {
  readonly #build: Build;
  readonly #recorder: Recorder;
  readonly #verdicts = new Map<string, Value<string | undefined>>();

  constructor(build: Build, recorder: Recorder) {
    this.#build = build;
    this.#recorder = recorder;
  }

  /** Why the value of this name must be worked out again, or nothing if its recording holds. */
  whyStale(name: string, page?: Page): Value<string | undefined> {
    let verdict = this.#verdicts.get(name);
    if (!verdict) {
      verdict = new Value(`the check of ${name}`, () => this.#check(name, page));
      this.#recorder.follower?.standFor(name, verdict, page);
      this.#verdicts.set(name, verdict);
    }
    return verdict;
  }

  #check(name: string, page: Page | undefined): Maybe<string | undefined> {
    const recording = this.#recorder.before.get(name);
    if (!recording) return "it is new";
    if (recording.always) return recording.always;
    if (this.#recorder.follower?.trusts(name)) return this.#holding(name, recording);
    const [steps, fingerprints] = [recording.steps, splitFingerprints(recording.fingerprints)];
    const found: unknown[] = [];
    for (let number = 0; number < steps.length; number++) {
      if (!this.#holds(steps[number] as Step, fingerprints[number] as Fingerprint, found, page))
        return this.#reason(recording, number, page);
    }
    const lost = recording.emitted?.find((file) => !this.#recorder.outputs.isAvailable(file));
    return lost ? `${lost.path} must be made again` : this.#holding(name, recording);
  }

  #holding(name: string, recording: Recording): undefined {
    this.#recorder.now.getOrInsert(name, recording);
  }

  #reason(recording: Recording, number: number, page: Page | undefined): string {
    const [kind, name] = recording.steps[number] as Step;
    // A shared value, or the page's own content, is stale for a reason of its own, which says more.
    const inner = kind === "value" ? name : kind === "content" && !name && page?.contentValue.name;
    return (inner && this.whyStale(inner, page).get()) || reasonFor(recording, number);
  }

  #holds(step: Step, fingerprint: Fingerprint, found: unknown[], page: Page | undefined): boolean {
    try {
      const value = unwrap(this.#take(step, found, page));
      found.push(value);
      if (step.length === 2 && step[0] !== "data") return matches(value as Fingerprint | undefined, fingerprint);
      if (!isContainer(value)) return matches(this.#recorder.tracker.fingerprintOfLeaf(value), fingerprint);
      return fingerprint.startsWith("=")
        ? value === found[Number(fingerprint.slice(1))]
        : matches(fingerprintOfContainer(value, page), fingerprint);
    } catch (error) {
      if (isNotReady(error)) throw error;
      // Rendering meets the same fault, and can say where.
      return false;
    }
  }

  #take(step: Step, found: unknown[], self: Page | undefined): unknown {
    const recorder = this.#recorder;
    if (step[0] === "call") {
      const args = step[2].map((arg) => (typeof arg === "number" ? found[arg] : arg[0]));
      const { functions } = this.#build;
      return recorder.workings.replayedFilter(step[1])?.run.apply(functions.context(self as Page), args);
    }
    if (step.length === 3) return perform(step[0], found[step[2]] as object, step[1]);
    const [kind, name] = step;
    if (kind === "value") return this.whyStale(name).get() ? undefined : recorder.before.get(name)?.fingerprint;
    if (kind !== "data" && kind !== "route" && kind !== "source" && kind !== "content")
      return recorder.fingerprintOfNamed(kind, name);
    const page = name ? recorder.pageById(name) : self;
    if (!page) return undefined;
    if (kind !== "content")
      return kind === "data"
        ? page.data
        : kind === "route"
          ? recorder.fingerprintOfRoute(page)
          : recorder.fingerprintOfSource(page);
    const { name: content } = page.contentValue;
    if (!this.whyStale(content, page).get()) return recorder.before.get(content)?.fingerprint;
    // Its sources changed, but perhaps not in a way that shows.
    page.contentValue.get();
    return recorder.now.get(content)?.fingerprint;
  }
}

function matches(fingerprint: Fingerprint | undefined, recorded: string): boolean {
  return fingerprint === recorded || (fingerprint !== undefined && escapeFingerprint(fingerprint) === recorded);
}
