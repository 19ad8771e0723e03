import { posix } from "node:path";
import { after, type Build, type Element, escapeHtml, KitError, type Maybe, type Page, suggest } from "@kit/core";
import { isExternal, splitUrl } from "@kit/urls";
import type { Kind } from "./compiler.ts";
import { type Base, locate, neighbours } from "./locate.ts";
import { positionsIn } from "./maps.ts";
import type { Memory } from "./memory.ts";
import { isScript, isStylesheet, needsCompiling } from "./names.ts";
import { use, usedIn } from "./publish.ts";
import { type Answer, ask, type Question } from "./questions.ts";

/** What the elements of one page have said so far. */
interface Seen {
  /** The names in its import map. */
  external?: string[];
  /** The files that it links to. */
  linked: Set<string>;
}

/** Kept on the pass itself, since in a WeakMap every page's elements would outlive it. */
const SEEN = Symbol("assets");

const CLASSIC = /^(?:|(?:text|application)\/(?:x-)?(?:java|ecma|type)script)$/;

/** Points a `<link>` or `<script>` that names a source at the compiled file. */
export function visit(element: Element, page: Page, memory: Memory): Maybe<void> {
  const pass: { [SEEN]?: Seen } = element.pass;
  pass[SEEN] ??= { linked: new Set() };
  const seen = pass[SEEN];
  const attribute = element.tag === "link" ? "href" : "src";
  const url = element.get(attribute)?.trim();
  if (element.get("kit:ignore") !== undefined) return element.unset("kit:ignore");
  if (!url) return noteImportMap(element, seen);
  const kind = isExternal(url) ? undefined : kindOf(element);
  if (!kind) return undefined;
  const question = { ...questionOf(url, element, page), kind };
  if (!question.path) return undefined;
  if (kind === "module") question.external = seen.external;
  if (kind === "file") Object.assign(question, aboutPreload(element, question.path, page));
  const integrity = element.get("integrity");
  if (integrity !== undefined) question.integrity = /sha(?:256|512)/.exec(integrity)?.[0] ?? "sha384";
  return after(ask(question, page), (answer) => {
    if (!answer) return needsCompiling(question.path) ? refuseMissing(question, page) : undefined;
    element.set(attribute, inPage(answer.path, page));
    if (integrity !== undefined)
      answer.integrity ? element.set("integrity", answer.integrity[answer.path] as string) : element.unset("integrity");
    if (/typescript|s[ac]ss/i.test(element.get("type") ?? "")) element.unset("type");
    if (element.tag === "script") addCompanions(element, answer, page, seen);
    return use(answer.entry, page, memory);
  });
}

function kindOf(element: Element): Kind | undefined {
  if (element.tag === "script") {
    const type = element.get("type")?.trim().toLowerCase() ?? "";
    return type === "module" ? type : CLASSIC.test(type) ? "classic" : undefined;
  }
  const rel = element.get("rel")?.toLowerCase() ?? "";
  if (/(?:^|\s)stylesheet(?:\s|$)/.test(rel)) return "style";
  if (rel.includes("modulepreload")) return "module";
  if (!/preload|prefetch/.test(rel)) return undefined;
  const path = splitUrl(element.get("href") ?? "")[0];
  if (isStylesheet(path)) return "style";
  if (isScript(path))
    return siblingsOf(element, "script").some(
      (each) => each.get("src") === element.get("href") && kindOf(each) === "module",
    )
      ? "module"
      : "classic";
  return /^(?:font|image)$/i.test(element.get("as") ?? "") ? "file" : undefined;
}

function questionOf(url: string, element: Element, page: Page): Question {
  const [path] = splitUrl(url);
  if (!path.startsWith("/")) return { path, base: baseOf(element.origin) };
  // What the `asset` filter gave goes back to its source, to be compiled as this element needs it.
  const file = usedIn(page.build).byUrl.get(path)?.[1];
  return file ? { path: `./${encodeURIComponent(posix.basename(file))}`, base: [posix.dirname(file), "/"] } : { path };
}

export function baseOf({ source, url }: Page): Base {
  return [posix.dirname(source.path), url || "/"];
}

/** The elements of one name in the page, as far as they can be reached from another. */
function siblingsOf(element: Element, tag: string): Element[] {
  let top = element;
  while (top.parent) top = top.parent;
  const within = (holder: Element, depth: number): Element[] =>
    holder.children.flatMap((each) => (each.tag === tag ? [each] : depth > 0 ? within(each, depth - 1) : []));
  return within(top, top.tag === "html" ? 1 : 0);
}

/** A preload is of use only at the URL that will be asked for, and only what a stylesheet names is hashed. */
function aboutPreload(element: Element, path: string, page: Page): Partial<Question> {
  const isInline = (): boolean =>
    siblingsOf(element, "style").some((style) => style.text.includes(posix.basename(path)));
  if (element.get("as")?.toLowerCase() === "font" && !isInline()) return { orCopy: true };
  const sheets = siblingsOf(element, "link").filter((link) => /\bstylesheet\b/i.test(link.get("rel") ?? ""));
  const urls = sheets.map((link) => link.get("href") ?? "").filter((url) => url && !isExternal(url));
  return { orCopy: true, ifNamedBy: urls.map((url) => ({ ...questionOf(url, element, page), kind: "style" })) };
}

function noteImportMap(element: Element, seen: Seen): void {
  if (element.get("type") !== "importmap") return;
  try {
    const names = Object.keys(JSON.parse(element.text).imports ?? {});
    seen.external = names
      .filter((name) => !/^[./]/.test(name))
      .map((name) => name.replace(/\/$/, "/*"))
      .sort();
  } catch {
    // The browser reports it.
  }
}

/** Links to the CSS that a script imports, and preloads its chunks. */
function addCompanions(
  script: Element,
  { styles, preloads = [], integrity }: Answer,
  page: Page,
  { linked }: Seen,
): void {
  if (!styles && preloads.length === 0) return;
  const shared = ["crossorigin", "nonce"].flatMap((name) =>
    script.get(name) === undefined ? [] : ` ${name}="${escapeHtml(script.get(name) as string)}"`,
  );
  const link = (rel: string, path: string): string => {
    if (linked.has(path)) return "";
    linked.add(path);
    const hash = integrity ? ` integrity="${integrity[path]}"` : "";
    return `<link rel="${rel}" href="${escapeHtml(inPage(path, page))}"${hash}${shared.join("")}>`;
  };
  const links =
    preloads.map((path) => link("modulepreload", path)).join("") + (styles ? link("stylesheet", styles) : "");
  // At the end of the head, styles hold up the first paint, and come after the site's own.
  let top = script;
  while (top.parent && top.parent.tag !== "template") top = top.parent;
  const head = top.tag === "head" ? top : top.children.find(({ tag }) => tag === "head");
  if (head) head.append(links);
  else script.wrap(links, "");
}

/** The URL of a file of the output, with the path prefix unless Eleventy's base plugin is about to add it. */
export function inPage(path: string, page: Page): string {
  const { build } = page;
  const prefix = build.value("the prefix of assets", () => (addsPrefix(build, page) ? "/" : build.settings.pathPrefix));
  return prefix.get() + path;
}

function addsPrefix({ functions }: Build, page: Page): boolean {
  const withBase = functions.list("filter").get("htmlBaseUrl");
  return withBase !== undefined && withBase.run.call({ kitPage: page } as never, "/a") !== "/a";
}

/** A browser can do nothing with a path to a Sass or TypeScript file, so it is a mistake if there is none. */
export function refuseMissing({ path, base }: Question, page: Page): void {
  const { build } = page;
  if (build.outputAt(path.slice(1)) || locate(build, path, base)) return;
  const hint =
    suggest(path, neighbours(build, path, base)) ??
    "A path with / in front is from the input folder, and any other from the page.";
  throw new KitError("asset-not-found", `There is no file ${path}.`, { ...placeOf(path, page), hint });
}

/** Rendering keeps no positions, so this looks for the path in the page's source, and then in the includes. */
function placeOf(
  path: string,
  { source, build: { files, settings, templates } }: Page,
): { file?: string; line?: number; column?: number } {
  const includes = [settings.layouts, settings.includes]
    .filter((folder) => folder !== settings.input)
    .flatMap((folder) => files.walk(folder));
  for (const file of [source.path, ...includes.filter((each) => templates.match(each))]) {
    const text = source.virtual && file === source.path ? "" : files.text(file);
    const index = text.indexOf(path);
    if (index < 0) continue;
    const [line, column] = positionsIn(text)(index);
    return { file, line, column };
  }
  return {};
}
