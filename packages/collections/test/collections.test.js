import { expect, test } from "vitest";
import { built, home, refused } from "../../preset/test/sites.js";

const POSTS = {
  "p/a.md": "---\ntitle: A\ndate: 2024-03-03\ntags: [post, red]\n---\n*a*",
  "p/b.md": "---\ntitle: B\ndate: 2024-03-01\ntags: post\n---\nb",
  "q/c.md": "---\ntitle: C\ndate: 2024-03-01\ntags: [post, red]\n---\nc",
};
const titles = (name) => `{% for item in collections.${name} %}{{ item.data.title }}{% endfor %}`;

test("all and each tag are sorted by date, then by path", async () => {
  expect(await home({ ...POSTS, "index.njk": ["all", "red", "unused"].map(titles).join("|") })).toBe("BCA|CA|");
});

test("an item has its page's facts, data and content", async () => {
  const keys = "url inputPath outputPath fileSlug filePathStem page.url data.title rawInput content templateContent";
  const prints = keys.split(" ").map((key) => `{{ collections.red[1].${key} | safe }}`);
  expect((await home({ ...POSTS, "index.njk": prints.join("|") })).split("|")).toEqual([
    ..."/p/a/ ./p/a.md ./_site/p/a/index.html a /p/a /p/a/ A *a*".split(" "),
    "<p><em>a</em></p>\n",
    "<p><em>a</em></p>\n",
  ]);
});

test.each([
  ["getAll", (api) => api.getAll(), "ABC"],
  ["getAllSorted", (api) => api.getAllSorted().reverse(), "ACB"],
  ["getFilteredByTag", async (api) => api.getFilteredByTag("red"), "CA"],
  ["getFilteredByTags", (api) => api.getFilteredByTags("post", "red"), "CA"],
  ["getFilteredByGlob", (api) => api.getFilteredByGlob(["./p/*.md", "!**/a.md"]), "B"],
  ["content", (api) => api.getFilteredByTag("post").filter((item) => item.content.includes("<em>")), "A"],
])("a custom collection can use %s", async (_, make, expected) => {
  const files = { ...POSTS, "index.njk": `${titles("mine")} ${titles("post")}` };
  expect(await home(files, (core) => core.addCollection("mine", make))).toBe(`${expected} BCA`);
});

test("a custom collection can be any value, and Liquid can read it", async () => {
  const add = (core) => core.addCollection("count", async (api) => ({ posts: api.getFilteredByTag("post").length }));
  expect(await home({ ...POSTS, "index.liquid": "{{ collections.count.posts }}{{ collections.red.size }}" }, add)).toBe(
    "32",
  );
});

test("templates can loop over the collections", async () => {
  const files = {
    ...POSTS,
    "index.njk": "{% for name, list in collections %}{{ name }}{{ list.length }} {% endfor %}",
  };
  expect(await home(files)).toBe("post3 red2 all4 ");
});

test.each(["excludeFromCollections", "eleventyExcludeFromCollections"])("%s", async (key) => {
  const files = {
    "a.md": `---\ntitle: A\ntags: [x, y]\n${key}: true\n---`,
    "b.md": `---\ntitle: B\ntags: [x, y]\n${key}: [x]\n---`,
    "index.njk": ["all", "x", "y"].map(titles).join("|"),
  };
  expect(await home(files)).toBe("B||B");
});

test("a page joins the collection of a computed tag", async () => {
  const files = { "a.md": '---\ntitle: A\nkind: x\ncomputed:\n  tags: ["{{ kind }}"]\n---', "index.njk": titles("x") };
  expect(await home(files)).toBe("A");
});

test("previous and next", async () => {
  const layout = ["Previous", "", "Next"].map(
    (which) => `{{ (collections.post | get${which}CollectionItem).data.title }}`,
  );
  const output = await built({
    ...POSTS,
    "_data/layout.json": '"x"',
    "_includes/x.njk": `${layout.join("-")} {{ collections.post | getCollectionItemIndex(page) }}`,
    "index.md": "",
  });
  expect(Object.values(output)).toEqual(["-- ", "C-A- 2", "-B-C 0", "B-C-A 1"]);
});

test("a collection prints as JSON", async () => {
  const [first] = JSON.parse(await home({ ...POSTS, "index.njk": "{{ collections.all | dump | safe }}" }));
  expect(first).toMatchObject({ url: "/p/b/", date: "2024-03-01T00:00:00.000Z", data: { title: "B", tags: ["post"] } });
  expect(JSON.parse(await home({ ...POSTS, "index.liquid": "{{ collections.red | json }}" }))).toHaveLength(2);
});

test.each([4, 300])("each of a chain of %i pages can show the next", async (length) => {
  const page = (index) => `---\ntags: t${index}\n---\n.{{ collections.t${index + 1}[0].content }}`;
  const files = Object.fromEntries(Array.from({ length }, (_, index) => [`${index || "index"}.njk`, page(index)]));
  expect(await home(files)).toBe(".".repeat(length));
});

test("pages that show each other get one error, which shows the cycle", async () => {
  const page = (own, other) => `---\ntags: ${own}\n---\n{{ collections.${other}[0].content }}`;
  const printed = await refused("b.njk:4 cycle", { "a.njk": page("a", "b"), "b.njk": page("b", "a") });
  expect(printed).toMatch(/content of a\.njk\s+→ the content of b\.njk\s+→ the content of a\.njk/);
});

test("a custom collection that fails is named, with where it failed", async () => {
  const add = 'core.addCollection("mine", (api) => api.getAll()[9].url);';
  expect(await refused("a.njk:1 collection-failed", { "a.njk": "{{ collections.mine }}" }, add)).toMatch(
    /"mine".*kit\.config\.js:4/s,
  );
});
