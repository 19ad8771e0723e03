import { availableParallelism } from "node:os";
import { Queue } from "@kit/pool";
import { expect, onTestFinished, test } from "vitest";
import jobs from "./jobs.js";

const withThreads = test.skipIf(availableParallelism() < 2);

function open(options) {
  const settings = { started: new Int32Array(new SharedArrayBuffer(8)) };
  const module = new URL("jobs.js", import.meta.url);
  const queue = new Queue({ module, settings, work: jobs(settings), sizePerThread: 16, ...options });
  onTestFinished(() => queue.close());
  const started = () => Atomics.load(settings.started, 0);
  const untilStarted = (count) => expect.poll(started, { timeout: 20_000 }).toBeGreaterThanOrEqual(count);
  return { queue, started, untilStarted };
}

test("too little work for a thread is done by the main one", () => {
  const { queue } = open();
  expect(queue.add("a", 15).take()).toEqual({ input: "a", isMainThread: true });
});

withThreads("threads do the jobs of two queues, and each job gets its own output in any order", async () => {
  const both = [open(), open()].map((each, which) => {
    const inputs = Array.from({ length: 40 }, (_, number) => `${which}-${number}`);
    return { ...each, inputs, added: inputs.map((input) => each.queue.add(input, 1)) };
  });
  for (const { untilStarted, added, inputs } of both) {
    await untilStarted(40);
    const outputs = added.toReversed().map((job) => job.take());
    expect(outputs.toReversed()).toEqual(inputs.map((input) => ({ input, isMainThread: false })));
  }
});

withThreads("while a thread works on the wanted job, the main thread does the next", async () => {
  const { queue, untilStarted } = open();
  const [slow, release] = [queue.add("slow", 16), queue.add("release", 1)];
  await untilStarted(1);
  expect([slow.take().isMainThread, release.take().isMainThread]).toEqual([false, true]);
});

withThreads(
  "the main thread leaves work that starts slowly to a thread, and does another queue's meanwhile",
  async () => {
    const settings = { started: new Int32Array(new SharedArrayBuffer(8)) };
    const first = open({ settings, work: jobs(settings), sizeToJoin: 100, sizePerThread: 20 });
    const second = open({ settings, work: jobs(settings) });
    const [slow, next] = [first.queue.add("slow", 19), first.queue.add("next", 2)];
    await expect.poll(() => Atomics.load(settings.started, 0), { timeout: 20_000 }).toBe(1);
    const release = second.queue.add("release", 16);
    expect([next, slow, release].map((job) => job.take().isMainThread)).toEqual([false, false, true]);
  },
);

withThreads("the main thread does not wait for a job that is far down the queue", async () => {
  const { queue, untilStarted } = open({ sizeToJoin: 2 ** 20 });
  const inputs = ["slow", ...Array(16 * availableParallelism()).fill("between"), "release"];
  const added = inputs.map((input) => queue.add(input, 1));
  await untilStarted(1);
  expect(added.at(-1).take().isMainThread).toBe(true);
});

withThreads("a job's error is thrown where it is taken, and spoils no other", async () => {
  const { queue, untilStarted } = open();
  const [before, bad, after] = ["a", "throw", "b"].map((input) => queue.add(input, 6));
  await untilStarted(3);
  expect(() => bad.take()).toThrow("A bad job.");
  expect([before.take().input, after.take().input]).toEqual(["a", "b"]);
});

withThreads("the main thread takes over from a thread that dies", async () => {
  const { queue, untilStarted } = open();
  const job = queue.add("exit", 16);
  await untilStarted(1);
  expect(job.take()).toEqual({ input: "exit", isMainThread: true });
});

test("a module that does not load, a closed queue and a second take all give the output", () => {
  const { queue } = open({ module: new URL("missing.js", import.meta.url) });
  const [first, second] = [queue.add("a", 16), queue.add("b", 16)];
  expect([first.take().input, first.take().input]).toEqual(["a", "a"]);
  queue.close();
  expect(second.take().input).toBe("b");
});

withThreads("threads do not run far ahead of what is taken", async () => {
  const { queue, started, untilStarted } = open({ sizePerThread: 2 ** 25 });
  const added = ["a", "b", "c"].map((input) => queue.add(input, 2 ** 25));
  await untilStarted(1);
  added[0].take();
  await untilStarted(2);
  expect([added[2].take().isMainThread, started()]).toEqual([true, 2]);
});

withThreads("jobs that are never taken do not stop the threads", async () => {
  const { queue, untilStarted } = open({ sizePerThread: 2 ** 20 });
  const added = Array.from({ length: 100 }, (_, number) => queue.add(`${number}`, 2 ** 20));
  for (let number = 1; number < added.length; number += 2) {
    await untilStarted(number + 1);
    expect(added[number].take().isMainThread).toBe(false);
  }
});
