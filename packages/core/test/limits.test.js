// Past a limit Kit refuses at once. Each run has a small heap and a deadline, so one that tried to go on would die.
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { built, commandSite, expectFailure } from "../../preset/test/sites.js";

const CAPPED = { NODE_OPTIONS: "--max-old-space-size=128" };
const DEADLINE = { timeout: 30_000 };

const nest = (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`;
const aliases = (count, uses) =>
  Array.from({ length: count }, (_, n) => `a${n}: &a${n} [${n ? Array(uses).fill(`*a${n - 1}`) : 1}]`).join("\n");

test.each([
  ["deep JSON", "_data/x.json", `\n${nest(100_000)}`, ":2 too-deep"],
  ["deep JSON that never closes", "_data/x.json", "[".repeat(100_000), ":1 too-deep"],
  ["deep YAML", "_data/x.yaml", `a: 1\nb: ${nest(100_000)}`, ":2 too-deep"],
  ["YAML that is deep through aliases", "_data/x.yaml", aliases(1000, 1), ":1 too-deep"],
  ["deep TOML", "_data/x.toml", `\na = ${nest(100_000)}`, ":2 too-deep"],
  ["deep TOML keys", "_data/x.toml", `${"a.".repeat(20_000)}a = 1`, ":1 too-deep"],
  ["a billion values from aliases", "a.md", `---\n${aliases(10, 10)}\n---`, ":11 too-many-aliases"],
  ["an alias that holds itself", "_data/x.yaml", "a: &a [*a]", ":1 too-many-aliases"],
  ["Liquid that includes itself twice", "a.liquid", '{% include "a" %}{% include "a" %}', ":1 include-depth"],
  ["Nunjucks that includes itself twice", "a.njk", '{% include "a.njk" %}{% include "a.njk" %}', ":1 include-depth"],
  ["a file that renders itself", "a.njk", '\n{% renderFile "a.njk" %}', ":2 include-depth"],
  ["tags that never close", "a.md", `\`a\`\n${"{% ".repeat(200_000)}`, ":2 template-failed"],
])("%s", DEADLINE, async (_, file, text, error) => {
  expectFailure(await commandSite({ [file]: text }).run([], CAPPED), file + error);
});

test.each(["a.md", "_data/x.json", "_data/x.js"])("%s of a gigabyte", DEADLINE, async (file) => {
  const made = commandSite({ [file]: "" });
  truncateSync(join(made.root, file), 2 ** 30);
  expect(expectFailure(await made.run([], CAPPED), `${file} file-too-large`)).toContain("256 MB");
});

test("what is just within the limits builds", async () => {
  const files = {
    "_data/a.json": nest(500),
    "_data/b.yaml": nest(500),
    "_data/c.toml": `c = ${nest(499)}`,
    "_data/d.yaml": aliases(7, 10),
    "_includes/down.liquid": '{% assign n = n | plus: 1 %}{% if n < 100 %}{% include "down" %}{% endif %}',
    "index.liquid": '{{ a }}{{ b }}{{ c.c }} {% include "down" %}{{ n }}',
  };
  expect(await built(files)).toEqual({ "index.html": "111 100" });
});
