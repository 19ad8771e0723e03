import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { ANSWERED, type Answer, type Request, type Setup } from "./protocol.ts";

/** After this many milliseconds with nothing to do, a thread ends. A build that was cut short never closes its queues. */
const IDLE = 30_000;
/** Little outlives a job, so a small nursery is as quick as the usual one, which takes 100 MB for each thread. */
const LIMITS = { maxYoungGenerationSizeMb: 12 };
export const MOST_THREADS = availableParallelism() - 1;

/** The threads of this process, which all queues share. */
const threads = new Set<Thread>();

/** The thread that has been given the least, among at least `wanted` if the machine has the cores. */
export function leastLoaded(wanted: number): Thread | undefined {
  while (threads.size < Math.min(wanted, MOST_THREADS)) threads.add(new Thread());
  let least: Thread | undefined;
  for (const thread of threads) if (!least || thread.load < least.load) least = thread;
  return least;
}

/** Lets go of a queue's batches, and ends the threads that served no other. */
export function leave(queue: number): void {
  for (const thread of threads) thread.leave(queue);
}

/** Where a queue's answers come, in the order of its batches, and who waits for each. */
interface Line {
  port: MessagePort;
  waiting: ((answer: Answer) => void)[];
}

export class Thread {
  /** All the work that it has been given, where 1 is enough to repay a thread. */
  load = 0;
  readonly #worker: Worker | undefined;
  /** One for each queue, so that getting an answer does not bring those of others into the heap before their time. */
  readonly #lines = new Map<number, Line>();
  readonly #timer = setTimeout(() => this.#endIfIdle(), IDLE).unref();
  #lastCells: Int32Array | undefined;

  constructor() {
    try {
      this.#worker = new Worker(new URL("worker.js", import.meta.url), { execArgv: [], resourceLimits: LIMITS });
      this.#worker.on("error", () => {}).unref();
    } catch {
      // Where threads are not allowed, no job is ever claimed, and the main thread does them all.
    }
  }

  send(request: Request, setup: Setup, load: number, answered: (answer: Answer) => void): void {
    const line = this.#lines.get(request.queue);
    if (line) {
      this.#worker?.postMessage(request);
      line.waiting.push(answered);
    } else {
      const { port1, port2: port } = new MessageChannel();
      this.#worker?.postMessage({ ...request, setup: { ...setup, port } } satisfies Request, [port]);
      this.#lines.set(request.queue, { port: port1, waiting: [answered] });
    }
    this.#lastCells = request.cells;
    this.load += load;
    this.#timer.refresh();
  }

  /** Hands over a queue's next answer, if one is there. Until then answers wait outside the heap. */
  receive(queue: number): boolean {
    const line = this.#lines.get(queue);
    const answer: Answer | undefined = line && receiveMessageOnPort(line.port)?.message;
    if (answer) line?.waiting.shift()?.(answer);
    return answer !== undefined;
  }

  leave(queue: number): void {
    this.#lines.get(queue)?.port.close();
    this.#lines.delete(queue);
    if (this.#lines.size === 0) this.#end();
  }

  #endIfIdle(): void {
    const isRunning = (this.#worker?.threadId ?? -1) >= 0;
    if (isRunning && this.#lastCells && Atomics.load(this.#lastCells, 0) !== ANSWERED)
      return void this.#timer.refresh();
    for (const queue of this.#lines.keys()) while (this.receive(queue));
    this.#end();
  }

  #end(): void {
    threads.delete(this);
    clearTimeout(this.#timer);
    for (const { port } of this.#lines.values()) port.close();
    this.#lines.clear();
    void this.#worker?.terminate();
  }
}
