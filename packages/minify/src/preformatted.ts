import type {} from "@kit/contracts";
import type { Build, Context, Core, Page } from "@kit/core";
import { decodePath, isExternal, splitUrl } from "@kit/urls";
import type { Savings } from "./savings.ts";

/** The start tags of elements whose white space shows, or is read by a script, whatever the site's CSS says. */
const ALWAYS = [
  "^<(?:pre|code|listing)[\\s>]",
  "white-?space[\\w-]*(?::\\s*|-)(?:pre|break-spaces)",
  "\\s(?:xml:space|contenteditable|data-markdown)\\b|\\sclass=[^=]*\\b(?:mermaid|math|katex|plantuml)",
  // A custom element has styles of its own.
  "^<\\w+-",
];

const KEEPING = /white-space(?:-collapse)?\s*:\s*(?:pre|break-spaces|var\(|\$)|@apply[^;{}]*whitespace-(?:pre|break)/i;
const STYLESHEET = /\.(?:p?css|s[ac]ss|less|styl)$/i;

/** No template is in this language, so none sees the filter. */
const ENGINE = "minify";
const FILTER = "preformattedBy";

/** Pages ask through a filter that rebuilds replay, so that an edit to a stylesheet renders none of them. */
export function answerForStylesheets(core: Core): void {
  function filter(this: Context, urls: string, ...compiled: string[]): string {
    const { build } = this.kitPage;
    const compute = (): string => {
      const patterns = [
        ...inSources(build),
        ...urls.split("\n").flatMap((url) => inCopy(url, build)),
        ...compiled.flatMap((name) => patternsIn(build.hooks.first("stylesheet", name, build) as string)),
      ];
      return [...new Set(patterns)].sort().join("|");
    };
    // A rebuild keeps a `dataValue` that comes out the same, and then need not ask for each page.
    return build.dataValue(`the preformatted elements with ${urls} ${compiled}`, compute).get();
  }
  core.addFilter(FILTER, filter, { engine: ENGINE, replay: true });
}

/** Matches the start tags of a page's elements in which white space may show. */
export function keepsSpaces({ links, styles }: Savings, page: Page): RegExp {
  const { build } = page;
  const filter = build.value("the filter of minify", () => build.functions.list("filter", ENGINE).get(FILTER)).get();
  const base = `http://site.invalid${build.prefixed(page.url || "/")}`;
  const pathOf = (url: string): string[] | string =>
    isExternal(url) ? [] : url.startsWith("/") ? url : URL.canParse(url, base) ? new URL(url, base).pathname : [];
  const compiled = (build.hooks.first("stylesheets", page) ?? []) as string[];
  const linked = filter?.run.call(
    { kitPage: page } as Context,
    links.flatMap(pathOf).join("\n"),
    ...compiled,
  ) as string;
  return new RegExp([...ALWAYS, linked || [], ...styles.map(inStyle)].flat().join("|"), "i");
}

/** Most pages have the same inline styles, so the latest answers are remembered. */
const known = new Map<string, string[]>();
const MOST_KNOWN = 64;

function inStyle(css: string): string[] {
  if (known.size === MOST_KNOWN) known.clear();
  const patterns = known.get(css) ?? patternsIn(css);
  known.set(css, patterns);
  return patterns;
}

/** A stylesheet may be made by a template or another tool, so all of the site's count. */
function inSources(build: Build): string[] {
  const { files, settings } = build;
  const compute = (): string[] =>
    [
      ...build.inputFiles,
      ...(files.inside(settings.input, settings.includes) === undefined ? files.walk(settings.includes) : []),
    ]
      .filter((file) => STYLESHEET.test(file))
      .flatMap((file) => patternsIn(files.bytes(file).toString(), /\.(?:sass|styl)$/i.test(file)));
  return build.value("the preformatted elements of the site's stylesheets", compute).get();
}

/** A rule may copy a stylesheet from outside the input folder. */
function inCopy(url: string, build: Build): string[] {
  const path = decodePath(splitUrl(url)[0].replace(build.settings.pathPrefix, "").replace(/^\//, ""));
  const from = path && build.outputAt(path)?.from;
  return from ? patternsIn(build.files.bytes(from).toString()) : [];
}

/** A pattern for each selector whose rule keeps white space. It errs towards matching too many start tags. */
function patternsIn(css: string, isIndented = false): string[] {
  if (!KEEPING.test(css)) return [];
  const patterns: string[] = [];
  const open: { selectors: string; indent: number }[] = [];
  const bare = css.replace(/\/\*[\s\S]*?\*\/|^[ \t]*\/\/.*/gm, "").replace(/"[^"\n]*"|'[^'\n]*'|#\{[^{}]*\}/g, "");
  for (const [, text = "", end] of bare.matchAll(isIndented ? /(.*\S)()/g : /([^{};]*)([{};]|$)/g)) {
    const indent = text.search(/\S/);
    while (isIndented && (open.at(-1)?.indent ?? -1) >= indent) open.pop();
    if (KEEPING.test(text) && end !== "{") patterns.push(...patternsOf(open.map(({ selectors }) => selectors.trim())));
    if (end === "{" || isIndented) open.push({ selectors: text, indent });
    else if (end === "}") open.pop();
  }
  return patterns;
}

/** `rules` are the selectors and at-rules around a declaration, outermost first. */
function patternsOf(rules: string[]): string[] {
  const [rule, outer] = [rules.at(-1), rules.slice(0, -1)];
  // A mixin may be used anywhere.
  if (rule === undefined || /^(?:@mixin|[%=])/.test(rule)) return ["^<"];
  if (rule.startsWith("@")) return patternsOf(rule.startsWith("@utility") ? [rule.replace(/@utility\s+/, ".")] : outer);
  const unwrapped = rule
    .replace(/^\s*:(?:is|where)\(([^()]*)\)\s*$/, "$1")
    .replace(/:(?:is|where)\(([^(),]*)\)/g, "$1");
  const selectors = unwrapped.replace(/\((?:[^()]|\([^()]*\))*\)/g, "").split(",");
  return selectors.flatMap((selector) => {
    if (/(?:^|[\s>])(?:pre|code|textarea)(?![\w-])[^+~]*$|:(?:before|after|marker|placeholder)\b/.test(selector))
      return [];
    const subject = selector
      .trim()
      .split(/[\s>+~]+(?![^[]*\])/)
      .at(-1) as string;
    const [, sign, name] = /([.#&[])([\w-]+)/.exec(subject) ?? /^()([a-z][\w-]*)/i.exec(subject) ?? [];
    if (!name) return subject.startsWith("&") ? patternsOf(outer) : ["^<"];
    return sign === "" ? `^<${name}[\\s>]` : sign === "&" ? name : `[\\s"'=]${name}(?![\\w-])`;
  });
}
