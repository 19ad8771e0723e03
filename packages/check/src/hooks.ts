import type { All, Build, Diagnostic, Page, Pipe, Place } from "@kit/core";

declare module "@kit/core" {
  interface Hooks {
    /** A template prints or loops over a path of the page's data that has no value, with no test or default. Synchronous. */
    missingValue: All<[path: string[], place: Place, page: Page]>;
    /** The likely mistakes of a finished build, or with `page`, those of one page. Synchronous. */
    findings: Pipe<Diagnostic[], [build: Build, page?: Page]>;
  }
}
