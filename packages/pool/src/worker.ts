import { type MessagePort, parentPort } from "node:worker_threads";
import { ANSWERED, type Answer, claim, type Request } from "./protocol.ts";

// What each thread of the pool runs. It reports no failure: the main thread then does the job, and meets the error there.

const ports = new Map<number, MessagePort>();
const workOf = new Map<number, (input: unknown) => unknown>();

async function answer({ queue, setup, inputs, cells }: Request): Promise<void> {
  const outputs: Answer = new Map();
  if (setup) ports.set(queue, setup.port);
  const port = ports.get(queue) as MessagePort;
  try {
    if (setup) workOf.set(queue, await (await import(setup.module)).default(setup.settings));
    const work = workOf.get(queue);
    for (const [index, input] of inputs.entries()) if (work && claim(cells, index)) outputs.set(index, work(input));
  } catch {}
  try {
    port.postMessage(outputs);
  } catch {
    port.postMessage(new Map());
  }
  Atomics.store(cells, 0, ANSWERED);
  Atomics.notify(cells, 0);
}

let last = Promise.resolve();
parentPort?.on("message", (request: Request) => {
  last = last.then(() => answer(request));
});
