import { isMainThread } from "node:worker_threads";

/** Says where each job was done. `started` counts the jobs that threads have begun. */
export default function jobs({ started }) {
  return (input) => {
    if (!isMainThread) {
      Atomics.add(started, 0, 1);
      Atomics.notify(started, 0);
      if (input === "exit") process.exit(1);
      if (input === "slow") Atomics.wait(started, 1, 0);
    } else if (input === "release") {
      Atomics.store(started, 1, 1);
      Atomics.notify(started, 1);
    }
    if (input === "throw") throw new Error("A bad job.");
    return { input, isMainThread };
  };
}
