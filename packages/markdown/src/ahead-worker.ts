import { type MessagePort, workerData } from "node:worker_threads";
import { renderNatively } from "./native.ts";

// The other side of an Ahead.

const port = workerData as MessagePort;
port.on("message", (texts: string[]) => port.postMessage(texts.map((text) => renderNatively(text) ?? null)));
