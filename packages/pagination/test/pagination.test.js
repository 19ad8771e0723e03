import { describe, expect, test } from "vitest";
import { built, places, presetSite, refused } from "../../preset/test/sites.js";

const paged = (request, body = "{{ pagination.items }}", more = "") =>
  `---\nlist: [a, b, c]\nobject: { x: 1, y: 2 }\nnone: []\npagination: { ${request} }\n${more}\n---\n${body}`;

test.each([
  ["data: list, size: 2", ["a,b", "c"]],
  ["data: list, size: 2, reverse: true", ["c,b", "a"]],
  ["data: list, size: 5, filter: [a, c]", ["b"]],
  ["data: object, size: 1", ["x", "y"]],
  ["data: object, size: 2, resolve: values", ["1,2"]],
  ["data: none, size: 1, generatePageOnEmptyData: false", []],
  ["data: none, size: 1, generatePageOnEmptyData: true", [""]],
])("%s", async (request, pages) => {
  const expected = pages.map((text, index) => [index ? `a/${index}/index.html` : "a/index.html", text]);
  expect(await built({ "a.njk": paged(request) })).toEqual(Object.fromEntries(expected));
});

test("an alias is one item or a page of them, for the permalink and computed data too", async () => {
  const more = 'permalink: "/{{ it }}/"\ncomputed: { title: "T{{ it }}" }';
  expect(await built({ "a.njk": paged("data: object, size: 1, alias: it", "{{ title }}", more) })).toEqual({
    "x/index.html": "Tx",
    "y/index.html": "Ty",
  });
  expect(await built({ "a.njk": paged("data: list, size: 3, alias: my.all", "{{ my.all[2] }}") })).toEqual({
    "a/index.html": "c",
  });
});

test("before runs first, then reverse, then filter", async () => {
  const data = "export default { pagination: { before(items, data) { return [...items, this.slugify(data.t)]; } } };";
  const files = {
    "a.data.js": data,
    "a.njk": paged("data: list, size: 9, reverse: true, filter: b", undefined, "t: D E"),
  };
  expect(await built(files)).toEqual({ "a/index.html": "d-e,c,a" });
});

test("the pagination object", async () => {
  const output = await built({ "a.njk": paged("data: list, size: 1", "{{ pagination | dump | safe }}") });
  expect(JSON.parse(output["a/1/index.html"])).toMatchObject({
    data: "list",
    size: 1,
    items: ["b"],
    pageNumber: 1,
    pages: ["a", "b", "c"],
    page: { previous: "a", next: "c", first: "a", last: "c" },
    hrefs: ["/a/", "/a/1/", "/a/2/"],
    href: { previous: "/a/", next: "/a/2/", first: "/a/", last: "/a/2/" },
    links: ["/a/index.html", "/a/1/index.html", "/a/2/index.html"],
    previousPageHref: "/a/",
    nextPageLink: "/a/2/index.html",
  });
  expect(JSON.parse(output["a/index.html"]).href.previous).toBeNull();
});

test.each([
  ["", "1"],
  [", addAllPagesToCollections: true", "3"],
])("collections hold the first page, or all%s", async (option, count) => {
  const files = {
    "a.njk": paged(`data: list, size: 1${option}`, "", "tags: t"),
    "index.njk": "{{ collections.t.length }}",
  };
  expect((await built(files))["index.html"]).toBe(count);
});

describe("collections", () => {
  const post = (day, tags) => `---\ndate: 2024-01-0${day}\ntags: [post, ${tags}]\npermalink: false\n---`;
  const POSTS = { "1.md": post(1, "Red Wine"), "2.md": post(2, "Red Wine, tea"), "3.md": post(3, "Red Wine") };
  const SLUGS = "{% for item in pagination.items %}{{ item.fileSlug }}{% endfor %}";

  test("a tag, a custom collection and all can be paged", async () => {
    const files = {
      ...POSTS,
      "a.njk": paged("data: collections.post, size: 2", SLUGS),
      "b.njk": paged("data: collections.mine, size: 9", SLUGS),
      "c.njk": paged("data: collections.all, size: 9", "{{ pagination.items.length }}"),
    };
    const add = (core) => core.addCollection("mine", async (api) => api.getFilteredByTag("tea"));
    expect(await built(files, add)).toEqual({
      "a/index.html": "12",
      "a/1/index.html": "3",
      "b/index.html": "2",
      "c/index.html": "5",
    });
  });

  test("paging the collections gives a page for each tag", async () => {
    const request = "data: collections, size: 1, alias: tag, filter: [all, post]";
    const files = {
      ...POSTS,
      "t.njk": paged(request, "{{ collections[tag].length }}", 'permalink: "/{{ tag | slugify }}/"'),
    };
    expect(await built(files)).toEqual({ "red-wine/index.html": "3", "tea/index.html": "1" });
  });

  test.each(["", 'permalink: "/tags/{{ tag | slugify }}/{{ pagination.pagePath }}"'])(
    "paged tag pages are declared in front matter (%j)",
    async (permalink) => {
      const request =
        "data: collections.post, groupBy: data.tags, groupAlias: tag, filter: post, size: 2, reverse: true";
      const files = {
        ...POSTS,
        "tags.njk": paged(request, `{{ tag }} ${SLUGS} {{ pagination.href.next }}`, permalink),
      };
      expect(await built(files)).toEqual({
        "tags/red-wine/index.html": "Red Wine 32 /tags/red-wine/2/",
        "tags/red-wine/2/index.html": "Red Wine 1 ",
        "tags/tea/index.html": "tea 2 ",
      });
    },
  );

  test("a tag that no page has is a warning", async () => {
    const { warnings } = await presetSite({ ...POSTS, "a.njk": paged("data: collections.posts, size: 1") }).build();
    expect(places(warnings)).toEqual(["a.njk:5 empty-pagination"]);
    expect(warnings[0].hint).toBe('Did you mean "post"?');
  });
});

describe("bad input", () => {
  test.each([
    ["  data: lsit\n  size: 1", 4, 'Did you mean "list"?'],
    ["  data: list\n  size: 0", 5, '"size"'],
    ["  size: 1", 3, '"data"'],
  ])("%j", async (request, line, words) => {
    const files = { "a.njk": `---\nlist: [1]\npagination:\n${request}\n---` };
    expect(await refused(`a.njk:${line} invalid-pagination`, files)).toContain(words);
  });

  test("a permalink that is the same for every page is one error", async () => {
    const files = { "a.njk": paged("data: list, size: 1", "", "permalink: /x/") };
    expect(await refused("a.njk:6 output-conflict", files)).toContain("Several pages of a.njk");
  });
});
