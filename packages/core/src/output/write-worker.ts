import { type MessagePort, workerData } from "node:worker_threads";
import { type Job, putAll, type Workplace } from "./batch.ts";

// The other side of a WriteThread.

const { port, place } = workerData as { port: MessagePort; place: Workplace };
port.on("message", (jobs: Job[]) => port.postMessage(putAll(jobs, place)));
port.postMessage("ready");
