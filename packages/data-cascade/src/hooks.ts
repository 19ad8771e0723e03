import type { Build, First, Page, Pipe, Source } from "@kit/core";
import type { DataFormat } from "./data-files.ts";

/** Global data from the config or a plugin. */
export interface GlobalData {
  /** A key, or a path such as `site.author`. */
  name: string;
  /** The value, or a function that gives it, perhaps asynchronously. */
  value: unknown;
}

declare module "@kit/core" {
  interface Hooks {
    /** The global data that does not come from files. */
    globalData: Pipe<GlobalData[], [build: Build]>;
    /** The formats of data files by extension, weakest first. */
    dataFormats: Pipe<Record<string, DataFormat>, [build: Build]>;
    /** A page's `date` as it was given, on its way to being read as a date. */
    date: Pipe<unknown, [page: Page]>;
    /** Call it for the date in the path of a page's file, if there is one. Synchronous. */
    dateInPath: First<Date, [page: Page]>;
    /** The date of a page that asks git for it and is not in git. With no answer, it is the file's. Synchronous. */
    uncommittedDate: First<Date, [page: Page]>;
    /** Call it to learn whether a plain build would leave a page out. It answers `true`, or nothing. Synchronous. */
    isDraft: First<boolean, [page: Page]>;
    /** The layouts that a value of `layout` stands for, innermost first. */
    layoutChain: First<Source[], [name: string, build: Build]>;
  }

  interface Core {
    /** Adds global data, which wins over that of the data folder. A function is called once in each build. */
    addGlobalData(name: string, value: unknown): void;
    /** Reads data files with these extensions, such as `ini, cfg`. */
    addDataFormat(extensions: string, format: DataFormat): void;
    /** Has a first go at each page's `date`. It answers with a date, with other text, or with nothing. */
    addDateParser(parse: (value: unknown, file: string) => unknown): void;
  }
}
