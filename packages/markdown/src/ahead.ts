import { type Job, Queue } from "@kit/pool";
import job from "./native/job.ts";
import type { Rendered } from "./native/render.ts";

/** Less Markdown than this is rendered sooner than a thread repays its start. */
const WORTH_A_THREAD = 4 * 2 ** 20;

/** Takes a large site's documents down the tuned path on other cores, while the main thread reads and routes its pages. */
export class Ahead {
  readonly #render: (text: string) => Rendered;
  readonly #queue: Queue<string, Rendered>;
  readonly #jobs = new Map<string, { text: string; job: Job<Rendered> }>();

  constructor(gfm: boolean) {
    const settings = { gfm };
    this.#render = job(settings);
    const module = new URL("job.js", import.meta.url);
    this.#queue = new Queue({ module, settings, work: this.#render, sizePerThread: WORTH_A_THREAD });
  }

  add(file: string, text: string): void {
    this.#jobs.set(file, { text, job: this.#queue.add(text, text.length) });
  }

  /** Renders a file's text, unless a thread has. The text is another if a template engine or plugin has changed it. */
  render(file: string, text: string): Rendered {
    const early = this.#jobs.get(file);
    if (early?.text !== text) return this.#render(text);
    this.#jobs.delete(file);
    return early.job.take();
  }

  close(): void {
    this.#queue.close();
    this.#jobs.clear();
  }
}
