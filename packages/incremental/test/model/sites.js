// The model's two sites. Each is a table of files, with a function for each that gives some version of it, or `null` for none.
const WORDS = ["red", "tan", "sky", "ash", "Big Sea"];
const TAGS = ["tea", "Tea", "sun", "sea", "fog"];
const DOT = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

const sometimes = (pick, text, odds = 4) => pick([text, ...Array(odds - 1).fill("")]);
const orNone = (make) => (pick) => (pick([true, true, true, false]) ? make(pick) : null);
const worded = (make) => (pick) => make(pick(WORDS), pick);
const header = (...lines) => `---\n${lines.filter(Boolean).join("\n")}\n---\n`;
const each = (paths, make) => Object.fromEntries(paths.map((path) => [path, make(path)]));

const PLUGINS = `assets bundle components ejs highlight image islands jsx links llms localeYaml mdx mermaid meta minify
  navigation preset pug redirects remote repository rss search sitemap transitions webc`.split(/\s+/);
const imports = (names) => names.map((name) => `import ${name} from "@kit/${name.replace("Y", "-y")}";\n`).join("");

const BLOG_CONFIG = `${imports(PLUGINS)}
export default function (core) {
  core.configure({ url: "https://example.com/site/" });
  for (const plugin of [preset, assets, components, ejs, highlight, jsx, islands, links, mdx, mermaid, minify, navigation,
    pug, redirects, search, sitemap, transitions, webc]) core.use(plugin());
  core.use(bundle({ bundles: { css: {} } }));
  core.use(image({ formats: ["png"] }));
  core.use(llms({ title: "Blog" }));
  core.use(localeYaml({ locales: ["en", "fr"] }));
  core.use(meta({ siteName: "Blog" }));
  core.use(remote({ sources: { teas: { load: () => [{ name: "sencha" }] } } }));
  core.use(repository({ url: "https://example.com/repository", folder: "" }));
  core.use(rss({ title: "Blog", author: "Us", collection: "post", path: "/feed.xml" }));
  core.addPassthroughCopy({ public: "/" });
  core.addGlobalData("owner", () => ({ name: "us" }));
  core.addCollection("byTitle", (api) =>
    api.getFilteredByTag("post").sort((a, b) => String(a.data.title).localeCompare(b.data.title)));
  core.addCollection("starred", (api) => api.getAllSorted().filter((item) => item.data.stars > 1));
  core.addFilter("shout", (text) => String(text).toUpperCase());
  core.addTransform("sign", (text) => text.replace("SIGN", "signed"));
}`;

const POSTS = ["a", "b", "c", "d", "e", "e.fr", "deep/f", "deep/er/g", "h/index"].map((name) => `posts/${name}.md`);

const post = (path) => (pick) =>
  header(
    sometimes(pick, "x: 1", 6) || `title: ${pick(WORDS)}`,
    `date: 2024-01-0${pick([1, 1, 2, 3])}`,
    sometimes(pick, `tags: [${pick(TAGS)}, ${pick(TAGS)}]`, 2),
    sometimes(pick, `stars: ${pick([1, 2])}`),
    sometimes(pick, `permalink: "/{{ title | slugify }}-${path.replace(/\W/g, "")}/"`, 5) ||
      sometimes(pick, "permalink: false", 14),
    sometimes(pick, "excludeFromCollections: true", 10),
    sometimes(pick, `aliases: [/old-${path.replace(/\W/g, "")}/]`, 6),
    sometimes(pick, "layout: base.njk", 6),
    sometimes(pick, `site: { name: ${pick(WORDS)} }`, 8),
    sometimes(pick, "published: false", 12),
    sometimes(pick, "order: 1", 6),
  ) +
  [
    `# ${pick(WORDS)}\n\n{{ site.name }} SIGN`,
    sometimes(pick, `[link](/${pick(POSTS)}) [file](/notes.txt)`, 3),
    sometimes(pick, `\`\`\`js\nlet ${pick(TAGS)};\n\`\`\``),
    sometimes(pick, `<Card title="${pick(WORDS)}">inside</Card>`),
    sometimes(pick, "![dot](/dot.png)", 8),
    sometimes(pick, `{% css %}p { order: ${pick([1, 2])} }{% endcss %}`, 6),
    sometimes(pick, "{{ collections.sun | size }} {{ nothing.here }}", 6),
  ].join("\n\n");

const LIST = "{% for post in ITEMS %}<a href='{{ post.url | url if post.url }}'>{{ post.data.title }}</a>{% endfor %}";
const list = (items) => LIST.replace("ITEMS", items);

export const blog = {
  fixed: { "kit.config.js": BLOG_CONFIG, "dot.png": DOT },
  often: each(POSTS, (path) => orNone(post(path))),
  seldom: {
    "_data/site.yml": (pick) =>
      `name: ${pick(WORDS)}\nmenu: [${pick(["a", "a, b", "b, a"])}]\n${sometimes(pick, "more: { a: 1 }", 2)}`,
    "_data/people.json": (pick) =>
      JSON.stringify([{ id: "ann", says: pick(WORDS) }, ...pick([[], [{ id: "bo", says: pick(WORDS) }]])]),
    "_data/build.js": worded((word) => `export default () => ({ word: "${word}" });`),
    "_data/top.json": orNone(worded((word) => `"${word}"`)),
    "posts/posts.yml": (pick) => `layout: post.njk\ntags: [post]\n${sometimes(pick, `kind: ${pick(WORDS)}`, 2)}`,
    "posts/deep/deep.data.js": orNone(
      worded(
        (word, pick) =>
          `export default { computed: { kind: (data) => "${word} " + data.title, ${sometimes(pick, "tags: (data) => [...data.tags, 'deep'],", 2)}
          ${sometimes(pick, "stars: (data) => String(data.title).length - 2,", 2)} } };`,
      ),
    ),
    "posts/a.json": orNone(worded((word) => `{ "kind": "${word}" }`)),
    "_includes/base.njk": worded(
      (
        word,
        pick,
      ) => `${sometimes(pick, header(`mood: ${word}`), 2)}<!doctype html><html lang="{{ lang }}"><head><title>{{ title }}</title>
<link rel="stylesheet" href="/lib/site.css"><style>{% getBundle "css" %}</style>{% hreflang %}</head><body>${word} {{ mood }} {{ top }}
{% include "menu.njk" %} {{ globals.hello }} {{ "bye" | t }} {{ build.word }} {{ owner.name }} {{ teas[0].name }}
{% for each in alternates %}{{ each.url }} {% endfor %}<main>{{ content | safe }}</main></body></html>`,
    ),
    "_includes/menu.njk": worded(
      (word, pick) => `${word} {{ site.menu | join }} ${sometimes(pick, "{{ navigation.next.title }}", 2)}`,
    ),
    "_includes/post.njk": worded(
      (
        word,
      ) => `${header("layout: base.njk")}${word} {{ kind | shout }} {{ page.date.toISOString() }} {{ content | safe }}
{% set before = collections.post | getPreviousCollectionItem %}{{ before.data.title }} {{ before.url }} {{ editUrl }}`,
    ),
    "_components/Card.njk": worded((word) => `<div>${word} {{ title }} {{ content | safe }}</div>`),
    "_components/Card.css": orNone((pick) => `div { order: ${pick([1, 2])} }`),
    "lib/site.css": (pick) => `@import "./part.css"; a { order: ${pick([1, 2])} }`,
    "lib/part.css": (pick) => pick(["b { order: 1 }", "b { order: 2 }", "p { white-space: pre }"]),
    "public/notes.txt": orNone((pick) => pick(WORDS)),
    "locales/globals/en.yml": worded((word, pick) => `hello: ${word}\nbye: ${pick(WORDS)}`),
    "locales/globals/fr.yml": orNone(worded((word, pick) => `hello: ${word}\n${sometimes(pick, "bye: adieu", 2)}`)),
    "locales/about/en.yml": orNone(worded((word) => `title: ${word}`)),
    "locales/about/fr.yml": orNone(worded((word, pick) => `title: ${word}\n${sometimes(pick, "slug: a-propos", 2)}`)),
    "about.njk": orNone(
      worded((word) => `${header("layout: base.njk")}${word} {{ page.title }} ${list("localeCollections.post")}`),
    ),
    "index.njk": (pick) =>
      header(
        "layout: base.njk",
        `title: ${pick(WORDS)}`,
        `pagination: { data: collections.${pick(["post", "post", "byTitle", "starred", "all"])}, size: ${pick([2, 3])}, reverse: true, generatePageOnEmptyData: true }`,
      ).concat(list("pagination.items"), " {{ pagination.href.next }} {{ pagination.hrefs | join }}"),
    "tags.njk": orNone((pick) =>
      pick([
        `${header("pagination: { data: collections, size: 1, alias: tag, filter: [all] }", "permalink: /tags/{{ tag | slugify }}/")}${list("collections[tag]")}`,
        `${header("pagination: { data: collections.post, size: 2, groupBy: data.tags }", "layout: base.njk")}${list("pagination.items")}`,
      ]),
    ),
    "people.njk": orNone(
      () =>
        `${header("pagination: { data: people, size: 1, alias: one, addAllPagesToCollections: true }", "tags: sun", "date: 2024-02-01", "permalink: /people/{{ one.id }}/", "computed: { title: '{{ one.says }}' }")}{{ one.says }}`,
    ),
    "newest.11ty.js": orNone(
      worded(
        (
          word,
        ) => `export const data = { date: new Date(0), pagination: { data: "collections.post", size: 9, generatePageOnEmptyData: true,
          before: (items) => items.filter((item) => item.data.title !== "${word}").reverse() } };
        export const render = ({ pagination }) => pagination.items.map((item) => item.url).join();`,
      ),
    ),
    "everything.njk": orNone(() =>
      `${header("layout: base.njk", "excludeFromCollections: true")}${list("collections.starred")} ${list("collections.all")}
{% for post in collections.byTitle | first_two %}{{ post.content | safe }}{% endfor %}`.replace(
        " | first_two",
        ".slice(0, 2)",
      ),
    ),
    "other.ejs": orNone(worded((word) => `${word} <%= site.name %> <%= collections.all.length %>`)),
    "another.pug": orNone(worded((word) => `p ${word} #{site.name}`)),
    "web.webc": orNone(worded((word) => `<p @text="site.name"></p>${word}`)),
    "script.jsx": orNone(worded((word) => `export default ({ site }) => <p>${word} {site.name}</p>;`)),
    "mixed.mdx": orNone(worded((word) => `# ${word} {1 + 1}`)),
    ".gitignore": orNone((pick) => pick(["", "posts/b.md", "posts/deep"])),
  },
};

const DOCS = [
  "index",
  "guide/index",
  "guide/a",
  "guide/a.fr",
  "guide/b",
  "guide/more/c",
  "api/README",
  "api/d",
  "v1/guide/a",
  "v1/old",
];

const doc = (pick) =>
  header(
    sometimes(pick, `title: ${pick(WORDS)}`, 2) || "x: 1",
    sometimes(pick, `order: ${pick([1, 2])}`),
    sometimes(pick, "hidden: true", 8),
    sometimes(pick, "section: true", 8),
  ) +
  [
    `# ${pick(WORDS)}\n\n## ${pick(WORDS)}`,
    sometimes(pick, `[link](/${pick(DOCS)}.md#red)`, 3),
    sometimes(pick, `<Badge text="${pick(WORDS)}" />`),
    sometimes(pick, ":::tip\nBrew it.\n:::"),
  ].join("\n\n");

export const docs = {
  fixed: {
    "kit.config.js": `import docs from "@kit/docs";
export default (core) => core.use(docs({ title: "Docs", locales: ["en", "fr"], versions: [{ label: "2", folder: "" }, "v1"] }));`,
    "v1/index.md": "# Old",
    "start.md": "# Start",
  },
  often: each(
    DOCS.map((name) => `${name}.md`),
    () => orNone(doc),
  ),
  seldom: {
    "guide/guide.yml": orNone(worded((word) => `badge: ${word}`)),
    "_data/site.yml": worded((word) => `name: ${word}`),
    "404.md": orNone(worded((word) => `# ${word}`)),
  },
};
