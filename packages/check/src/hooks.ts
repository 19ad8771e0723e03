import type { All, Build, Content, Diagnostic, First, Page, Pipe, Place } from "@kit/core";

declare module "@kit/core" {
  interface Hooks {
    /** A template prints or loops over a path of the page's data that has no value, with no test or default. Synchronous. */
    missingValue: All<[path: string[], place: Place, page: Page]>;
    /** Under `kit serve`, the content of a file that the finished build does not have. */
    fileOnRequest: First<Content, [path: string, build: Build]>;
    /** The likely mistakes of a finished build, or with `page`, those of one page. */
    findings: Pipe<Diagnostic[], [build: Build, page?: Page]>;
  }
}
