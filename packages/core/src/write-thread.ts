import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { type Drafts, type Job, type Outcome, tryPut } from "./disk.ts";

/** With this many batches waiting, the thread has enough to do, and the main one had better write the next itself. */
const MOST_WAITING = 4;

/** Writes batches of files on another core, while the main thread renders. */
export class WriteThread {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #waiting: { jobs: Job[]; done(outcomes: Outcome[]): void }[] = [];
  readonly #whenIdle: (() => void)[] = [];
  #gone = false;

  constructor(drafts: Drafts) {
    const { port1, port2 } = new MessageChannel();
    const options = { workerData: { port: port2, drafts }, transferList: [port2], execArgv: [] };
    this.#port = port1.on("message", (outcomes) => this.#answered(outcomes));
    this.#worker = new Worker(new URL("write-worker.js", import.meta.url), options);
    // A thread that cannot start, or dies, leaves its batches to this one.
    this.#worker.on("error", () => {});
    this.#worker.on("exit", () => {
      this.#gone = true;
      this.#port.close();
      this.#port.removeAllListeners("message");
      for (const { jobs } of [...this.#waiting]) this.#answered(jobs.map((job) => tryPut(job, drafts)));
    });
    this.#port.unref();
    this.#worker.unref();
  }

  /** Takes a batch, unless it is too busy. */
  offer(jobs: Job[], done: (outcomes: Outcome[]) => void): boolean {
    if (this.#gone) return false;
    // Rendering may not let the event loop turn for a long time, so answers are fetched.
    for (let got = receiveMessageOnPort(this.#port); got; got = receiveMessageOnPort(this.#port))
      this.#answered(got.message);
    if (this.#waiting.length >= MOST_WAITING) return false;
    this.#waiting.push({ jobs, done });
    this.#port.postMessage(jobs);
    return true;
  }

  /** Resolves once every batch is done. */
  async idle(): Promise<void> {
    if (this.#waiting.length === 0) return;
    this.#worker.ref();
    await new Promise<void>((resolve) => this.#whenIdle.push(resolve));
    this.#worker.unref();
  }

  close(): void {
    this.#gone = true;
    this.#port.close();
  }

  #answered(outcomes: Outcome[]): void {
    this.#waiting.shift()?.done(outcomes);
    if (this.#waiting.length === 0) for (const resolve of this.#whenIdle.splice(0)) resolve();
  }
}
