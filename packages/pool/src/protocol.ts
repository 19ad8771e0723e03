import type { MessagePort } from "node:worker_threads";

/** A job's cell in shared memory. Whichever thread changes it from `FREE` does the job. */
export const FREE = 0;
export const CLAIMED = 1;

/** A batch's first cell is set to this once its answer has been posted. Its jobs' cells follow. */
export const ANSWERED = 1;

export interface Setup {
  module: string;
  settings: unknown;
}

/** What a thread is sent: a batch of jobs. */
export interface Request {
  /** The queue that it is from. A thread sets up each queue's work once. */
  queue: number;
  /** Only in the first batch that a thread gets from a queue. `port` is where that queue's answers go. */
  setup?: Setup & { port: MessagePort };
  inputs: unknown[];
  cells: Int32Array;
}

/** The outputs, by their place in the batch. A job that failed, or that another thread claimed, has none. */
export type Answer = Map<number, unknown>;

export function claim(cells: Int32Array, index: number): boolean {
  return Atomics.compareExchange(cells, index + 1, FREE, CLAIMED) === FREE;
}
