import { gunzipSync } from "node:zlib";
import preset from "@kit/preset";
import redirects from "@kit/redirects";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import search from "../dist/index.js";

const siteWith = (files, options) =>
  site(files, (core) => {
    core.use(preset());
    core.use(redirects());
    core.use(search(options));
  });

/** The text that the index holds of each page, by URL. */
function indexed(made) {
  const fragments = Object.keys(made.output()).filter((path) => path.endsWith(".pf_fragment"));
  const pages = fragments.map((path) =>
    JSON.parse(String(gunzipSync(made.read(`_site/${path}`))).replace(/^[^{]*/, "")),
  );
  return Object.fromEntries(pages.map(({ url, content }) => [url, content]));
}

test("drafts, redirects, the error page and pages that opt out are not in the index", async () => {
  const made = siteWith(
    {
      "a.md": "---\naliases: /old/\n---\nApples",
      "draft.md": "---\ndraft: true\n---\nSecret",
      "out.md": "---\nsearch: false\n---\nOut",
      "robots.md": "---\nnoindex: true\n---\nOut",
      "filtered.md": "---\nprivate: true\n---\nOut",
      "404.md": "---\npermalink: /404.html\n---\nLost",
      "by-hand.html": '<meta http-equiv="refresh" content="0; url=/a/">Moved',
      "feed.njk": "---\npermalink: /feed.xml\n---\n<feed>Out</feed>",
    },
    { filter: (data) => !data.private },
  );
  await made.build({ drafts: true });
  expect(indexed(made)).toEqual({ "/a/": "Apples." });
});

test("a page's main part is read, unless the site marks its own", async () => {
  const page = (body) => `<html lang="en"><body><div>Menu</div>${body}</body></html>`;
  const made = siteWith(
    { "a.html": page("<main>{% search %}Apples<p class=ad>Buy</p></main>"), "b.html": page("") },
    { exclude: [".ad"] },
  );
  await made.build();
  expect(indexed(made)).toEqual({ "/a/": "Apples", "/b/": "Menu." });
  made.write({ "b.html": page("<p data-pagefind-body>Beans</p>") });
  await made.build();
  expect(indexed(made)).toEqual({ "/b/": "Beans." });
});

test("a rebuild, from the cache or not, and a build in memory give a clean build's index", async () => {
  const files = { "a.md": "---\nlang: en\n---\nApples", "b.md": "---\nlang: es\n---\nJudías", "c.md": "Corn" };
  const made = siteWith(files);
  const first = await made.build({ incremental: true });
  expect((await made.build({ incremental: true })).output).toEqual(first.output);
  made.write({ "a.md": `${files["a.md"]} and pears` });
  made.remove("c.md");
  const rebuilt = await made.build({ incremental: true });
  const clean = siteWith({ "a.md": `${files["a.md"]} and pears`, "b.md": files["b.md"] });
  const inMemory = await clean.build({ write: false });
  expect(rebuilt.counts.rendered).toBe(1);
  expect(rebuilt.output).toEqual((await clean.build()).output);
  expect([...inMemory.files.keys()].sort()).toEqual(Object.keys(rebuilt.output).sort());
  expect(Object.keys(JSON.parse(rebuilt.output["pagefind/pagefind-entry.json"]).languages)).toEqual(["en", "es"]);
});

test("a site with nothing to index builds, and a page that fails is the only error", async () => {
  expect((await siteWith({}).build()).output).toHaveProperty(["pagefind/pagefind.js"]);
  expect((await siteWith({ "a.md": "{{ a | nope }}", "b.md": "B" }).tryBuild()).errors).toMatchObject([
    { file: "a.md" },
  ]);
});

test("where Pagefind's program cannot run, the build fails and says so", async () => {
  const made = site({
    "kit.config.js": `import search from "@kit/search";
      process.env.PAGEFIND_BINARY_PATH = "not-installed";
      export default (core) => core.use(search());`,
    "a.html": "A",
  });
  const { code, stderr } = await made.run([]);
  expect([code, stderr]).toEqual([1, expect.stringContaining("[search-failed")]);
});

test("the box survives Markdown, speaks the page's language, and keeps labels as text", async () => {
  const files = { "a.md": "---\nlang: fr-CA\n---\n{% search %}\n\n*Hi*", "b.njk": "---\nlang: sv\n---\n{% search %}" };
  const { output } = await siteWith(files, { labels: { sv: { search: 'Sök "<' } } }).build();
  expect(output["a/index.html"]).toMatch(/^<div .*aria-label="Rechercher".*<\/div>\n<p><em>Hi/);
  expect(output["b/index.html"]).toContain('aria-label="Sök &quot;&lt;"');
  expect(() => search({ labels: { sv: { serch: "" } } })).toThrow('"serch" is not an option');
});
