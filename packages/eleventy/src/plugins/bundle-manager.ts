import { type Data, type Maybe, Page } from "@kit/core";
import { currentPage } from "../current.ts";
import type { Callback, Loose } from "../library.ts";

/** How the placeholder for a bundle starts. */
export const SIGN = "/*__EleventyBundle:";

type Bucket = string | string[];

/** One bundle, as `getBundleManagers` shows it to plugins. Its code is kept by @kit/bundle. */
export class BundleManager {
  constructor(
    readonly name: string,
    /** @internal */ readonly options: Loose,
  ) {}

  addToPage(url: string, code: string | string[], bucket?: Bucket): void {
    const own = currentPage(this.name);
    const page = url === own.url ? own : own.build.pages.find((each) => each.url === url);
    if (page) own.build.hooks.first("bundleAdd", page, this.name, code, bucket);
  }

  getBucketsForPage(page: Data): string[] {
    return [...this.#buckets(page).keys()];
  }

  getRawForPage(page: Data, names: Bucket = "default"): Set<string> {
    const buckets = this.#buckets(page);
    const wanted = typeof names === "string" ? names.split(",") : names;
    return new Set(wanted.flatMap((name) => [...(buckets.get(name) ?? [])]));
  }

  async getForPage(page: Data, names: Bucket = "default"): Promise<string> {
    return fill(`${SIGN}get:${this.name}:${names}:EleventyBundle__*/`, page, false);
  }

  #buckets(variable: Data): Map<string, Set<string>> {
    const page = Page.of(variable) ?? currentPage(this.name);
    return page.build.hooks.first("bundleCode", page, this.name) as Map<string, Set<string>>;
  }

  isDelayed(): boolean {
    return this.options.delayed;
  }

  getPluckedSelector(): string | undefined {
    return this.options.selector;
  }

  getBundleExportKey(): string | false {
    return this.options.bundleExportKey ?? "bundle";
  }

  setTransforms(transforms: Callback[]): void {
    this.options.transforms = transforms;
  }
}

export function fill(text: string, variable: Data, early: boolean): Maybe<string> {
  if (typeof text !== "string" || !text.includes(SIGN)) return text;
  const page = Page.of(variable) ?? currentPage("getBundle");
  return page.build.hooks.pipe("bundleFill", text, page, early);
}
