import { createHistory } from "@kit/core";
import { describe, expect, test } from "vitest";
import docs from "../dist/index.js";
import { themeFile, themeFolder } from "../src/theme-files.ts";
import { manyPages, page, siteWith } from "./sites.js";

const QUICK = { plugins: { search: false } };
const pathsOf = ({ output }) =>
  Object.keys(output)
    .filter((path) => !path.startsWith("assets/"))
    .sort();
const sidebarLinks = (html) => /<nav id="_sidebar".*?<\/nav>/s.exec(html)[0].match(/(?<=href=")[^"]*/g);

test("a folder of Markdown is a whole site, with no warning", async () => {
  const files = { "01-guide/README.md": "# Guide", "01-guide/01-brew.md": "# Brew", "feed.xml.njk": "<feed/>" };
  const result = await siteWith(
    { ...files, "feed.xml.njk": page({ permalink: "/feed.xml" }, "<feed/>") },
    QUICK,
  ).build();
  expect(result.warnings).toEqual([]);
  expect(pathsOf(result)).toEqual([
    ...[
      "404.html",
      "feed.xml",
      "guide.md",
      "guide/brew.md",
      "guide/brew/index.html",
      "guide/index.html",
      "index.html",
      "llms.txt",
    ],
  ]);
  expect(result.output["index.html"]).toContain('content="0; url=/guide/"');
  expect(result.output["feed.xml"]).toBe("<feed/>");
  expect(result.output["guide/brew/index.html"].match(/<h1|<title>.*<\/title>/g)).toEqual([
    "<title>Brew | Tea</title>",
    "<h1",
  ]);
});

test("a page can leave out its lead and its contents", async () => {
  const files = {
    "a.md": page({ description: "D" }, "## B"),
    "b.md": page({ description: "D", lead: false, contents: false }, "## B"),
  };
  const { output } = await siteWith(files, QUICK).build();
  const partsOf = (name) => output[`${name}/index.html`].match(/(?<=class=")(?:lead|contents)/g);
  expect([partsOf("a"), partsOf("b")]).toEqual([["contents", "lead"], null]);
});

test("users' text stays text", async () => {
  const text = '<x-evil>"';
  const files = { "index.md": page({ title: text, description: text, badge: text }), "b.md": "" };
  const { output } = await siteWith(files, { ...QUICK, title: text, links: [{ title: text, url: "b.md" }] }).build();
  expect(output["index.html"] + output["b/index.html"]).not.toContain("<x-evil");
});

test("each language has its words, its 404 page, and the originals that it lacks", async () => {
  const files = { "index.md": "> [!TIP]\n> Pour", "ar/index.md": "> [!TIP]\n> صب", "more.md": "More" };
  const options = { ...QUICK, locales: ["en", "ar", "sv"], words: { sv: { notFound: "Saknas" } } };
  const { output } = await siteWith(files, options).build();
  expect(output["ar/index.html"]).toMatch(/<html lang="ar" dir="rtl">.*alert-title">نصيحة</s);
  expect(output["ar/index.html"]).not.toContain('class="notice"');
  expect(output["ar/more/index.html"]).toMatch(/class="notice".*لم تُترجم.*<div lang="en" dir="ltr">/s);
  const headings = ["", "ar/", "sv/"].map((folder) => /<h1.*?>(.*)<\/h1>/.exec(output[`${folder}404.html`])[1]);
  expect(headings).toEqual(["Page not found", "الصفحة غير موجودة", "Saknas"]);
});

test("a header link that names a file leads to the reader's translation", async () => {
  const options = { ...QUICK, locales: ["en", "es"], links: [{ title: "A", url: "a.md" }] };
  const { output } = await siteWith({ "index.md": "", "a.md": "", "es/a.md": "" }, options).build();
  expect(output["es/a/index.html"]).toContain('<a href="/es/a/" aria-current="true">A</a>');
});

test("the Markdown copy of a page with an include has its components as typed", async () => {
  const body = '# A\n\n{% include "part.md" %}\n\n<Card title="C">\n\nText\n\n</Card>';
  const { output } = await siteWith({ "index.md": body, "_includes/part.md": 'New <Badge text="B" />' }, QUICK).build();
  expect(output["index.md"].replace(/\n+/g, "\n")).toBe(
    '# A\nNew <Badge text="B" />\n<Card title="C">\nText\n</Card>\n',
  );
});

test("every language has every word", () => {
  const shapeOf = (name) =>
    Object.entries(JSON.parse(themeFile(`words/${name}`))).map(([key, text]) => key + text.match(/\{\w+\}/));
  expect(themeFolder("words")).toHaveLength(12);
  for (const name of themeFolder("words")) expect(shapeOf(name)).toEqual(shapeOf("en.json"));
});

test("a file of the same name replaces a part, also in a rebuild", async () => {
  const made = siteWith({ "src/index.md": "", "src/404.md": "Lost" }, QUICK, { input: "src" });
  const history = await createHistory();
  await made.build({ history });
  made.write({ "src/_includes/docs/footer.njk": "<footer>{{ docs.title }} Society</footer>" });
  const { output } = await made.build({ history });
  expect(output["index.html"]).toContain("<footer>Tea Society</footer>");
  expect(output["404.html"]).toContain("<p>Lost</p>");
  made.remove("src/_includes/docs/footer.njk");
  expect((await made.build({ history })).output["index.html"]).not.toContain("Society");
});

test("the logo, the colours and a stylesheet of the site's own", async () => {
  const options = { ...QUICK, logo: "art/logo.svg", colors: { text: { light: "#111", dark: "#eee" } }, css: ["a.css"] };
  const files = { "a/b.md": "", "art/logo.svg": "<svg/>", "a.css": "p { color: red }" };
  const { output, warnings } = await siteWith(files, options, { pathPrefix: "/tea/" }).build();
  expect([warnings, output["art/logo.svg"]]).toEqual([[], "<svg/>"]);
  expect(output["a/b/index.html"]).toMatch(
    /--text:light-dark\(#111,#eee\).*"\/tea\/assets\/a-\w+\.css".*<img src="\/tea\/art\/logo.svg"/s,
  );
  expect((await siteWith({ "a.md": "" }, { ...QUICK, logo: "a.svg" }).tryBuild()).errors[0].message).toContain(
    "/a.svg",
  );
});

test.each([
  [{ title: "" }, "name of the site"],
  [{ colours: {} }, '"colours" is not an option'],
  [{ colors: { accent: "red;}" } }, "not a colour"],
  [{ logo: { light: "a.svg" } }, '"light" and "dark"'],
  [{ links: [{ title: "A" }] }, '"url" or "children"'],
  [{ words: { sv: { nxt: "" } } }, '"nxt" is not an option'],
  [{ plugins: { links: false } }, "cannot do without"],
])("%j is refused", (options, message) => {
  expect(() => docs({ title: "Tea", ...options })).toThrow(message);
});

test.each([
  ["with blank lines", "::: code-group\n\n```sh [npm]\na\n```\n\n```js\nb\n```\n\n:::\n"],
  ["beside text", "Before\n:::code-group\n```sh [npm]\na\n```\n```js\nb\n```\n:::\nAfter"],
  ["in a list", "- A\n  ::: code-group\n  ```sh [npm]\n  a\n  ```\n  ```js\n  b\n  ```\n  :::\n- B"],
  ["in a callout", "::: tip\n::: code-group\n```sh [npm]\na\n```\n```js\nb\n```\n:::\n:::"],
])("a code group %s", async (_, text) => {
  const { output } = await siteWith({ "index.md": text }, QUICK).build();
  const html = output["index.html"];
  expect(html.match(/(?<="tab-label">)\w+/g)).toEqual(["npm", "js"]);
  expect(html).not.toMatch(/:::|<figcaption/);
  expect(html.match(/<p[ >]/g).length).toBe(html.match(/<\/p>/g).length);
});

describe("a large site", () => {
  test("lists only the open group, and an edit to a body renders one page", async () => {
    const made = siteWith({ ...manyPages(320, 16), "index.md": "" }, QUICK);
    const history = await createHistory();
    const { output } = await made.build({ history });
    expect(sidebarLinks(output["part-3/page-3/index.html"])).toHaveLength(1 + 15 + 20);
    made.write({ "part-3/page-3.md": page({ title: "Page 3" }, "## Edited") });
    expect((await made.build({ history })).counts.rendered).toBe(1);
  });

  test("with one long folder lists all of it, under the path prefix once", async () => {
    const files = Object.fromEntries(Array.from({ length: 301 }, (_, at) => [`tea/${at}.md`, ""]));
    const { output } = await siteWith(files, QUICK, { pathPrefix: "/tea/" }).build();
    expect(sidebarLinks(output["tea/7/index.html"]).sort()).toEqual(
      Object.keys(files)
        .map((path) => `/tea/${path.replace(".md", "/")}`)
        .sort(),
    );
  });
});

test("a file tree keeps a name's underscores, and what follows its bold part", async () => {
  const tree = "<FileTree>\n- __init__.py Empty\n- __tests__/\n- **src**/\n</FileTree>";
  const { output } = await siteWith({ "index.md": tree }, { plugins: { search: false } }).build();
  const names = Array.from(output["index.html"].matchAll(/<span class="name">(.*?)<\/span>/g), ([, name]) => name);
  expect(names).toEqual(["__init__.py", "__tests__/", "<strong>src</strong>/"]);
  expect(output["index.html"].match(/icon-folder/g)).toHaveLength(2);
});

test("a page's Markdown copy has the code and the addresses of what its components hold", async () => {
  const text = (link, code, picture) => `# A

<Tabs>
<Tab label="Pot">
See [B](${link}).
\`\`\`sh file="run.sh"
${code}\`\`\`
</Tab>
</Tabs>

<Card title="B" href="${link}">Not \`<a href="b.md">\`.</Card>

<img src="${picture}" alt="">
`;
  const files = { "index.md": text("b.md", "", "pot.svg"), "b.md": "", "run.sh": "boil", "pot.svg": "<svg/>" };
  const { output, warnings } = await siteWith(files, { plugins: { search: false } }).build();
  expect(output["index.md"]).toBe(text("/b/", "boil\n", "/pot.svg"));
  expect(warnings).toEqual([]);
});

test.each([
  ["02. Intro.md", "01. Intro.md", "Intro"],
  ["02-2fa.md", "01-2fa.md", "2fa"],
  ["guide/guide.md", "guide/index.md", "guide"],
])("%s in an old version is the page %s of the latest", async (old, latest, name) => {
  const files = { [`v1/${old}`]: "# Old", [`v2/${latest}`]: "# New" };
  const { output } = await siteWith(files, { versions: ["v2", "v1"], plugins: { search: false } }).build();
  expect(output[`v1/${name}/index.html`]).toContain(`<link rel="canonical" href="/v2/${name}/">`);
});

test.each([
  ["::: code-group\n```sh\na\n```\nText\n:::", ["invalid-code-group"]],
  ["::: code-group\n```sh\na\n```", ["invalid-code-group"]],
  ["`::: code-group`\n\n```md\n::: code-group\n```", []],
])("a code group that stays text is reported: %j", async (text, codes) => {
  const { warnings } = await siteWith({ "index.md": text }, { plugins: { search: false } }).build();
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});

test("a group of a section starts closed outside that section, whichever page is rendered first", async () => {
  const files = { "a/index.md": page({ section: true }, "# A"), "a/deep/one.md": "# One", "z.md": "# Z" };
  const { output } = await siteWith(files, QUICK).build();
  expect(output["a/index.html"]).toContain("<details open><summary>Deep");
  expect(output["z/index.html"]).toContain("<details><summary>Deep");
});
