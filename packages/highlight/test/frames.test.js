import { createRequire } from "node:module";
import { join } from "node:path";
import highlight from "@kit/highlight";
import preset from "@kit/preset";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { browserTest, newPage, serve } from "../../testing/test/browser.js";

const using = (options, settings) => (core) => {
  if (settings) core.configure(settings);
  core.use(preset());
  core.use(highlight(options));
};
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const page = async (text, options) => (await output({ "index.md": text }, using(options)))["index.html"];
const classes = (html) => Array.from(html.matchAll(/class="line ?([^"]*)"/g), ([, names]) => names);
const code = (html) => /<pre.*<\/pre>/s.exec(html)[0].replace(/<[^>]*>/g, "");
const LAYOUT = `<!doctype html><html lang="en"><head><title>Code</title><style>:root { color-scheme: light dark; background: Canvas }</style></head>
<body><main><h1>Code</h1>{{ content }}</main></body></html>`;

test.for([
  ['title="my file.json"', "my file.json"],
  ["title='a \"b\"'", "a &quot;b&quot;"],
  ["{1} title=src/a.json", "src/a.json"],
  ['title="<b>$&</b>"', "&lt;b&gt;$&amp;&lt;/b&gt;"],
])("%s is the block's caption, as text", async ([info, caption]) => {
  const html = await page(fence(`json ${info}`, "1"), { styles: false });
  expect(html.slice(0, html.indexOf("<pre"))).toBe(
    `<figure class="code-block" data-kit-code><figcaption class="code-title">${caption}</figcaption>`,
  );
  expect(html).toMatch(/<\/pre><\/figure>\n$/);
});

test.for([
  ["json:src/a.json", 'json title="src/a.json"'],
  ["json:a.json{2}", 'json title="a.json" {2}'],
  ["json [a.json] {2}", 'json title="a.json" {2}'],
  ['json filename="a.json"', 'json title="a.json"'],
  ['{ .json title="a.json" }', 'json title="a.json"'],
  ['json {title="a.json",hl_lines=[1,"3-4"]}', 'json title="a.json" {1,3-4}'],
  ['json hl_lines="1 3-4"', "json {1,3-4}"],
  ["json,linenos,hl_lines=3-4", "json {3-4}"],
  ['diff lang="json"', "diff-json"],
  ["json,ignore", "json"],
  ["json:line-numbers=2", "json"],
  ["{json setup, echo=FALSE}", "json"],
  ["json [1-2]", "json"],
  ['title="a/b.txt"', '{2-1} title="a/b.txt"'],
  ['hl_lines="2"', "{2}"],
])("another tool's %s is read as %s", async ([theirs, ours]) => {
  const lines = "1\n-2\n3\n4";
  const project = site({ "a.md": fence(theirs, lines) }, using());
  const { warnings } = await project.build();
  expect(warnings).toEqual([]);
  expect(await page(fence(theirs, lines))).toBe(await page(fence(ours, lines)));
});

test("a name that the site has given a meaning is not taken apart", async () => {
  expect(await page(fence("chart:bar", "1"), { skip: ["chart:bar"] })).toContain('<code class="language-chart:bar">1');
});

test("lines are added, removed and marked by number, and braces in a title are none of those", async () => {
  const html = await page(fence('json title="{5}" ins={1,3-4} del={2} {4}', "1\n2\n3\n4\n5"));
  expect(classes(html)).toEqual(["added", "removed", "added", "highlighted added", ""]);
});

test.for([
  ["a column and a space", "  a:\n-   b: 1\n+   b: 2"],
  ["a column, as git prints it", " a:\n-  b: 1\n+  b: 2"],
])("diff-yaml with its signs in %s is coloured as YAML", async ([, text]) => {
  const html = await page(fence("diff-yaml", text));
  expect(code(html)).toBe("a:\n  b: 1\n  b: 2");
  expect(html).toBe(await page(fence("yaml del={2} ins={3}", "a:\n  b: 1\n  b: 2")));
});

test("the shortcode takes the same words as a fence", async () => {
  const shortcode = await page(`{% highlight "json title=a ins={1}" %}\n1\n\n2\n{% endhighlight %}\n`);
  expect(shortcode).toBe(await page(fence("json title=a ins={1}", "1\n\n2")));
});

test("a site with transformers keeps the text after a fence for them, unless it asks", async () => {
  const transformers = [{}];
  expect(await page(fence("json title=a", "1"), { transformers })).toMatch(/^<pre /);
  const html = await page(fence("json title=a del={1}", "1"), { transformers, annotations: true });
  expect(html).toBe(await page(fence("json title=a del={1}", "1")));
});

test("only pages with buttons get the script, in the head, under the prefix, with their own words", async () => {
  const files = await output(
    {
      "_includes/base.liquid": LAYOUT,
      "de.md": `---\nlayout: base\ncopy: 'Kopieren "$&"'\n---\n${fence("json", "1").repeat(2)}`,
      "none.md": "---\nlayout: base\n---\nNo code.",
    },
    using({ copy: (data) => ({ label: data.copy }) }, { pathPrefix: "/docs/" }),
  );
  const script = Object.keys(files).find((path) => path.endsWith(".js"));
  const [head, body] = files["de/index.html"].split("</head>");
  expect(head.match(/<script[^>]*>/g)).toEqual([`<script defer src="/docs/${script}">`]);
  expect(body.match(/<kit-copy[^>]*>/g)).toEqual(Array(2).fill('<kit-copy data-label="Kopieren &quot;$&amp;&quot;">'));
  expect(files["none/index.html"]).not.toMatch(/<script|code-block/);
});

test("an incremental build keeps the script while any page has a button", async () => {
  const config = `import preset from "@kit/preset"; import highlight from "@kit/highlight";
export default (core) => { core.use(preset()); core.use(highlight({ copy: true })); };`;
  const made = site({ "kit.config.js": config, "a.md": fence("", "1"), "b.md": fence("", "2") });
  const scriptsAfter = async (edits) => {
    made.write(edits);
    expect((await made.run(["build", "--incremental"])).code).toBe(0);
    return Object.keys(made.output()).filter((path) => path.endsWith(".js")).length;
  };
  expect(await scriptsAfter({})).toBe(1);
  expect(await scriptsAfter({ "a.md": "None" })).toBe(1);
  expect(await scriptsAfter({ "b.md": "None" })).toBe(0);
});

browserTest("the keyboard copies the code less its removed lines, and axe finds nothing", async () => {
  const block = fence('diff-js title="a.js"', '  if (a < b) {\n-   old(); // Slow\n+   fresh("&amp;");\n\n  }');
  const made = site(
    { "_includes/base.liquid": LAYOUT, "index.md": `---\nlayout: base\n---\n${block}` },
    using({ copy: true }),
  );
  await made.build();
  const origin = await serve(join(made.root, "_site"));
  const tab = await newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  await tab.goto(origin);
  await tab.getByRole("button", { name: "Copy" }).press("Enter");
  await tab.getByRole("status").getByText("Copied").waitFor({ state: "attached" });
  expect(await tab.evaluate(() => navigator.clipboard.readText())).toBe('if (a < b) {\n  fresh("&amp;");\n\n}');
  await tab.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
  for (const colorScheme of ["light", "dark"]) {
    await tab.emulateMedia({ colorScheme });
    expect((await tab.evaluate(() => globalThis.axe.run())).violations).toEqual([]);
  }
  expect(tab.errors).toEqual([]);

  const plain = await newPage({ javaScriptEnabled: false });
  await plain.goto(origin);
  expect(await plain.getByRole("button").count()).toBe(0);
});
