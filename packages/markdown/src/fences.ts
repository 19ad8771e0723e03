/** A fenced block's code, with its last line break, and the text after its opening fence. */
export interface CodeBlock {
  code: string;
  info: string;
}

const FENCE = /^( *)(`{3,}(?!.*`)|~{3,})(.*)\n([\s\S]*?)^ *\2[`~]*[ \t]*$/gm;

/** A quick guess at a document's fenced blocks, made without parsing it. It misses those in quotations. */
export function guessBlocks(text: string): CodeBlock[] {
  if (!text.includes("```") && !text.includes("~~~")) return [];
  return Array.from(text.matchAll(FENCE), ([, indent = "", , info = "", code = ""]) => ({
    code: indent ? code.replace(new RegExp(`^ {1,${indent.length}}`, "gm"), "") : code,
    info: info.trim().replace(/\s+/, " "),
  }));
}
