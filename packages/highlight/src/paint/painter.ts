import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { createEngines } from "../engine/scanner.ts";
import { type Block, lineClasses } from "../info.ts";
import type { Settings } from "../options.ts";
import { Languages, loadThemes } from "./catalogue.ts";
import { escapeAttribute } from "./escape.ts";
import { linePainter, plainSpan } from "./lines.ts";
import { Palette } from "./palette.ts";
import { treePainter } from "./tree.ts";

const require = createRequire(import.meta.url);

/** Makes a block's `<pre>`. An unknown language is taken for plain text. */
export type Painter = (block: Block) => string;

/** Loads what colouring needs. The pool's threads start here too, so nothing in this folder imports the core. */
export default async function openPainter(settings: Settings): Promise<Painter> {
  const engineFor = createEngines(await createOnigurumaEngine(readFileSync(require.resolve("shiki/onig.wasm"))));
  const languages = new Languages(settings);
  const themes = loadThemes(settings);
  const palette = new Palette(themes);

  const create = (name: string, needed: string[]): Painter => {
    const grammars = languages.load(needed);
    const engine = engineFor(grammars);
    if (settings.transformers.length > 0 || name === "ansi")
      return treePainter(name, grammars, engine, themes, settings.transformers);
    const paintLines =
      name === "text" ? (lines: string[]) => lines.map(plainSpan) : linePainter(name, grammars, engine, palette);
    return (block) => assemble(block, paintLines(linesOf(block.code)), palette);
  };
  const painters = new Map<string, Painter>();
  return (block) => {
    const name = languages.resolve(block.language) ?? "text";
    const needed = languages.neededFor(block.code, name);
    const key = needed.join();
    const painter = painters.get(key) ?? create(name, needed);
    painters.set(key, painter);
    return painter(block);
  };
}

/**
 * Code that was cut from a document with one curly quote has two bytes to a character, as would all that is made from it,
 * and V8 compiles a pattern again for such text. A copy has one byte where it can, and lets go of the document.
 */
function linesOf(code: string): string[] {
  return Buffer.from(code).toString().split(/\r?\n/);
}

function assemble(block: Block, lines: string[], palette: Palette): string {
  const classes = lineClasses(block, lines.length);
  const code = lines.map(
    (line, index) => `<span class="line${classes[index] ? ` ${classes[index]}` : ""}">${line}</span>`,
  );
  const language = block.language && ` class="language-${escapeAttribute(block.language)}"`;
  return `${palette.pre}<code${language}>${code.join("\n")}</code></pre>`;
}
