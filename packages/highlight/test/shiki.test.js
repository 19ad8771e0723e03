import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as fc from "fast-check";
import { createHighlighter } from "shiki";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { expect, test } from "vitest";
import { createEngines } from "../src/engine/scanner.ts";
import { readBlock } from "../src/info.ts";
import { defaults } from "../src/options.ts";
import openPainter from "../src/paint/painter.ts";

const own = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8").slice(0, 2500);

const SAMPLES = {
  ts: own("packages/highlight/src/engine/translate.ts"),
  js: `${own("packages/highlight/test/frames.test.js")}\nconst größe = f("“a”", 😀) // 中文\r\n`,
  json: own("package.json"),
  yaml: "a: &x |\n  text\n\n  more\nb: [*x, {c: 'é'}] # d\n? e\n: - 1.5\n",
  bash: 'cat <<-EOF | grep "$HOME"\n\t$(date) EOF\n\tEOF\nfor a in *.md; do echo `ls`; done',
  console: "$ echo $A 'b'\nb\n$ echo 'open",
  rust: "#[derive(Debug)]\nfn f<'a>(a: &'a str) -> u8 {\n  let b = r#\"x\n}\n\"#;\n}\n/*\n}\n*/",
  python: 'def f(a, *b):\n    """Doc\n\n    pass\n    """\n    pass\n    return f"{a!r:>3}"',
  go: "func F[T any](a []T) (int, error) {\n\treturn g[T](a), nil\n}",
  toml: '[a]\nb = """\nc\n"""\nd = [true, { e = 1979-05-27 }]',
  html: '<style>a:hover > b { top: 1px }</style>\n<script type="module">f(1 < 2)</script>\n<p class="a">&amp;</p>',
  md: "# A *b* ~~c d~~\n\n> [e f](g)\n> **h**\n\n- i\n\n```ini\nj = 1\n```\n",
  text: "<a> & b\n\n  c",
  ini: `a = 1\nb = ${"c".repeat(5000)}\nd = 2`,
};

/** Shiki leaves the first theme's font, and a copy of each colour, in variables. Kit applies the one and drops the other. */
const settled = (html) =>
  html.replace(/style="([^"]*)"/g, (_, style) => {
    const rules = style.split(";").map((rule) => rule.replace(/^--shiki-light-(?=font|text)/, ""));
    return `style="${rules.filter((rule) => !rule.startsWith("--shiki-")).join(";")}"`;
  });

const THEMES = [defaults.theme, { light: "solarized-light", dark: "dracula" }, "one-dark-pro"];
const painters = await Promise.all(THEMES.map((theme) => openPainter({ ...defaults, theme })));

test.for(Object.keys(SAMPLES))("%s comes out as Shiki makes it", { timeout: 120_000 }, async (lang) => {
  const themes = THEMES.flatMap((theme) => (theme.light ? Object.values(theme) : theme));
  const shiki = await createHighlighter({ themes, langs: lang === "md" ? [lang, "ini"] : [lang] });
  for (const [index, theme] of THEMES.entries()) {
    const colours = theme.light ? { themes: theme, defaultColor: "light-dark()" } : { theme };
    const options = { ...colours, lang, tokenizeTimeLimit: 0, tokenizeMaxLineLength: 5000 };
    const html = settled(shiki.codeToHtml(SAMPLES[lang], options)).replace("<code>", `<code class="language-${lang}">`);
    // The second time, its lines are remembered.
    for (const _ of [1, 2]) expect(painters[index](readBlock(SAMPLES[lang], lang, false, new Set([lang])))).toBe(html);
  }
  shiki.dispose();
});

const oniguruma = await createOnigurumaEngine(readFileSync(createRequire(import.meta.url).resolve("shiki/onig.wasm")));

test("the engine finds what Oniguruma finds, for any pattern", { timeout: 120_000 }, async () => {
  const atoms = String.raw`a b ab A . \w \s \W \h [ab] [^a] [[:upper:]] [a-c&&[^b]] \x20 é \n \.`.split(" ");
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((each) => each.join("|")),
    branch: fc.array(tie("part"), { maxLength: 3 }).map((each) => each.join("")),
    part: fc.oneof(
      { maxDepth: 3, depthIdentifier: "part" },
      fc.tuple(fc.constantFrom(...atoms), tie("count")).map((each) => each.join("")),
      fc.constantFrom(...String.raw`^ $ \b \B \G \A (?<=a) (?<!b) (?<=\Ga) (?<!\w) (?<=(a)|(\w))`.split(" ")),
      fc
        .tuple(fc.constantFrom("(", "(", "(?:", "(?>", "(?i:", "(?-im:"), tie("pattern"), tie("count"))
        .map(([a, b, c]) => `${a}${b})${c}`),
      fc.tuple(fc.constantFrom("(?=", "(?!"), tie("pattern")).map(([a, b]) => `${a}${b})`),
    ),
    count: fc.constantFrom("", "", "", "?", "*", "+", "??", "*?", "+?", "*+", "++", "?+", "{2}", "{1,2}", "{,2}?"),
  }));
  const text = fc.string({ unit: fc.constantFrom(..."aaabbA c."), maxLength: 8 });
  const line = fc.tuple(text, fc.constantFrom("\n", "\n", "", "é\n")).map((each) => each.join(""));
  const engineFor = createEngines(oniguruma);
  const groups = fc.subarray([1, 2, 3, 4]);
  const check = (patterns, lines, read) => {
    // Long patterns capture only the groups that their rules read.
    const long = patterns.map((each) => `(?:${each})${"(?!Z)".repeat(12)}`);
    const captures = Object.fromEntries(read.map((number) => [number, { name: "a" }]));
    const engines = [oniguruma, engineFor([{ patterns: long.map((match) => ({ match, captures })) }])];
    // Given a pattern that it refuses, such as a repeated anchor, Oniguruma does not even find the empty one.
    fc.pre(oniguruma.createScanner([...long, ""]).findNextMatchSync("a", 0, 0) !== null);
    expect(matches(engines[1], long, lines, read)).toEqual(matches(engines[0], long, lines, read));
  };
  const property = fc.property(
    fc.array(pattern, { minLength: 1, maxLength: 2 }),
    fc.array(line, { minLength: 3 }),
    groups,
    check,
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

/** The match from each place of each line, with those of the captures that a tokeniser would see. */
function matches(engine, patterns, lines, read) {
  const scanner = engine.createScanner(patterns);
  return lines.map((line) => {
    const string = engine.createString(line);
    return Array.from({ length: line.length + 1 }, (_, from) => {
      const { index, captureIndices: [whole, ...rest] = [] } = scanner.findNextMatchSync(string, from, 0) ?? {};
      const captures = read
        .map((number) => rest[number - 1])
        .map((each) => (each?.length ? [each.start, each.end] : 0));
      return whole && [index, whole.start, whole.end, captures];
    });
  });
}
