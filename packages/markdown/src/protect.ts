import type { Build } from "@kit/core";

const FENCE = String.raw`^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?(?:(?<ticks>\x60{3,})[^\x60\n]*|(?<tildes>~{3,}).*)\n[^]*?(?:^[ \t>]*\k<ticks>\k<tildes>(?:(?<=\x60)\x60*|(?<=~)~*)[ \t]*$|(?![^]))`;
const SPAN = String.raw`(?<![\\\x60])(?<run>\x60+)(?!\x60)(?:[^\n]|\n(?![ \t]*\n))*?(?<!\x60)\k<run>(?!\x60)`;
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

/** Finds code, and also template syntax, since a backtick inside that starts no code. */
function scannerFor(pre: string, build: Build): RegExp {
  const make = (): RegExp => {
    const asTyped = [...build.functions.list("paired shortcode", pre)].filter(([, { verbatim }]) => verbatim);
    const bodies = asTyped.map(([name]) => String.raw`\{%-?\s*${name}\b[^]*?\{%-?\s*end${name}\s*-?%\}`);
    return new RegExp(
      [`(?<fence>${FENCE})`, `(?<span>${SPAN})`, ...bodies, String.raw`\{%[^]*?%\}|\{\{.*?\}\}`].join("|"),
      "gm",
    );
  };
  return build.value(`the code scanner for ${pre}`, make).get();
}
