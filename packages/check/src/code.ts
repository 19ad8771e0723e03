const SCRIPT = /\.[cm]?[jt]sx?$/;
/** Group 1 is what holds no code though it looks as if it did. */
const TAGS =
  /(\{%-?\s*(raw|comment|verbatim)\s*-?%\}.*?\{%-?\s*end\2\s*-?%\}|\{#.*?#\}|<%#.*?%>)|\{\{.*?\}\}|\{%.*?%\}|<%.*?%>/gs;
const SAMPLES = /^[ \t>]*(```+|~~~+).*?^[ \t>]*\1|`[^`\n]+`/gms;
const FRONT_MATTER = /^---.*?^---/ms;
/** A key of an object, with a value that is written out. */
const DEFINITION = /(?<=[{,]\s*["']?)[\w$-]+(?=["']?:\s*(?:["'`\d[]|true|false|new ))/g;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

export function isScript(file: string): boolean {
  return SCRIPT.test(file);
}

/** A file's code, with all else blanked out so that positions stay. */
export function codeIn(text: string, file: string): string {
  if (/\.(?:pug|webc)$/.test(file)) return text.startsWith("---") ? text.replace(FRONT_MATTER, blank) : text;
  if (isScript(file)) return text.replace(/^\s*\/\/.*|^\s*\/\*[\s\S]*?\*\//gm, blank);
  let [code, from] = ["", 0];
  for (const { 0: tag, 1: isText, index } of withoutSamples(text, file).matchAll(TAGS)) {
    code += blank(text.slice(from, index)) + (isText ? blank(tag) : tag);
    from = index + tag.length;
  }
  return code;
}

/** Markdown's code is shown, and not run. */
export function withoutSamples(text: string, file: string): string {
  return /\.(?:md|markdown)$/.test(file) ? text.replace(SAMPLES, blank) : text;
}

/** To give a key a value is not to read it. */
export function withoutDefinitions(script: string): string {
  return script.replace(DEFINITION, blank);
}

/** Whether some code asks if a name has a value, or gives it a default or a value of its own. */
export function testsFor(name: string, code: string): boolean {
  const word = String.raw`(?<![\w$])${name.replace(/\W/g, "\\$&")}(?![\w$])`;
  const after = String.raw`["'\]]*\s*(?:\?|&&|\|\||!=|=(?!>)|\|\s*(?:default|d)\b|(?:or|and|is|if)\s)`;
  const before = String.raw`(?:\b(?:if|elif|elsif|unless|not|or|and|typeof)[\s(="']+|(?:!|&&)\s*)[\w$.?\[\]"']*`;
  return new RegExp(`${word}${after}|${before}${word}`).test(code);
}
