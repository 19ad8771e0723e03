import { expect, test } from "vitest";
import { built, home, places, presetSite } from "../../preset/test/sites.js";

const posts = (...tags) =>
  Object.fromEntries(
    tags.map((tag, index) => [
      `p${index}.md`,
      `---\ntitle: P${index}\ndate: 2024-01-0${index + 1}\ntags: [post, ${tag}]\npermalink: false\n---`,
    ]),
  );
const titles = (list) => `{{ tag }}:{% for post in ${list} %} {{ post.data.title }}{% endfor %}`;
const grouped = (permalink = "/{{ tag | slugify }}/") =>
  `---\npagination: { data: collections.post, size: 9, groupBy: data.tags, groupAlias: tag, filter: post }\npermalink: "${permalink}"\n---\n${titles("pagination.items")}`;
const overNames = `---\npagination: { data: collections, size: 1, alias: tag, filter: [all, post] }\npermalink: "/{{ tag | slugify }}/"\n---\n${titles("collections[tag]")}`;

test.each([grouped(), overNames])("spellings of one tag share a page", async (page) => {
  const files = { ...posts("Slow Food", "slow-food", "slow food, SLOW FOOD"), "tags.liquid": page };
  expect(await built(files)).toEqual({ "slow-food/index.html": "Slow Food: P0 P1 P2" });
});

test("so do those in a custom list of tags", async () => {
  const files = {
    ...posts("Baking", "baking"),
    "tags.liquid": overNames.replace("collections,", "collections.names,"),
  };
  const names = (core) =>
    core.addCollection("names", (api) => [...new Set(api.getAll().flatMap(({ data }) => data.tags ?? []))]);
  expect(await built(files, names)).toEqual({ "baking/index.html": "Baking: P0 P1" });
});

test("spellings that the permalink tells apart keep their pages", async () => {
  const output = await built({ ...posts("a_b", "a-b"), "tags.liquid": grouped("/{{ tag }}/") });
  expect(output).toEqual({ "a_b/index.html": "a_b: P0", "a-b/index.html": "a-b: P1" });
});

test.each([grouped(), overNames])("a true clash names both tags", async (page) => {
  const { errors } = await presetSite({ ...posts('"C#"', '"C++"'), "tags.liquid": page }).tryBuild();
  expect(errors.map(({ code }) => code)).toEqual(["output-conflict"]);
  expect(errors[0].message).toContain('"C#" and "C++"');
});

test("a dash with nothing after it is no tag", async () => {
  expect(await home({ "index.liquid": '---\ntags:\n  - birds\n  -\n  - " "\n---\n{{ tags | join: "," }}' })).toBe(
    "birds",
  );
});

test("a page of a series is in custom collections", async () => {
  const files = {
    ...posts("a"),
    "journal.liquid": "---\ninMenu: true\npagination: { data: collections.post, size: 5 }\n---",
    "index.liquid": "{% for item in collections.menu %}{{ item.url }}{% endfor %}",
  };
  const menu = (core) => core.addCollection("menu", (api) => api.getAll().filter((item) => item.data.inMenu));
  expect(await home(files, menu)).toBe("/journal/");
});

test.each([
  ["data: collections.none", "No page is in collections.none"],
  ["data: empty", "empty is empty"],
  ["data: list, filter: a", '"before" or "filter" leaves nothing of list'],
  ["data: list, groupBy: kind", 'No item of list has a group in "kind"'],
])("an empty series says why: %s", async (request, reason) => {
  const page = `---\nempty: []\nlist: [a]\npagination: { size: 1, ${request} }\n---`;
  const none = (core) => core.addCollection("none", () => []);
  const { warnings } = await presetSite({ "index.md": "", "a.liquid": page }, none).build();
  expect(places(warnings)).toEqual(["a.liquid:4 empty-pagination"]);
  expect(warnings[0].message).toContain(reason);
});
