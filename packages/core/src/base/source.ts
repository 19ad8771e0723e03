import type { Data } from "./objects.ts";

/** What a template renders to. */
export type Content = string | Uint8Array;

/** A page's or layout's file, once read. */
export interface Source {
  /** From the project's folder. */
  readonly path: string;
  /** The name of the engine that its extension belongs to. */
  readonly engine: string;
  /** Its path from the input folder, without the extension: `posts/hello`. */
  readonly stem: string;
  /** Whether it was added by a plugin or the config, and is not on disk. */
  readonly virtual: boolean;
  /** Its own data, such as its front matter. */
  data: Data;
  body: string;
  /** The line of the file that `body` starts on. */
  line: number;
}
