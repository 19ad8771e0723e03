import { posix } from "node:path";
import { after, inTurn, KitError, type Maybe, type Page, Value } from "@kit/core";
import { type Buckets, gather, originOf, stateOf } from "./blocks.ts";
import { type Bundle, bundleNamed } from "./bundles.ts";
import { extensionOf } from "./join.ts";
import { type Placeholders, type Request, split } from "./placeholder.ts";
import { dropEmptied, EMPTY } from "./prune.ts";
import type { Behaviour, Rules } from "./rules.ts";
import { publish, transformed } from "./transform.ts";

/** Puts a page's bundles in place of the placeholders in `text`. If it is `early`, those of delayed bundles stay. */
export function fill(text: string, page: Page, rules: Behaviour, early = false): Maybe<string> {
  const parts = split(text, rules.placeholders);
  return parts.length > 1 ? new PlaceholderFiller(page, rules, early).run(text, parts) : text;
}

/** Text with its placeholders taken out, for a file that belongs to no page. */
export function strip(text: string, rules: Rules): string {
  const parts = split(text, rules.placeholders);
  return parts.length === 1 ? text : parts.filter((_, index) => index % 2 === 0).join("");
}

export const isHtml = (page: Page): boolean => /\.html?$/i.test(page.outputPath || "");

/** A placeholder, read. */
interface Slot extends Request {
  placeholder: string;
  bundle: Bundle;
}

/** Fills the placeholders of one text. A bundle's code may have placeholders of its own, so each step follows them down. */
class PlaceholderFiller {
  readonly #placeholders: Placeholders;
  readonly #slots: Map<string, Slot | undefined>;
  #code = new Map<string, Buckets>();

  constructor(
    readonly page: Page,
    readonly rules: Behaviour,
    readonly early: boolean,
  ) {
    this.#placeholders = rules.placeholders;
    this.#slots = page.build.value("the placeholders of bundles", () => new Map()).get();
  }

  run(text: string, parts: string[]): Maybe<string> {
    const { page, rules, early } = this;
    const slots = this.#slotsIn(parts);
    if (early && slots.every((slot) => slot.bundle.delayed)) return text;
    this.#code = gather(page, rules.followContent);
    const all = slots.flatMap((slot) => this.#withInner(slot, []));
    if (Value.current?.page === page) {
      const { printed } = stateOf(page);
      for (const { name, buckets } of all) for (const bucket of buckets.split(",")) printed.add(`${name}:${bucket}`);
    }
    for (const [name, buckets] of this.#code) {
      const own = all.filter((slot) => slot.name === name);
      if (own[0]?.bundle.hoist && own.length > 1) rules.hoist(buckets, own);
    }
    const isMarkup = Value.current?.page !== page || isHtml(page);
    return this.#replace(parts, isMarkup, (slot) => {
      if (isMarkup || rules.printsInFeeds || stateOf(page).asked.has(slot.placeholder)) return this.#make(slot);
      // It came with another page's content, into a feed or the like, where there is no telling how to escape code.
      if (slot.kind === "get") return "";
      const { url: site } = page.build.settings;
      return after(this.#make(slot), (url) => (url && site ? new URL(url, site).href : url));
    });
  }

  #replace(parts: string[], isMarkup: boolean, make: (slot: Slot) => Maybe<string>): Maybe<string> {
    const prunes = isMarkup && this.rules.prune === true;
    const places = [...parts.keys()].filter((index) => index % 2 === 1);
    const done = inTurn(places, (place) => {
      const slot = this.#slot(parts[place] as string);
      if (slot && this.early && this.#mustWait(slot)) return;
      return after(slot ? make(slot) : "", (made) => {
        parts[place] = made || (prunes ? EMPTY : "");
      });
    });
    return after(done, () => (parts.includes(EMPTY) ? dropEmptied(parts.join("")) : parts.join("")));
  }

  #make(slot: Slot): Maybe<string> {
    const { page, rules } = this;
    const { bundle, kind, buckets } = slot;
    if (kind === "file" && !this.#code.has(bundle.name)) return "";
    const joined = rules.join(this.#blocksOf(slot), bundle, page.build);
    const whole = joined.includes(this.#placeholders.sign)
      ? this.#replace(split(joined, this.#placeholders), true, (inner) => this.#make(inner))
      : joined;
    const made = after(whole, (code) => transformed(code, bundle, buckets.split(","), page, rules));
    const about = {
      name: bundle.name,
      extension: extensionOf(bundle),
      folder: kind === "file" ? posix.join("/", bundle.toFileDirectory, "/") : undefined,
      originOf: (text: string) => originOf(text, page, rules.followContent),
    };
    const finished = after(made, (code) => code && page.build.hooks.pipe("bundled", code, about, page));
    return after(finished, (code) =>
      kind === "get" || !code ? code : rules.fileUrl(publish(code, bundle, page.build), page.build),
    );
  }

  /** Code can be hashed or transformed only once it is whole. */
  #mustWait(slot: Slot): boolean {
    if (slot.bundle.delayed) return true;
    if (slot.kind === "get" && slot.bundle.transforms.length === 0) return false;
    return this.#withInner(slot, []).some((each) => each.bundle.delayed);
  }

  #withInner(slot: Slot, holders: Slot[]): Slot[] {
    if (holders.includes(slot)) {
      const cycle = [...holders.slice(holders.indexOf(slot)), slot].map(({ name, buckets }) => `${name} (${buckets})`);
      throw new KitError("bundle-cycle", `These bundles hold each other without end: ${cycle.join(" → ")}`, {
        hint: "Put the inner code in a bucket of its own.",
      });
    }
    const found = [slot];
    for (const block of this.#blocksOf(slot))
      for (const inner of this.#slotsIn(split(block, this.#placeholders)))
        found.push(...this.#withInner(inner, [...holders, slot]));
    return found;
  }

  #blocksOf({ name, buckets }: Slot): string[] {
    const code = this.#code.get(name);
    if (!code || !buckets.includes(",")) return [...(code?.get(buckets) ?? [])];
    return [...new Set(buckets.split(",").flatMap((bucket) => [...(code.get(bucket) ?? [])]))];
  }

  #slotsIn(parts: string[]): Slot[] {
    const slots: Slot[] = [];
    for (let index = 1; index < parts.length; index += 2) {
      const slot = this.#slot(parts[index] as string);
      if (slot) slots.push(slot);
    }
    return slots;
  }

  #slot(placeholder: string): Slot | undefined {
    if (!this.#slots.has(placeholder)) {
      const request = this.#placeholders.read(placeholder);
      const slot = request && {
        ...request,
        placeholder: this.#placeholders.write(request),
        bundle: bundleNamed(request.name, this.page.build),
      };
      this.#slots.set(placeholder, slot);
    }
    return this.#slots.get(placeholder);
  }
}
