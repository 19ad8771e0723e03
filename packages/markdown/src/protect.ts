import type { Build } from "@kit/core";

/** A fence in a quotation ends with the quotation, closed or not. */
const QUOTED_FENCE = String.raw`^ {0,3}>[ \t>]*(?<mark>\x60{3,}(?!.*\x60)|~{3,}).*(?:\n {0,3}>(?![ \t>]*\k<mark>).*)*(?:\n {0,3}>.*)?`;
const FENCE = String.raw`^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?(?:(?<ticks>\x60{3,})[^\x60\n]*|(?<tildes>~{3,}).*)\n[^]*?(?:^[ \t>]*\k<ticks>\k<tildes>(?:(?<=\x60)\x60*|(?<=~)~*)[ \t]*$|(?![^]))`;
const NEW_BLOCK = String.raw`[ \t]*(?:\n|(?:[-*+]|\d+[.)]|#{1,6})[ \t]|\x60{3}|~{3})`;
const SPAN = String.raw`(?<![\\\x60])(?<run>\x60+)(?!\x60)(?:[^\n]|\n(?!${NEW_BLOCK}))*?(?<!\x60)\k<run>(?!\x60)`;
const SCRIPT = String.raw`^[ \t]*<script[\s>][^]*?(?:</script>|(?![^]))`;
/** What is never closed runs to the end, so that the text is searched once and not once for each opening. */
const SYNTAX = String.raw`\{%[^]*?(?:%\}|(?![^]))|\{\{.*?(?:\}\}|$)`;
const RAW_TAG = /\{%-?\s*(?:end)?(?:raw|verbatim)\s*-?%\}/g;

/** Escapes the template syntax in Markdown's code, so that the engine before Markdown leaves it as typed. */
export function protectCode(text: string, pre: string, build: Build): string {
  const { verbatim } = build.templates.engine(pre);
  if (!verbatim || !/`|~~~/.test(text)) return text;
  let inRaw = false;
  return text.replace(scannerFor(pre, build), (found: string, ...rest) => {
    const { fence, span } = rest.at(-1) as Record<string, string | undefined>;
    const tags = found.match(RAW_TAG) ?? [];
    // One raw tag alone in a span is being talked about; anywhere else, raw tags are meant.
    if (span && tags.length === 1 && !inRaw) return verbatim(found);
    const keep = (part = ""): string => (inRaw || !(fence ?? span) ? part : verbatim(part));
    return found.split(RAW_TAG).reduce((done, part, index) => {
      const tag = tags[index - 1] ?? "";
      if (tag) inRaw = !tag.includes("end");
      return done + tag + keep(part);
    }, "");
  });
}

/** Finds code, and also scripts and template syntax, since a backtick inside those starts no code. */
function scannerFor(pre: string, build: Build): RegExp {
  const make = (): RegExp => {
    const asTyped = [...build.functions.list("paired shortcode", pre)].filter(([, { verbatim }]) => verbatim);
    const bodies = asTyped.map(([name]) => String.raw`\{%-?\s*${name}\b[^]*?\{%-?\s*end${name}\s*-?%\}`);
    return new RegExp(
      [`(?<fence>${QUOTED_FENCE}|${FENCE})`, `(?<span>${SPAN})`, ...bodies, SCRIPT, SYNTAX].join("|"),
      "gm",
    );
  };
  return build.value(`the code scanner for ${pre}`, make).get();
}
