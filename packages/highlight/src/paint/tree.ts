import type { LanguageRegistration, RegexEngine, ShikiTransformer, ThemeRegistrationResolved } from "shiki";
import { type Block, lineClasses } from "../info.ts";
import { shikiCore } from "./catalogue.ts";
import { LONGEST_LINE } from "./lines.ts";

/** Gives a function that has Shiki make a block by way of a tree of elements, which transformers need. */
export function treePainter(
  lang: string,
  langs: LanguageRegistration[],
  engine: RegexEngine,
  themes: ThemeRegistrationResolved[],
  transformers: ShikiTransformer[],
): (block: Block) => string {
  const highlighter = shikiCore().createHighlighterCoreSync({ engine, themes, langs, warnings: false });
  const [light = {}, dark] = themes;
  const colours = dark ? { themes: { light, dark }, defaultColor: "light-dark()" } : { theme: light };
  return (block) =>
    highlighter.codeToHtml(block.code, {
      ...colours,
      lang,
      meta: { __raw: block.meta },
      // Shiki would give up on a slow line, and a busy machine would get other output.
      tokenizeTimeLimit: 0,
      tokenizeMaxLineLength: LONGEST_LINE,
      transformers: [markup(block), ...transformers],
    });
}

function markup(block: Block): ShikiTransformer {
  const classes = lineClasses(block, block.code.split("\n").length);
  // Shiki repeats each colour in variables, and leaves italics and bold to a stylesheet that reads others.
  const settle = ({ properties }: { properties: Record<string, unknown> }): void => {
    if (typeof properties.style !== "string") return;
    const rules = properties.style.split(";").map((rule) => rule.replace(/^--shiki-light-(?=font|text)/, ""));
    properties.style = rules.filter((rule) => !rule.startsWith("--shiki-")).join(";");
  };
  return {
    pre: settle,
    span: settle,
    code(node) {
      if (block.language) this.addClassToHast(node, `language-${block.language}`);
    },
    line(node, line) {
      const names = classes[line - 1];
      if (names) this.addClassToHast(node, names);
    },
  };
}
