import type { Maybe } from "../base/maybe.ts";
import type { Data } from "../base/objects.ts";
import type { Content } from "../base/source.ts";
import type { Build, Page } from "../base/stand-ins.ts";

/** A compiled template. Rendering to `undefined` means that the file makes no page. */
export interface Render {
  (data: Data, page: Page): Maybe<Content | undefined>;
  /** Set if it is quick and runs none of the site's code, so that its result need not be kept. */
  pure?: boolean;
}

/** Where a template's text comes from. */
export interface Template {
  build: Build;
  /** From the project's folder. */
  file: string;
  /** The line of the file that the text starts on. */
  line: number;
  /** Set when the result is a value, not markup, so that nothing in it is to be escaped. */
  plain?: boolean;
}

/** A template language. */
export interface Engine {
  /** Turns text into a function that renders it. */
  compile(text: string, template: Template): Maybe<Render>;
  /** The file extensions that are pages in this language, without the dot. Default: the engine's name. */
  extensions?: string[];
  /** The extension of the files that it makes. Default: `html` */
  outputExtension?: string;
  /** An engine that renders the text first, if the site has it. */
  pre?: string;
  /** An engine that also renders strings in its pages' data, such as permalinks, if the site has it. */
  values?: string;
  /** `false` if its pages never take a layout. */
  layouts?: boolean;
  /** `false` if the engine loads its files itself, as modules for instance. */
  read?: boolean;
  /** Whether text has any of its syntax. Text with none skips the engine. Permalinks and computed strings need this. */
  hasSyntax?(text: string, build: Build): boolean;
  /** Escapes text so that this engine passes it through as it is, on the same lines. */
  verbatim?(text: string): string;
  /** Readies text for the engine, named `pre`, that runs before this one. */
  protect?(text: string, pre: string, build: Build): string;
  /** Whether that engine has anything to do in a text, apart from what `protect` hides from it. */
  needsPre?(text: string, pre: string, build: Build): boolean;
}
