import { hash } from "node:crypto";
import { createRequire } from "node:module";
import { type Build, KitError, suggest, Value, version } from "@kit/core";
import { type Job, Queue } from "@kit/pool";
import type { Block } from "./info.ts";
import type { Settings } from "./options.ts";
import type { Painter } from "./paint/painter.ts";
import { type Coloured, Store } from "./store.ts";

const require = createRequire(import.meta.url);

/** A job's size is that of its HTML, about ten times its code's, since that is what waits in memory. */
const GROWTH = 10;
/** This much code repays a thread, which compiles its grammars while the main one loads pages. */
const SIZE_PER_THREAD = 200_000 * GROWTH;
/** Compiling the usual grammars takes as long as colouring this much, so for less the main thread does not compile them too. */
const SIZE_TO_JOIN = 2_000_000 * GROWTH;

const noop = (): void => {};

interface Shiki {
  paint: Painter;
  /** What to do about a language, if it is unknown. */
  hintFor(language: string): string | undefined;
}

/** One build's blocks. */
interface Work {
  store: Store;
  queue: Queue<Block, string>;
  /** The blocks that the queue has and no page has asked for yet, by their keys. */
  jobs: Map<string, Job<string>>;
}

/** Gets each block from the cache, from another thread or by colouring it. Shiki is loaded only for a block that is new. */
export class Highlighter {
  readonly #settings: Settings;
  readonly #work = new WeakMap<object, Work>();
  #opened: Promise<Shiki> | undefined;
  #shiki: Shiki | undefined;
  #fingerprint: string | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Lets other threads start on a block that will probably be wanted. */
  expect(block: Block, build: Build): void {
    if (!this.#isPure || build.isDivided) return;
    const { store, queue, jobs } = this.#workOf(build);
    const key = this.#keyOf(block);
    if (!jobs.has(key) && !store.has(key)) jobs.set(key, queue.add(block, block.code.length * GROWTH));
  }

  /** Loads Shiki if new blocks are expected, so that no page is begun twice for want of it. */
  prepare(build: Build): Promise<void> | undefined {
    if (this.#shiki || !this.#work.get(build.key)?.jobs.size) return undefined;
    // A failure is reported by the first page that has a block.
    return this.#open().then(noop, noop);
  }

  /** A block's `<pre>`. */
  html(block: Block, build: Build): string {
    const { html, hint } = this.#isPure ? this.#cached(block, build) : this.#colour(block, build);
    if (hint) warnOfLanguage(block.language, hint, build);
    return html;
  }

  finish(build: Build): void {
    const work = this.#work.get(build.key);
    this.#work.delete(build.key);
    work?.queue.close();
    work?.store.save(Boolean(build.options.history || build.options.incremental || build.isDivided));
  }

  /** What a transformer does cannot be put in a key, or sent to a thread. */
  get #isPure(): boolean {
    return this.#settings.transformers.length === 0;
  }

  #cached(block: Block, build: Build): Coloured {
    const { store, jobs } = this.#workOf(build);
    const key = this.#keyOf(block);
    const kept = store.get(key);
    if (kept) {
      build.count("Code blocks from the cache");
      return kept;
    }
    const coloured = this.#colour(block, build, jobs.get(key));
    jobs.delete(key);
    store.set(key, coloured);
    return coloured;
  }

  #colour(block: Block, build: Build, job?: Job<string>): Coloured {
    const shiki = build.value("Shiki", () => this.#shiki ?? this.#open()).get();
    build.count("Code blocks highlighted");
    return { html: job ? job.take() : shiki.paint(block), hint: shiki.hintFor(block.language) };
  }

  async #open(): Promise<Shiki> {
    this.#opened ??= openShiki(this.#settings);
    this.#shiki = await this.#opened;
    return this.#shiki;
  }

  #workOf(build: Build): Work {
    const work = this.#work.get(build.key) ?? {
      store: new Store(build.cache),
      queue: new Queue({
        module: new URL("painter.js", import.meta.url),
        settings: this.#settings,
        // The queue is only taken from once Shiki is there.
        work: (block: Block) => (this.#shiki as Shiki).paint(block),
        sizePerThread: SIZE_PER_THREAD,
        sizeToJoin: SIZE_TO_JOIN,
      }),
      jobs: new Map(),
    };
    this.#work.set(build.key, work);
    return work;
  }

  #keyOf({ language, marks, code }: Block): string {
    this.#fingerprint ??= fingerprint(this.#settings);
    return hash("sha256", `${this.#fingerprint} ${language} ${JSON.stringify(marks)}\n${code}`).slice(0, 32);
  }
}

async function openShiki(settings: Settings): Promise<Shiki> {
  const [{ default: openPainter }, { Languages }, { bundledThemes }] = await Promise.all([
    import("./paint/painter.ts"),
    import("./paint/catalogue.ts"),
    import("shiki/themes"),
  ]);
  const { theme } = settings;
  for (const each of typeof theme === "object" && "light" in theme ? [theme.light, theme.dark] : [theme]) {
    if (typeof each === "object" || Object.hasOwn(bundledThemes, each)) continue;
    const hint =
      suggest(String(each), Object.keys(bundledThemes)) ?? "The themes are listed at https://shiki.style/themes";
    throw new KitError("invalid-option", `There is no highlighting theme called "${each}".`, { hint });
  }
  const languages = new Languages(settings);
  const hints = new Map<string, string>();
  return {
    paint: await openPainter(settings),
    hintFor(language) {
      if (languages.resolve(language)) return undefined;
      const hint =
        hints.get(language) ?? suggest(language, languages.names) ?? 'Name it in the option "aliases" or "skip".';
      hints.set(language, hint);
      return hint;
    },
  };
}

function fingerprint(settings: Settings): string {
  const versions = [version, require("../package.json").version, require("shiki/package.json").version];
  return hash("sha256", JSON.stringify([versions, settings]));
}

function warnOfLanguage(language: string, hint: string, build: Build): void {
  const source = Value.current?.page?.source;
  const opening = new RegExp(
    `(?:\`\`\`|~~~|highlight)[\\s"'(:{.]*(?:diff-)?${language.replace(/\W/g, "\\$&")}(?!\\w)`,
    "i",
  );
  const index = source?.body.split("\n").findIndex((line) => opening.test(line)) ?? -1;
  const message = `There is no language called "${language}", so this code is not coloured.`;
  build.warn({ code: "unknown-language", message, hint, line: source && index >= 0 ? source.line + index : undefined });
}
