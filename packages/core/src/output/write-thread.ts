import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Job, Outcome, Workplace } from "./batch.ts";

/** With this many batches waiting, the thread has enough to do, and the main one had better write the next itself. */
const MOST_WAITING = 32;

/** What the thread says: that it has started, or the outcomes of a batch. */
type Answer = "ready" | Outcome[];

/** Writes batches of files on another core, while the main thread renders. */
export class WriteThread {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  /** Without their content, which would otherwise live long enough to be costly to collect. */
  readonly #waiting: { count: number; done(outcomes: Outcome[]): void }[] = [];
  readonly #whenIdle: (() => void)[] = [];
  #ready = false;

  constructor(place: Workplace) {
    const { port1, port2 } = new MessageChannel();
    // Nothing outlives a batch, so the usual nursery would only waste memory.
    const resourceLimits = { maxYoungGenerationSizeMb: 6 };
    const options = { workerData: { port: port2, place }, transferList: [port2], execArgv: [], resourceLimits };
    this.#port = port1.on("message", (answer) => this.#answered(answer));
    this.#worker = new Worker(new URL("write-worker.js", import.meta.url), options);
    // A thread that cannot start is never given a batch.
    this.#worker.on("error", () => {});
    this.#worker.on("exit", () => {
      this.#fetch();
      this.close();
      const lost = { message: "The thread that wrote it has stopped." };
      for (const { count } of [...this.#waiting]) this.#answered(Array(count).fill(lost));
    });
    this.#port.unref();
    this.#worker.unref();
  }

  /** Whether it can take a batch now. */
  get isFree(): boolean {
    this.#fetch();
    return this.#ready && this.#waiting.length < MOST_WAITING;
  }

  take(jobs: Job[], done: (outcomes: Outcome[]) => void): void {
    this.#waiting.push({ count: jobs.length, done });
    this.#port.postMessage(jobs);
  }

  /** Resolves once every batch is done. */
  async idle(): Promise<void> {
    if (this.#waiting.length === 0) return;
    this.#worker.ref();
    await new Promise<void>((resolve) => this.#whenIdle.push(resolve));
    this.#worker.unref();
  }

  close(): void {
    this.#ready = false;
    this.#port.close();
  }

  /** Rendering may not let the event loop turn for a long time, so answers are fetched. */
  #fetch(): void {
    for (let got = receiveMessageOnPort(this.#port); got; got = receiveMessageOnPort(this.#port))
      this.#answered(got.message);
  }

  #answered(answer: Answer): void {
    if (answer === "ready") this.#ready = true;
    else this.#waiting.shift()?.done(answer);
    if (this.#waiting.length === 0) for (const resolve of this.#whenIdle.splice(0)) resolve();
  }
}
