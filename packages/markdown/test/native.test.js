import markdown from "@kit/markdown";
import { output } from "@kit/testing/vitest";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { renderNatively } from "../dist/native.js";

const stock = MarkdownIt({ html: true }).disable("code");

const PLAIN = [
  ...[
    "a",
    "b c",
    " ",
    " ",
    "word",
    "é",
    "日本",
    "😀",
    "x1",
    "12",
    ".",
    ",",
    ": ",
    "!",
    "?",
    "(",
    ")",
    "'",
    '"',
    "*",
    "**",
    "_",
  ],
  ...[
    "*a*",
    "**b**",
    "_c_",
    "a_b",
    "`c`",
    '`a<b&"*`',
    "`[x](y)`",
    " & ",
    "-",
    "--",
    "+",
    "#",
    " # ",
    "%",
    "/",
    ";",
    ">",
    "—",
  ],
  ...[
    "[t](/u/)",
    "[*t*](https://e.org/a_b_c)",
    "[`c`](#x)",
    "[t](a.md?x=1)",
    "[t]()",
    "[a_](_b)",
    "[a*](b)",
    "[ ](x)",
    "[x](y)",
  ],
  ...["a.com", "1.", "http"],
];
const ODD = [
  ...[
    "`",
    "``a``",
    "` a `",
    "\\*",
    "<b>",
    "&amp;",
    "&#35;",
    "&x",
    ":smile:",
    ":a[b]",
    "{.c}",
    "$x$",
    "~~s~~",
    "==m==",
    "^2^",
    "a@b.c",
  ],
  ...[
    "www.a.com",
    "http://a.com",
    "[[w]]",
    "[^1]",
    "[!NOTE]",
    "![i](p.png)",
    "[t](a b)",
    "[t](é)",
    '[t](u "x")',
    "[t](javascript:x)",
  ],
  ...[
    "[t](//É.com)",
    "[t](/a`b)",
    "`a](b`",
    "[a`b](c)",
    "| a |",
    "***",
    "__u__",
    "\t",
    "\u00a0",
    "\u200b",
    "\u2028",
    "\0",
    "\ud800",
  ],
];
const STARTS = [
  "",
  "",
  "",
  "",
  "\n",
  "\n",
  "\n\n",
  "# ",
  "## ",
  "> ",
  "- ",
  "- ",
  "* ",
  "1. ",
  "10. ",
  "0. ",
  "  - ",
  "   - ",
  "   1. ",
];
const ODD_STARTS = [
  "  ",
  "    ",
  "    - ",
  "-  ",
  "+ ",
  "1) ",
  ">",
  "> > ",
  "> - ",
  "#",
  "::",
  "---\n",
  "===\n",
  "[r]: ",
];
const FENCES = [
  "```\nx\n```",
  '```js\n<a> & "b"\n\n  y *z*\n```',
  "```\n```",
  "```c++\n\n```",
  "```a_b\n ``\n    ```\n~~~\n```",
  "```",
  "```js {1}\n```",
];

const mostly = (usual, odd) =>
  fc.oneof({ arbitrary: usual, weight: 14 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });
const words = fc.array(mostly(fc.constantFrom(...PLAIN), ODD), { maxLength: 4 });
const line = fc.tuple(mostly(fc.constantFrom(...STARTS), ODD_STARTS), words).map((parts) => parts.flat().join(""));
const documents = fc.array(mostly(line, FENCES), { maxLength: 6 }).map((lines) => lines.join("\n"));

test("whatever is rendered natively has markdown-it's bytes", () => {
  const numRuns = Number(process.env.KIT_TEST_DOCUMENTS ?? 30_000);
  let native = 0;
  const property = fc.property(documents, (text) => {
    const html = renderNatively(text);
    native += Number(html !== undefined);
    return html === undefined || html === stock.render(text);
  });
  fc.assert(property, { seed: 7, numRuns });
  expect(native).toBeGreaterThan(numRuns / 5);
});

test("a site gives the same pages with and without it, and markdown-it's plugins see every page", async () => {
  const files = { "a.md": "# One\n\n- *two*\n- [three](/3/)\n", "b.md": "a | b\n-|-\n~~c~~ | <i>d</i>" };
  expect(renderNatively(files["a.md"])).toContain("<em>two</em>");
  expect(await output(files, (core) => core.use(markdown))).toEqual(
    await output(files, (core) => core.use(markdown({ native: false }))),
  );
  const amended = await output(files, (core) => {
    core.use(markdown);
    core.on("markdown", (library) => library.disable("emphasis"));
  });
  expect(amended["a.html"]).toContain("*two*");
});
