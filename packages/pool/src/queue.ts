import { ANSWERED, CLAIMED, claim } from "./protocol.ts";
import { leastLoaded, leave, MOST_THREADS, type Thread } from "./threads.ts";

export interface Options<Input, Output> {
  /** A module whose default export takes `settings`, and gives (or resolves to) a function like `work`. */
  module: URL;
  /** What that module needs to know. It is copied to each thread, as inputs and outputs are, so it is plain data. */
  settings?: unknown;
  /** Does a job on the main thread. It must be pure and synchronous. */
  work(input: Input): Output;
  /** The total size of jobs that repays the start of a thread. Each further such amount starts another. */
  sizePerThread: number;
  /** For work that starts slowly on each thread: the main thread takes no part until jobs of this total size are waiting. */
  sizeToJoin?: number;
}

/** A job in a queue. */
export interface Job<Output> {
  /** Its output, now: what a thread made of it, or else the result of doing it here. The queue then forgets the output. */
  take(): Output;
}

interface Batch<Input, Output> {
  jobs: Entry<Input, Output>[];
  /** The size of all the jobs before it. */
  offset: number;
  size: number;
  /** Set once it has been sent. */
  sent?: { thread: Thread; cells: Int32Array; isAnswered: boolean };
}

interface Entry<Input, Output> {
  input: Input;
  /** Set once the main thread has claimed it. */
  isOurs: boolean;
  result?: { output: Output };
}

const MOST_IN_BATCH = 64;
/**
 * How far the threads may be ahead of what has been taken, by size. Waiting inputs and outputs lie outside the heap,
 * in memory that the process seldom gives back.
 */
const MOST_AHEAD = Math.min(MOST_THREADS, 4) * 8 * 2 ** 20;
/** For how many milliseconds to wait for a thread. One that has died cannot say so to code that never yields. */
const PATIENCE = 2000;

let queues = 0;
/** The queues that have sent jobs. Weakly, since a build that was cut short never closes its own. */
const busy = new Set<WeakRef<Queue<unknown, unknown>>>();

/** Pure jobs that other threads start on early, and whose outputs synchronous code takes later, in about the same order. */
export class Queue<Input, Output> {
  readonly #id = queues++;
  readonly #options: Options<Input, Output>;
  readonly #batches: Batch<Input, Output>[] = [];
  #size = 0;
  #takenSize = 0;
  /** The offset of the furthest batch that was sent and taken from. Jobs before it that nobody wanted hold up no others. */
  #passed = 0;
  #sentBatches = 0;
  /** Where to look next for a job to do early. Those before it are claimed. */
  #spare = { number: 0, index: 0 };
  #hasJoined = false;
  #isTaking = false;
  #isClosed = false;

  constructor(options: Options<Input, Output>) {
    this.#options = options;
  }

  /** Adds a job. `size` is in proportion to its work, as the length of a text is. */
  add(input: Input, size: number): Job<Output> {
    let batch = this.#batches.at(-1);
    if (!batch || batch.sent || this.#isFull(batch)) {
      batch = { jobs: [], offset: this.#size, size: 0 };
      this.#batches.push(batch);
    }
    const number = this.#batches.length - 1;
    const index = batch.jobs.push({ input, isOurs: false }) - 1;
    batch.size += size;
    this.#size += size;
    this.#send();
    return { take: () => this.#take(number, index, size) };
  }

  /** Stops the threads' work on this queue. A job can still be taken. */
  close(): void {
    this.#isClosed = true;
    for (const { sent } of this.#batches) sent?.cells.fill(CLAIMED, 1);
    leave(this.#id);
  }

  /** Batches are small, so that a thread has sent its outputs before its collector takes them for long-lived. */
  #isFull({ jobs, size }: Batch<Input, Output>): boolean {
    return jobs.length >= MOST_IN_BATCH || size >= this.#options.sizePerThread / 64;
  }

  #send(): void {
    const { module, settings, sizePerThread } = this.#options;
    while (!this.#isClosed && this.#size >= sizePerThread) {
      const batch = this.#batches[this.#sentBatches];
      if (!batch || !(this.#isFull(batch) || this.#isTaking)) return;
      if (batch.offset - Math.max(this.#takenSize, this.#passed) >= MOST_AHEAD) return;
      const thread = leastLoaded(Math.floor(this.#size / sizePerThread));
      if (!thread) return;
      const cells = new Int32Array(new SharedArrayBuffer(4 * (batch.jobs.length + 1)));
      for (const [index, job] of batch.jobs.entries()) if (job.isOurs) cells[index + 1] = CLAIMED;
      const sent = { thread, cells, isAnswered: false };
      const inputs = batch.jobs.map((job) => (job.isOurs ? undefined : job.input));
      const request = { queue: this.#id, inputs, cells };
      thread.send(request, { module: module.href, settings }, batch.size / sizePerThread, (outputs) => {
        sent.isAnswered = true;
        for (const [index, job] of batch.jobs.entries())
          if (outputs.has(index) && !job.isOurs) job.result = { output: outputs.get(index) as Output };
      });
      batch.sent = sent;
      if (this.#sentBatches++ === 0) busy.add(new WeakRef(this));
    }
  }

  #take(number: number, index: number, size: number): Output {
    const batch = this.#batches[number] as Batch<Input, Output>;
    const job = batch.jobs[index] as Entry<Input, Output>;
    const mayClaim = this.#joins() || this.#isFarOff(number);
    if (!job.result && !job.isOurs && !(mayClaim && this.#claim(batch, index))) this.#awaitAnswer(batch);
    const { result } = job;
    job.result = undefined;
    job.isOurs = this.#isTaking = true;
    this.#takenSize += size;
    if (batch.sent) this.#passed = Math.max(this.#passed, batch.offset);
    this.#send();
    return result ? result.output : this.#options.work(job.input);
  }

  #claim({ jobs, sent }: Batch<Input, Output>, index: number): boolean {
    const job = jobs[index] as Entry<Input, Output>;
    if (job.isOurs || (sent && !claim(sent.cells, index))) return false;
    job.isOurs = true;
    return true;
  }

  /** Whether the main thread does jobs that it has sent. */
  #joins(): boolean {
    this.#hasJoined ||= this.#size - this.#takenSize >= (this.#options.sizeToJoin ?? Number.NEGATIVE_INFINITY);
    return this.#hasJoined;
  }

  /** Whether the threads have many batches to do before this one, as when a feed shows the last posts first. */
  #isFarOff(number: number): boolean {
    const earlier = this.#batches[number - 16 * MOST_THREADS]?.sent;
    return earlier !== undefined && Atomics.load(earlier.cells, 0) !== ANSWERED;
  }

  /** Gets a batch's answer from its thread, and until that is there does jobs that come later, of any queue. */
  #awaitAnswer({ sent }: Batch<Input, Output>): void {
    if (!sent || sent.isAnswered || this.#isClosed) return;
    const isThere = (): boolean => Atomics.load(sent.cells, 0) === ANSWERED;
    while (!isThere() && this.#doSpareJob());
    for (const reference of busy) {
      const queue = reference.deref();
      if (!queue || queue.#isClosed) busy.delete(reference);
      else while (!isThere() && queue.#doSpareJob());
    }
    if (Atomics.wait(sent.cells, 0, 0, PATIENCE) === "timed-out") sent.isAnswered = this.#hasJoined = true;
    while (!sent.isAnswered && sent.thread.receive(this.#id));
  }

  /** Does the first job that was sent and that no thread has begun, if there is one. */
  #doSpareJob(): boolean {
    const spare = this.#spare;
    while (this.#joins() && spare.number < this.#sentBatches) {
      const batch = this.#batches[spare.number] as Batch<Input, Output>;
      const index = spare.index++;
      const job = batch.jobs[index];
      if (!job) Object.assign(spare, { number: spare.number + 1, index: 0 });
      else if (this.#claim(batch, index)) {
        try {
          job.result = { output: this.#options.work(job.input) };
        } catch {
          // It fails again when it is taken, where the error belongs.
        }
        return true;
      }
    }
    return false;
  }
}
