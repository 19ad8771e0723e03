import { posix } from "node:path";
import type { Data, Maybe } from "@kit/core";
import { type Callback, type Loose, load } from "../library.ts";

interface Entry {
  name?: string;
  fn: Callback;
  priority: number;
  enabled: Callback;
  options?: object;
}

interface EntryOptions extends Partial<Pick<Entry, "name" | "priority" | "enabled">> {
  pluginOptions?: object;
}

/** An element as PostHTML has it. */
export interface Node {
  tag: string | false;
  attrs?: Record<string, string>;
  content?: (Node | string)[];
}

/**
 * `eleventyConfig.htmlTransformer`. Plugins are written against PostHTML's tree, and PostHTML writes all markup anew in
 * its own way, so Kit's HTML pass could not give the same bytes. It is loaded only for a site that uses it.
 */
export class HtmlTransformer {
  static SUPPORTS_PLUGINS_ENABLED_CALLBACK = true;
  /** By the extension of the output, highest priority first. */
  plugins: Record<string, Entry[]> = {};
  callbacks: Record<string, Entry[]> = {};
  posthtmlProcessOptions = {};

  addPosthtmlPlugin(extensions: string, plugin: Callback, options?: EntryOptions): void {
    add(this.plugins, extensions, plugin, options);
  }

  addUrlTransform(extensions: string, transform: Callback, options?: EntryOptions): void {
    add(this.callbacks, extensions, transform, options);
  }

  remove(extensions: string, unwanted: (entry: Entry) => boolean): void {
    for (const table of [this.plugins, this.callbacks]) {
      for (const each of extensions.split(",")) table[each] = (table[each] ?? []).filter((entry) => !unwanted(entry));
    }
  }

  setPosthtmlProcessOptions(options: object): void {
    Object.assign(this.posthtmlProcessOptions, options);
  }

  /** @internal Whether it has anything to do for any page. */
  mayTransform(): boolean {
    const some = (table: Record<string, Entry[]>): Entry[] => Object.values(table).flat();
    return some(this.callbacks).length > 0 || some(this.plugins).some(({ enabled }) => enabled());
  }

  transformContent(outputPath: string | false, content: string, context: Data): Maybe<string> {
    const extension = posix.extname(outputPath || "").slice(1);
    const plugins = (this.plugins[extension] ?? []).filter(({ enabled }) => enabled());
    const callbacks = (this.callbacks[extension] ?? []).filter(({ enabled }) => enabled(context));
    if (plugins.length + callbacks.length === 0) return content;
    const steps = plugins.map(({ fn, options }) => fn({ ...context, ...options }));
    const each: Callback = (url, where) => callbacks.reduce((last, { fn }) => fn.call(context, last, where), url);
    return process(content, callbacks.length > 0 ? [...steps, urlStep(each)] : steps, this.posthtmlProcessOptions);
  }
}

function add(table: Record<string, Entry[]>, extensions: string, fn: Callback, given: EntryOptions = {}): void {
  const { name, priority = 0, enabled = () => true, pluginOptions: options } = given;
  for (const extension of (extensions || "").split(",")) {
    const entries = [...(table[extension] ?? []), { name, fn, priority, enabled, options }];
    table[extension] = entries.sort((a, b) => b.priority - a.priority);
  }
}

function urlStep(change: Callback): unknown {
  return load("@11ty/posthtml-urls")({
    eachURL: (url: string, attribute: string, tag: string) => change(url, { attribute, tag }),
  });
}

async function process(markup: string, steps: unknown[], options = {}): Promise<string> {
  return (await load("posthtml")(steps).process(markup, options)).html;
}

/** Markup with each of its URLs changed. */
export function changeUrls(markup: string, change: (url: string) => string): Promise<string> {
  return process(markup, [urlStep(change)]);
}

/** A step for `addPosthtmlPlugin` that visits the elements of a selector. What `visit` gives takes an element's place. */
export function visiting(selector: string, visit: (node: Node) => Node | false): (tree: Loose) => void {
  const helper = load("posthtml-match-helper");
  return (tree) => void tree.match((helper.default ?? helper)(selector), visit);
}

/** The text in an element, less that of the elements that `skip` names. */
export function textOf(node: Node, skip?: (node: Node) => boolean): string {
  if (skip?.(node)) return "";
  const textIn = (part: Node | string): string =>
    typeof part === "string" ? part : Array.isArray(part?.content) ? textOf(part, skip) : "";
  return [node.content ?? []].flat().map(textIn).join("");
}
