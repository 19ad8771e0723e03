import bundle from "@kit/bundle";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { using } from "./using.js";

const STRICT = { deadLinks: "error" };
const CLUB = { pathPrefix: "/club/" };
const withMore = (options, config, more) => (core) => {
  using(options, config)(core);
  more(core);
};

test("what a linked stylesheet names is published, through its imports, and nothing else is", async () => {
  const files = {
    "index.html": '<link rel="stylesheet" href="css/site.css">',
    "css/site.css": `@import "parts/base.css" screen; /* url(unused.svg) */ a { content: "url(unused.svg)"; fill: url(#g) }
      b { background: URL( '../art/a b.svg?v=1#x' ), image-set("two.svg" 2x), url(data:image/gif;base64,AA==) }`,
    "css/parts/base.css": "@import url(../site.css); @font-face { src: url(f\\(1\\).woff2) }",
    "css/parts/f(1).woff2": "",
    "css/two.svg": "",
    "css/unused.svg": "",
    "art/a b.svg": "",
  };
  const { "css/unused.svg": _, ...published } = files;
  expect(await output(files, using(STRICT))).toEqual(published);
});

test("a stylesheet publishes no hidden or ignored file", async () => {
  const files = {
    "index.html": '<link rel="stylesheet" href="a.css">',
    "a.css": "a { background: url(.env), url(private/keys.json) }",
    ".env": "",
    "private/keys.json": "{}",
    ".gitignore": "private/",
  };
  const { output, warnings } = await site(files, using()).build();
  expect([Object.keys(output), warnings.length]).toEqual([["a.css", "index.html"], 2]);
});

test("the prefix goes once on URLs in attributes, elements, copies and templates of CSS", async () => {
  const css = 'a{background:url(/art/a.svg),url("/club/art/a.svg"),url(//cdn.test/a.svg)}';
  const prefixed = css.replace("/art", "/club/art");
  const files = {
    "index.html": `<p style='${css}'><style>${css}</style>`,
    "made.njk": `---\npermalink: /made.css\n---\n${css}`,
    "art/copied.css": `${css}\r\n`,
    "art/a.svg": "",
  };
  const built = await output(
    files,
    withMore(STRICT, CLUB, (core) => core.addPassthroughCopy("art")),
  );
  expect(built["index.html"]).toBe(`<p style="${prefixed.replaceAll('"', "&quot;")}"><style>${prefixed}</style>`);
  expect([built["made.css"], built["art/copied.css"]]).toEqual([prefixed, `${prefixed}\r\n`]);
});

test("a dead URL in a stylesheet is reported on its line, and a rebuild follows an edit", async () => {
  const files = {
    "index.html": '<link rel="stylesheet" href="a.css">',
    "a.css": "\na{background:url(/x.svg)}",
    "y.svg": "y",
  };
  const made = site(files, using({}, CLUB));
  expect((await made.build({ incremental: true })).warnings).toMatchObject([
    { code: "dead-link", file: "a.css", line: 2 },
  ]);
  made.write({ "a.css": "a{background:url(y.svg),url(/y.svg)}" });
  expect(await made.build({ incremental: true })).toMatchObject({
    warnings: [],
    output: { "a.css": "a{background:url(y.svg),url(/club/y.svg)}", "y.svg": "y" },
  });
});

test.for([
  ["inline", '<style>{% getBundle "css" %}</style>', "posts/a"],
  // A file that many pages may share names files where they stand.
  ["in a file", '<link rel="stylesheet" href="{% getBundleFileUrl "css" %}">', "posts"],
])("a bundle's URLs are read from the post that added them, %s, in a list too", async ([, print, folder]) => {
  const files = {
    "_includes/base.njk": `${print}{{ content | safe }}`,
    "posts/a.njk":
      "---\nlayout: base\ntags: post\n---\n{% css %}a{background:url(one.svg)}{% endcss %}<style>b{background:url(two.svg)}</style>",
    "posts/one.svg": "",
    "posts/two.svg": "",
    "index.njk": "---\nlayout: base\n---\n{{ collections.post[0].content | safe }}",
  };
  const bundles = { css: { bundleHtmlContentFromSelector: "style" } };
  const built = await output(
    files,
    withMore(STRICT, CLUB, (core) => core.use(bundle({ bundles }))),
  );
  const published = [`${folder}/one.svg`, `${folder}/two.svg`];
  for (const page of ["index.html", "posts/a/index.html"]) {
    const sheet = /href="\/club\/(.*?)"/.exec(built[page])?.[1] ?? page;
    const urls = Array.from(
      built[sheet].matchAll(/url\((.*?)\)/g),
      ([, url]) => new URL(url, `https://x.test/club/${sheet}`),
    );
    expect(urls.map(({ pathname }) => pathname)).toEqual(published.map((path) => `/club/${path}`));
  }
  expect(Object.keys(built).filter((path) => path.endsWith(".svg"))).toEqual(published);
});

test("a dead URL in a layout's block is reported there, once for all pages", async () => {
  const files = {
    "_includes/base.njk": '<link href="{% getBundleFileUrl "css" %}">\n{% css %}a{src:url("/gone.woff2")}{% endcss %}',
    "a.md": "---\nlayout: base\n---\n",
    "b.md": "---\nlayout: base\n---\n",
  };
  const { warnings } = await site(
    files,
    withMore({}, {}, (core) => core.use(bundle())),
  ).build();
  expect(warnings).toMatchObject([{ code: "dead-link", file: "_includes/base.njk", line: 2, count: 2 }]);
});

test.for([
  ['<script type="module" src="/main.ts"></script>', "dead-link"],
  ['<script type="module" src="main.ts"></script>', "uncompiled-source"],
  ['<link rel="stylesheet" href="site.scss">', "uncompiled-source"],
])("%s is told of @kit/assets", async ([markup, code]) => {
  const { warnings } = await site({ "index.html": markup, "main.ts": "", "site.scss": "" }, using()).build();
  expect(warnings).toMatchObject([{ code, hint: expect.stringContaining("@kit/assets") }]);
});
