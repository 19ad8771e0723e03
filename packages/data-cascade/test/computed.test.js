import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { built, home, places, presetSite, refused } from "../../preset/test/sites.js";

describe.each(["computed", "eleventyComputed"])("%s", (key) => {
  test("keys are functions, async functions or templates, nested, in any order", async () => {
    const files = `
      -- index.data.js --
      export default { title: "given", seo: { kept: "k" }, ${key}: {
        a: "{{ seo.b }}a",
        seo: { b: (data) => (data.title ? data.c + "b" : "") },
        c: async function (data) { await 0; return this.slugify(data.title) + "c"; },
        title: (data) => data.title + " T",
        list: ["{{ c }}", 2],
      } };
      -- index.njk --
      {{ a }} {{ seo.kept }} {{ list }}`;
    expect(await home(files)).toBe("given-tcba k given-tc,2");
  });

  test("a template's text is escaped once", async () => {
    expect(await home({ "index.njk": `---\ntitle: A & B\n${key}:\n  t: "{{ title }}"\n---\n{{ t }}` })).toBe(
      "A &amp; B",
    );
  });
});

test("computed data reads the page's URL, and the permalink reads computed data", async () => {
  const text =
    '---\npermalink: "/{{ slug }}/"\ncomputed:\n  link: "{{ page.url }}#top"\n  slug: "{{ 1 + 1 }}"\n---\n{{ link }}';
  expect(await built({ "a.njk": text })).toEqual({ "2/index.html": "/2/#top" });
});

test("computed data reads its own page's content, and another's", async () => {
  const files = `
    -- a.md --
    *a*
    -- index.data.js --
    export default { layout: "x", computed: {
      other: (data) => data.collections.all.find((item) => item.url === "/a/").content,
      own() { return this.kitPage.content.length; },
    } };
    -- index.html --
    four
    -- _includes/x.liquid --
    {{ own }} {{ other }}`;
  expect(await home(files)).toBe("4 <p><em>a</em></p>\n");
});

test("a key that reads itself through another gets a message that shows the cycle", async () => {
  const printed = await refused("a.njk:4 cycle", { "a.njk": '---\ncomputed:\n  a: "{{ b }}"\n  b: "{{ a }}"\n---' });
  expect(printed).toMatch(/computed a of a\.njk\s+→ the computed b of a\.njk\s+→ the computed a/);
});

test("a key that fails is reported at its line, though nothing reads it", async () => {
  const data = "export default {\n  computed: {\n    a: (data) => data.b.c,\n  },\n};";
  await refused("a.data.js:3 computed-failed", { "a.md": "", "a.data.js": data });
});

describe("schemas", () => {
  const files = {
    "a.md": "---\ntitle: A\nrank: first\n---",
    "b.md": "---\nrank: 2\n\ntitle: 5\n---",
    "c.md": "---\ntitle: C\nrank: 3\n---",
    "d.md": '---json\n{\n  "title": "D",\n  "rank": "x"\n}\n---\nrank: in the text',
  };
  const shape = z.object({ title: z.string(), rank: z.number() });

  test.each([
    ["schema", "Zod", shape],
    ["schema", "Valibot", v.object({ title: v.string(), rank: v.number() })],
    ["eleventyDataSchema", "a function that throws", async (data) => void shape.parse(data)],
  ])("%s with %s reports every page, with lines", async (key, _, schema) => {
    const { errors } = await presetSite(files, (core) => core.addGlobalData(key, () => schema)).tryBuild();
    expect(places(errors)).toEqual(["a.md:3 schema-failed", "b.md:4 schema-failed", "d.md:4 schema-failed"]);
  });

  test("a function's failure names each page, not the function", async () => {
    const schema = 'export default { schema(data) { if (!data.title) throw new Error("No title"); } };';
    const pages = { "p/p.data.js": schema, "p/a.md": "", "p/b.md": "" };
    expect(await refused(["p/a.md:1 schema-failed", "p/b.md:1 schema-failed"], pages)).toContain("No title");
  });

  test("a schema key that is plain data is left alone", async () => {
    expect(await home({ "index.njk": "---\nschema: { type: Article }\n---\n{{ schema.type }}" })).toBe("Article");
  });
});
