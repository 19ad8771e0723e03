import type { Build, First, Page, Pipe, Source } from "@kit/core";

declare module "@kit/core" {
  interface Hooks {
    /** The layouts that a value of `layout` stands for, innermost first. */
    layoutChain: First<Source[], [name: string, build: Build]>;
    /** Where an old URL leads in the end. Both are from the site's root, without the path prefix. Synchronous. */
    redirectTarget: First<string, [url: string, build: Build]>;
    /** A bundle's whole code, after its transforms. */
    bundled: Pipe<
      string,
      [
        bundle: { name: string; extension: string; folder: string | undefined; originOf(text: string): Page },
        page: Page,
      ]
    >;
  }
}
