// Random sites and random edits of them, from a seed.

const POSTS = ["posts/a", "posts/b", "posts/c", "posts/deep/d", "notes/e", "notes/f", "g"];

export function randomSite(seed) {
  let state = seed >>> 0;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (...choices) => choices[below(choices.length)];
  const some = (...choices) => choices.filter(() => below(2));
  const word = () => pick("red", "green", "blue", "a & b", "grün");
  const tag = () => pick("x", "y", "z");

  const body = () =>
    some(
      `# ${word()}`,
      "{{ site.name }}",
      "{{ title }} {{ shout }}",
      `{% css %}.${tag()} { top: ${below(3)} }{% endcss %}`,
      `{% for post in collections.${tag()} %}{{ post.url }}{% endfor %}`,
      '{% include "part" %}',
      `[link](/${pick(...POSTS)}/)`,
      "{{ title | slow }}",
    ).join("\n\n");
  const frontMatter = (path) => [
    `date: 2024-01-0${1 + below(9)}`,
    ...some(
      `title: ${word()}`,
      `tags: [${some("x", "y", "z")}]`,
      `layout: ${pick("base", "post")}`,
      `order: ${below(5)}`,
    ),
    ...pick(
      [],
      [],
      [],
      [`permalink: /${path}-${below(2)}/`],
      ["permalink: false"],
      ["draft: true"],
      ["excludeFromCollections: true"],
    ),
  ];
  const nunjucks = () =>
    some(
      "{{ site.name }}",
      "{{ site.links }}",
      "{% for key, value in site %}{{ key }}{% endfor %}",
      "{{ title }}{{ order }}{{ page.url }}",
      "{{ words }}",
      "{{ script.total }}{{ script.mark(title) }}",
      "{{ globals.greeting }}",
      `{{ (collections.${tag()} | getPreviousCollectionItem).data.title }}`,
      "{{ (collections.byOrder | getNextCollectionItem).url }}",
      "{{ collections.all | length }}",
      "{% if collections.byOrder[0] in (collections.x or []) %}first is x{% endif %}",
      `{% include "${pick("head.njk", "maybe.njk")}" ignore missing %}`,
    ).join("\n");

  /** How to make each file anew. */
  const makers = {
    "_data/site.yml": () => some(`name: ${word()}`, `links: [${some(1, 2, 3)}]`, `other: ${word()}`).join("\n"),
    "_data/script.js": () => `export { total } from "../lib.js"; export const mark = (text) => "${tag()}" + text;`,
    "lib.js": () => `export const total = ${below(3)};`,
    "_includes/head.njk": () => pick("{{ site.name }}", word(), "{{ tags }}"),
    "_includes/part.liquid": () => pick("{{ site.other }}", word(), "{{ page.fileSlug }}"),
    "_includes/base.njk": () => `<style>{% getBundle "css" %}</style>${nunjucks()}{{ content | safe }}`,
    "_includes/post.njk": () =>
      `---\n${some("layout: base", `order: ${below(5)}`).join("\n")}\n---\n${nunjucks()}{{ content | safe }}`,
    "locales/globals/en.yml": () => `greeting: ${word()}`,
    "locales/about/en.yml": () => `heading: ${word()}`,
    "about.njk": () => `---\ndate: 2024-02-01\nlayout: base\n---\n{{ page.heading }}${nunjucks()}`,
    "archive.njk": () => `---
date: 2024-02-02
layout: base
pagination: { data: collections.byOrder, size: ${1 + below(3)}, reverse: ${pick(true, false)} }
---
{% for post in pagination.items %}{{ post.${pick("url", "data.title", "content | safe", "data.words")} }}{% endfor %}{{ pagination.href.next }}`,
    "tags.njk": () => `---
date: 2024-02-03
pagination: { data: collections.byOrder, size: 2, groupBy: data.tags }
---
{% for post in pagination.items %}{{ post.${pick("data.shout", "date")} }}{% endfor %}`,
  };
  /** Files that a site can also do without. */
  const optional = {
    "_includes/maybe.njk": word,
    "locales/globals/fr.yml": () => pick("", `greeting: ${word()}`),
    "locales/about/fr.yml": () => some(`heading: ${word()}`, `slug: ${tag()}`).join("\n"),
    "posts/posts.json": () =>
      JSON.stringify(
        Object.fromEntries(some(["layout", "post"], ["tags", tag()], ["computed", { shout: "{{ title }}!" }])),
      ),
    "notes/notes.data.js": () =>
      `export default { computed: { words: (data) => data.page.rawInput.length + ${below(2)} } };`,
    "assets/a.css": word,
    ...Object.fromEntries(
      POSTS.map((path) => [`${path}.md`, () => `---\n${frontMatter(path).join("\n")}\n---\n${body()}`]),
    ),
  };
  const all = { ...makers, ...optional };
  const files = new Map([...Object.keys(makers), ...some(...Object.keys(optional))].map((path) => [path, all[path]()]));
  files.set("assets/keep.txt", "");

  /** The files to write, and those to remove. */
  const edit = () => {
    const path = pick(...Object.keys(all), ...POSTS.map((each) => `${each}.md`));
    const text = files.get(path);
    const kind = text !== undefined && path in optional ? pick("anew", "remove", "body", "title", "rename") : "anew";
    let written = { [path]: all[path]() };
    if (kind === "remove") written = {};
    if (kind === "body" && path.endsWith(".md")) written = { [path]: `${text}\n\n${word()}` };
    if (kind === "title" && path.endsWith(".md"))
      written = { [path]: text.replace(/(date: .*\n)(title: .*\n)?/, `$1title: ${word()}\n`) };
    if (kind === "rename" && path.endsWith(".md"))
      written = { [`${pick(...POSTS)}.md`]: text.replace(/permalink: .*\n/, "") };
    const removed = text !== undefined && !(path in written) ? [path] : [];
    for (const each of removed) files.delete(each);
    for (const each of Object.entries(written)) files.set(...each);
    return { written, removed };
  };
  return { files: { ...Object.fromEntries(files), "kit.config.js": CONFIG }, edit };
}

const CONFIG = `import bundle from "@kit/bundle";
import links from "@kit/links";
import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";
import sitemap from "@kit/sitemap";

export default function (core) {
  core.configure({ url: "https://example.com" });
  for (const plugin of [preset, bundle, links, sitemap]) core.use(plugin);
  core.use(localeYaml({ locales: ["en", "fr"], defaultLocale: "en" }));
  core.addPassthroughCopy("assets");
  core.addFilter("slow", async (text) => text);
  core.addCollection("byOrder", (api) => api.getFilteredByGlob("**/*.md").sort((a, b) => (a.data.order ?? 9) - (b.data.order ?? 9)));
}`;
