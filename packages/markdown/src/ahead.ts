import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";

/** Less Markdown than this is rendered sooner than a thread repays its start. */
const WORTH_A_THREAD = 6 * 2 ** 20;
const BATCH = 64;
/** How many batches the thread may be ahead, which bounds the memory that its answers take. */
const MOST_AHEAD = 200;
/** A feed wants the last posts early. A run of pages that want nothing, such as drafts, skips fewer batches than this. */
const LONGEST_SKIP = 16;

/** A document's HTML, or `null` if it is one for markdown-it. */
type Rendered = string | null;

/** Renders a large site's documents natively on another core, while the main thread reads and routes its pages. */
export class Ahead {
  readonly #texts: string[] = [];
  readonly #numbers = new Map<string, number>();
  #size = 0;
  #sent = 0;
  #port: MessagePort | undefined;
  /** The last batch that was fetched, and its number. The later ones wait outside the heap. */
  #batch: Rendered[] = [];
  #fetched = -1;

  add(file: string, text: string): void {
    this.#numbers.set(file, this.#texts.push(text) - 1);
    this.#size += text.length;
    if (this.#size < WORTH_A_THREAD) return;
    this.#port ??= startThread();
    this.#send(this.#port);
  }

  /** What the thread made of a file's text, or `undefined` if it has not, or the file comes far out of its turn. */
  take(file: string, text: string): Rendered | undefined {
    const number = this.#numbers.get(file);
    if (!this.#port || number === undefined || this.#texts[number] !== text) return undefined;
    const wanted = Math.floor(number / BATCH);
    while (this.#fetched < wanted && wanted - this.#fetched <= LONGEST_SKIP) {
      const answer = receiveMessageOnPort(this.#port);
      if (!answer) break;
      this.#batch = answer.message;
      this.#fetched++;
      this.#send(this.#port);
    }
    return this.#fetched === wanted ? this.#batch[number % BATCH] : undefined;
  }

  close(): void {
    this.#port?.close();
  }

  #send(port: MessagePort): void {
    const end = Math.min(this.#texts.length, (this.#fetched + MOST_AHEAD) * BATCH);
    for (; this.#sent + BATCH <= end; this.#sent += BATCH)
      port.postMessage(this.#texts.slice(this.#sent, this.#sent + BATCH));
  }
}

function startThread(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  const options = { workerData: port2, transferList: [port2], execArgv: [] };
  // If it fails, no answer comes, and the main thread does the work.
  new Worker(new URL("ahead-worker.js", import.meta.url), options).on("error", () => {}).unref();
  return port1;
}
