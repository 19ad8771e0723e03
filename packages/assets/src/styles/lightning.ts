import { createRequire } from "node:module";
import { KitError } from "@kit/core";
import type * as Lightning from "lightningcss";
import { sentence } from "../esbuild.ts";
import type { Job } from "../job.ts";
import { type Code, originOf } from "../maps.ts";
import { isVendored } from "../names.ts";
import { browsersOf } from "../targets.ts";

const require = createRequire(import.meta.url);
const lightning = (): typeof Lightning => require("lightningcss");

/** What Lightning CSS does not know, but keeps as it is. */
const UNKNOWN = /^(?:AtRuleInvalid|UnsupportedPseudo\w*|Deprecated\w*)$/;
/** What was written to be read only by old versions of Internet Explorer, such as `*zoom: 1`. */
const HACK = /^\s*[*#+$][\w-]+\s*:|\\[09]|progid:|expression\(/;

/** Throws at the first syntax error in the site's own code. Others' errors are passed over, as a browser would. */
export function checkSyntax(job: Job, code: Code): void {
  if (isVendored(code.file)) return;
  const { warnings } = lightning().transform({
    filename: code.file,
    code: Buffer.from(code.text),
    errorRecovery: true,
  });
  const lines = warnings.length > 0 ? code.text.split(/\r\n|[\n\r\f]/) : [];
  for (const { type, value, message, loc } of warnings) {
    if (UNKNOWN.test(type) || UNKNOWN.test(value?.type)) continue;
    // It reports the end of a declaration, which may be on the next line.
    const before = `${lines[loc.line - 2]?.slice(-200) ?? ""}\n${lines[loc.line - 1]?.slice(Math.max(0, loc.column - 400), loc.column - 1)}`;
    const place = originOf(code, loc.line, loc.column);
    if (HACK.test(before.split(/[{;]/).at(-1) as string) || isVendored(place.file)) continue;
    const plain = message.replace(/\b[A-Z]\w+\((".*"|'.*')\)/, "$1");
    const hint = type === "UnexpectedImportRule" ? "Move it to the top, above any import of Tailwind too." : undefined;
    throw new KitError("invalid-style", sentence(plain), { ...job.place(place), hint });
  }
}

/** Gives the classes of a CSS module names that rest on its path. */
export function scopeClasses(job: Job, { file, text }: Code): { css: string; exports: Lightning.CSSModuleExports } {
  const { code, exports } = lightning().transform({
    filename: job.build.files.path(file),
    code: Buffer.from(text.replace(PREFIXED_LAST, "$1$4$3$2")),
    cssModules: { pattern: "[local]_[hash]" },
    errorRecovery: true,
  });
  return { css: code.toString(), exports: exports ?? {} };
}

/** Rewrites a whole stylesheet for the site's browsers, and minifies it. */
export function finishCss(job: Job, css: string, map?: string): { css: string; map: string | undefined } {
  const { transform, browserslistToTargets, Features } = lightning();
  const { browsers, chosen } = browsersOf(job);
  const result = transform({
    filename: "styles.css",
    code: Buffer.from(css.replace(PREFIXED_LAST, "$1$4$3$2")),
    targets: browserslistToTargets(browsers),
    // Their stand-ins do something else: `:dir()` would go by language, and `light-dark()` miss a scheme set in HTML.
    exclude: Features.DirSelector | (chosen ? 0 : Features.LightDark),
    drafts: { customMedia: css.includes("@custom-media") },
    minify: job.options.minify,
    errorRecovery: true,
    sourceMap: map !== undefined,
    inputSourceMap: map,
  });
  const made = result.code.toString();
  // It keeps a licence only at the very start, and esbuild has moved them all to the end.
  const licences = (css.match(/^\/\*![\s\S]*?\*\//gm) ?? []).filter((licence) => !made.includes(licence));
  return { css: [made, ...licences].join("\n"), map: result.map?.toString() };
}

/** Given these two in this order, Lightning CSS keeps only the prefixed one, which Chrome does not know. */
const PREFIXED_LAST = /([{;]\s*)(backdrop-filter:[^;{}]+)(;(?:[^;{}]+;)*?\s*)(-webkit-backdrop-filter:[^;{}]+)/g;
