/** A job's cell in shared memory. Whichever thread changes it from `FREE` does the job. */
export const FREE = 0;
export const CLAIMED = 1;

/** A batch's first cell is set to this once its answer has been posted. Its jobs' cells follow. */
export const ANSWERED = 1;

/** What a thread is sent: a batch of jobs. */
export interface Request {
  id: number;
  /** The queue that it is from. A thread sets up each queue's work once. */
  queue: number;
  /** Only in the first batch that a thread gets from a queue. */
  setup?: { module: string; settings: unknown };
  inputs: unknown[];
  cells: Int32Array;
}

export interface Answer {
  id: number;
  /** By their place in the batch. A job that failed, or that another thread claimed, has none. */
  outputs: Map<number, unknown>;
}

export function claim(cells: Int32Array, index: number): boolean {
  return Atomics.compareExchange(cells, index + 1, FREE, CLAIMED) === FREE;
}
