import { type MessagePort, workerData } from "node:worker_threads";
import { type Drafts, type Job, tryPut } from "./disk.ts";

// The other side of a WriteThread.

const { port, drafts } = workerData as { port: MessagePort; drafts: Drafts };
port.on("message", (jobs: Job[]) => port.postMessage(jobs.map((job) => tryPut(job, drafts))));
port.postMessage("ready");
