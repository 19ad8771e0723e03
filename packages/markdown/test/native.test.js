import markdown from "@kit/markdown";
import { output, site } from "@kit/testing/vitest";
import spec from "commonmark-spec";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { github, NOTE_SCOPE } from "../src/github/plugin.ts";
import { plainBlock } from "../src/native/code.ts";
import { SCOPE } from "../src/native/github.ts";
import { renderNatively } from "../src/native/render.ts";
import { wholeAlt } from "../src/stock.ts";
import { documents } from "./documents.js";

const ORDINARY = {
  "raw HTML": '<div class="note">\n"Quoted", and *not* emphasis\n</div>\n\n"Quoted" <kbd>K</kbd>\n\n<!-- "more" -->\n',
  "a script": '<script>\nif (a < b) say("hi");\n\n</script>\n\nAfter.\n',
  "code written as HTML": '<pre><code>"a"\n\n*b*\n</code></pre>\n\n*After.*\n',
  "a tag of several lines": 'See <img\n    src="a.png"\n    alt="A"> here.\n',
  "a table": '| a | b | c |\n|:--|:-:|--:|\n| `x\\|y` | "q" | ~~old~~ |\n',
  images: '![A "b" <c> isn\'t](a.png "T > t")\n\n[![Badge](b.svg)](/b/)\n',
  references:
    '[One][1], [two] and [three][].\n\n[1]: /1 "Title"\n[two]: <a b>\n[Three]: https://example.org/é?a=1&b=2\n',
  "nested lists": "1. One\n   - a\n     ```sh\n     ls\n     ```\n   - b\n     <details>\n2. Two\n\n\tTabbed.\n",
  "indented lines": "Text.\n\n    Not *code*.\n    Nor this.\n\n    <b>Nor this</b>\n",
  "a fence with more than a language": '```js {1,3} title="a.js"\nconst a = "<li>";\n```\n\n> ~~~\n> quoted\n> ~~~\n',
  "breaks, entities and escapes": "a  \nb\\\nc &copy; &amp; \\* AT&T ~5 to ~10\r\n\r\nTitle\r\n===\r\n",
  "other scripts": "**日本語**のテキスト、*é* и _слово_ 😀\n",
};

describe.each([false, true])("with gfm %s", (gfm) => {
  const library = MarkdownIt({ html: true }).disable("code");
  if (gfm) library.use(wholeAlt).use(github);
  const slowly = (text) => library.render(text, { [NOTE_SCOPE]: () => SCOPE });
  const quickly = (text) => {
    const { parts, blocks } = renderNatively(text, gfm);
    return blocks?.reduce((html, block, index) => html + plainBlock(block) + parts[index + 1], parts[0]);
  };
  const compare = (texts) => {
    const taken = texts.map((text) => ({ text, html: quickly(text) })).filter(({ html }) => html !== undefined);
    const wrong = taken.filter(({ text, html }) => html !== slowly(text));
    return { share: taken.length / texts.length, wrong: wrong.map((each) => ({ ...each, wanted: slowly(each.text) })) };
  };

  test.each(Object.entries(ORDINARY))("%s: the tuned path takes it, and gives markdown-it's bytes", (_, text) => {
    expect(quickly(text)).toBe(slowly(text));
  });

  test.each([
    "[r]: /a\n## Steps\n\nText.\n\n2. Two\n",
    "<PRE>\na\n</PRE>\n\n*b*\n",
    "<pre><code><script>a</script>\n\n*b*</code></pre>\n",
    "~~a~~ https://example.org\n\n<https://example.org>\n",
    "![A `b` &amp; c](a.png)\n",
    "- a\n<x-y b\n\tc>\n",
    "*_*a\n",
  ])("where the parsers differ, markdown-it decides: %j", (text) => {
    expect(compare([text]).wrong).toEqual([]);
  });

  test("CommonMark's examples have markdown-it's bytes, and few are left to it", () => {
    const { share, wrong } = compare(spec.tests.map((example) => example.markdown.replaceAll("→", "\t")));
    expect(wrong).toEqual([]);
    expect(share).toBeGreaterThan(0.85);
  });

  test("random documents have markdown-it's bytes", () => {
    const length = Number(process.env.KIT_TEST_DOCUMENTS ?? 3000);
    const { share, wrong } = compare(Array.from({ length }, documents(7)));
    expect(wrong).toEqual([]);
    expect(share).toBeGreaterThan(0.6);
  });
});

const files = Object.fromEntries(Object.values(ORDINARY).map((text, index) => [`${index}.md`, text]));
files["notes.md"] = "> [!TIP]\n> See https://example.org.[^a]\n\n- [x] Done\n\n## Title {#id}\n\n[^a]: A note.\n";

test("a site gives the same pages with and without the tuned path", async () => {
  const using = (native) => output(files, (core) => core.use(markdown({ native, gfm: true })));
  expect(await using(true)).toEqual(await using(false));
});

test("on a machine with no binary, markdown-it gives the same pages", async () => {
  const config = 'import markdown from "@kit/markdown";\nexport default (core) => core.use(markdown({ gfm: true }));';
  const made = site({ ...files, "kit.config.js": config });
  const { stdout } = await made.run(["--profile", "--json"], { NAPI_RS_NATIVE_LIBRARY_PATH: "no-such-binary.node" });
  expect(await made.output("_site")).toEqual(await output(files, (core) => core.use(markdown({ gfm: true }))));
  const reason = "Markdown documents through markdown-it, because of no binary for this machine";
  expect(JSON.parse(stdout).tallies[reason]).toBe(Object.keys(files).length);
});

test("the profile counts the documents on each path, and says why", async () => {
  const pages = { "a.md": "Één\n", "b.md": "[a](javascript:b)\n" };
  const counts = async (setup) => (await site(pages, setup).build({ profile: true })).tallies;
  expect(await counts((core) => core.use(markdown))).toEqual({
    "Markdown bytes on the tuned path": 6,
    "Markdown bytes through markdown-it": 18,
    "Markdown documents on the tuned path": 1,
    "Markdown documents through markdown-it": 1,
    "Markdown documents through markdown-it, because of an unusual address": 1,
  });
  const hooked = await counts((core) => {
    core.use(markdown);
    core.on("markdown", () => {});
  });
  expect(hooked['Markdown documents through markdown-it, because of the hook "markdown"']).toBe(2);
});
