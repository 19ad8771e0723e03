import { basename } from "node:path";
import links from "@kit/links";
import preset from "@kit/preset";
import rss from "@kit/rss";
import { expect, test } from "vitest";
import { convert, expectQuarters, imageSite, otherPhoto, photo, plain, svg, UPRIGHT, urlsIn } from "./pictures.js";

const JPEG = { formats: ["jpeg"] };
const withPreset = (core) => core.use(preset());

test("an <img> becomes a <picture>, and keeps what its author wrote", async () => {
  const options = {
    widths: [60, 120],
    defaultAttributes: { loading: "lazy", decoding: "async" },
    pictureAttributes: { class: "p" },
  };
  const { html } = await convert(photo, options, " loading=eager title='a &amp; \"b\"' sizes=50vw");
  expect(html).toBe(
    '<picture class="p"><source type="image/webp" srcset="/ID-60.webp 60w, /ID-120.webp 120w" sizes="50vw">' +
      `<img src="/ID-120.jpeg" alt="" loading=eager title='a &amp; "b"' sizes=50vw decoding="async" width="120" ` +
      'height="80" srcset="/ID-60.jpeg 60w, /ID-120.jpeg 120w"></picture>',
  );
});

test.for([
  ["", 'width="120" height="80"', "(max-width: 120px) 100vw, 120px"],
  [' width="30"', 'width="30" height="20"', "(max-width: 30px) 100vw, 30px"],
  [' height="40"', 'height="40" width="60"', "(max-width: 60px) 100vw, 60px"],
  [' width="50" height="50"', 'width="50" height="50"', "(max-width: 50px) 100vw, 50px"],
  [' width="100%"', 'width="100%"', "100vw"],
])("the size and sizes of <img%s>", async ([given, size, sizes]) => {
  const { html } = await convert(photo, { ...JPEG, widths: [60, 120] }, given);
  expect(html).toBe(
    `<img src="/ID-120.jpeg" alt="" ${size} srcset="/ID-60.jpeg 60w, /ID-120.jpeg 120w" sizes="${sizes}">`,
  );
});

test.for(["kit", "eleventy"])("%s: attributes override the options, and are taken off", async (prefix) => {
  const html = [
    `<img src="a.jpg" alt="" ${prefix}:widths="30" ${prefix}:formats="png" ${prefix}:output="/pics/">`,
    `<img src="/post/a.jpg" alt="" ${prefix}:formats="webp" ${prefix}:output="./here/">`,
    `<img src="missing.jpg" ${prefix}:ignore>`,
  ].join("\n");
  const { output, warnings } = await imageSite({ "post/index.html": html, "post/a.jpg": photo }).build();
  expect(plain(output["post/index.html"]).split("\n")).toEqual([
    '<img src="/pics/ID-30.png" alt="" width="30" height="20">',
    '<img src="/post/here/ID-120.webp" alt="" width="120" height="80">',
    '<img src="missing.jpg">',
  ]);
  expect(plain(Object.keys(output))).toEqual(["pics/ID-30.png", "post/here/ID-120.webp", "post/index.html"]);
  expect(warnings).toEqual([]);
});

test("what names no file, or has a srcset, is left alone", async () => {
  const html = '<img src="data:image/gif;base64,R0lG" alt=""><img alt=""><img src="a.jpg" srcset="b.jpg 2x" alt="">';
  expect((await imageSite({ "index.html": html }).build()).output).toEqual({ "index.html": html });
});

test("an <img> in a <picture> gets its sources after the author's own", async () => {
  const html = '<picture><source media="print" srcset="x.png"><img src="a.jpg" alt=""></picture>';
  const { output } = await imageSite({ "index.html": html, "a.jpg": photo }).build();
  expect(plain(output["index.html"])).toBe(
    '<picture><source media="print" srcset="x.png"><source type="image/webp" srcset="/ID-120.webp">' +
      '<img src="/ID-120.jpeg" alt="" width="120" height="80"></picture>',
  );
});

test.for([
  ["a.jpg", {}, "/posts/one/", "posts/one/"],
  ["/posts/a.jpg", {}, "/img/", "img/"],
  ["../a.jpg", {}, "/img/", "img/"],
  ["https://example.com/posts/a.jpg", {}, "/img/", "img/"],
  ["a.jpg", { urlPath: "/media" }, "/media/", "media/"],
  ["a.jpg", { urlPath: "https://cdn.example/i/" }, "https://cdn.example/i/", "i/"],
  ["a.jpg", { outputDir: "./_site/built/" }, "/built/", "built/"],
  ["a.jpg", { outputDir: "built", urlPath: "/other/" }, "/other/", "built/"],
])("%s with %o has its URL in %s and its file in %s", async ([src, options, url, folder]) => {
  const files = { "src/posts/one.md": `![](${src})`, "src/posts/a.jpg": photo };
  const { output } = await imageSite(files, { ...JPEG, ...options }, (core) => {
    core.configure({ input: "src", url: "https://example.com" });
    core.use(preset());
  }).build();
  expect(plain(urlsIn(output["posts/one/index.html"]))).toEqual([`${url}ID-120.jpeg`]);
  expect(plain(Object.keys(output))).toEqual([`${folder}ID-120.jpeg`, "posts/one/index.html"].sort());
});

test("awkward names are found, and make URLs that work", async () => {
  const made = imageSite({
    "a, b #1/index.html": '<img src="caf%C3%A9%20(1).JPG?v=2" alt=""><img src="100%.jpg" alt="">',
    "a, b #1/cafe\u0301 (1).JPG": photo,
    "a, b #1/100%.jpg": photo,
  });
  const urls = urlsIn((await made.build()).output["a, b #1/index.html"]);
  expect(urls).toHaveLength(4);
  for (const url of urls)
    await expectQuarters(made.read(`_site${decodeURIComponent(new URL(url, "file:///").pathname)}`));
});

test("every URL has the path prefix once", async () => {
  const files = { "index.html": '<img src="/a.jpg" alt=""><img src="/sub/a.jpg" alt="">', "a.jpg": photo };
  const { output } = await imageSite(files, { widths: [60, 120] }, (core) =>
    core.configure({ pathPrefix: "/sub/" }),
  ).build();
  const urls = urlsIn(output["index.html"]);
  expect(urls).toHaveLength(10);
  for (const url of urls) expect(Object.keys(output)).toContain(url.slice("/sub/".length));
});

test("an image that is copied from another folder is found, and one that a template makes is left", async () => {
  const files = {
    "index.html": '<img src="/a.jpg" alt=""><img src="/chart.svg" alt="">',
    "chart.njk": `---\npermalink: chart.svg\n---\n${svg}`,
    "public/a.jpg": photo,
  };
  const { output } = await imageSite(files, JPEG, (core) => {
    core.use(preset());
    core.addPassthroughCopy({ public: "/" });
  }).build();
  expect(plain(urlsIn(output["index.html"]))).toEqual(["/chart.svg", "/img/ID-120.jpeg"]);
});

const POSTS = {
  "posts/one/index.md": "---\ntags: post\n---\nOne\n\n![](cover.jpg)",
  "posts/one/cover.jpg": photo,
  "posts/two/index.md": "---\ntags: post\n---\nTwo\n\n![](cover.jpg)",
  "posts/two/cover.jpg": otherPhoto,
};

test("a list that shows posts has each post's own picture", async () => {
  const list = "{% for post in collections.post %}{{ post.content | safe }}{% endfor %}";
  const made = imageSite({ ...POSTS, "index.njk": list }, JPEG, withPreset);
  const [one, two] = urlsIn((await made.build()).output["index.html"]);
  expect(plain([one, two])).toEqual(["/posts/one/ID-120.jpeg", "/posts/two/ID-120.jpeg"]);
  await expectQuarters(made.read(`_site${one}`));
  await expectQuarters(made.read(`_site${two}`), UPRIGHT.toReversed());
});

test("with links, a feed and a path prefix, every URL leads to an image, and no original is published", async () => {
  const files = { ...POSTS, "posts/two/index.md": '---\ntags: post\n---\n{% image "cover.jpg", "" %}' };
  const made = imageSite(files, { widths: [60, 120] }, (core) => {
    core.configure({ url: "https://example.com", pathPrefix: "/sub/" });
    core.use(preset());
    core.use(links({ deadLinks: "error" }));
    core.use(rss({ title: "T", collection: "post", feeds: [{ path: "/feed.json" }] }));
  });
  const { output } = await made.build();
  const { items } = JSON.parse(output["feed.json"]);
  for (const [name, colours] of [
    ["one", UPRIGHT],
    ["two", UPRIGHT.toReversed()],
  ]) {
    const onPage = urlsIn(output[`posts/${name}/index.html`]);
    const inFeed = items.find(({ url }) => url.includes(name)).content_html;
    expect(onPage).toHaveLength(5);
    expect(urlsIn(inFeed)).toEqual(onPage.map((url) => `https://example.com${url}`));
    expect(inFeed).not.toContain("kit:");
    for (const url of onPage) await expectQuarters(made.read(url.replace("/sub/", "_site/")), colours);
  }
  expect(Object.keys(output).filter((path) => path.includes("cover"))).toEqual([]);
});

test("extensions says in which pages every image is taken; an attribute asks anywhere", async () => {
  const img = '<img src="/a.jpg" alt="">';
  const files = {
    "index.html": `${img}<img src="/a.jpg" alt="" kit:widths="60">`,
    "b.njk": `---\npermalink: b.php\n---\n${img}`,
    "a.jpg": photo,
  };
  const { output } = await imageSite(files, { ...JPEG, extensions: "php" }, withPreset).build();
  expect(plain(urlsIn(output["index.html"]))).toEqual(["/a.jpg", "/img/ID-60.jpeg"]);
  expect(plain(urlsIn(output["b.php"]))).toEqual(["/img/ID-120.jpeg"]);
});

test("filenameFormat and hashLength name the files", async () => {
  const filenameFormat = (id, src, width, format) => `${basename(src, ".jpg")} ${id.length} ${width}w.${format}`;
  const { html, names } = await convert(photo, { ...JPEG, hashLength: 6, filenameFormat });
  expect([urlsIn(html), names]).toEqual([["/a%206%20120w.jpeg"], ["a 6 120w.jpeg"]]);
});

test.for([
  [
    { urlFormat: ({ src, width, format }) => `https://i.example/${src}?w=${width}&f=${format}` },
    "https://i.example/a.jpg?w=120&amp;f=jpeg",
  ],
  [{ statsOnly: true }, "/ID-120.jpeg"],
  [{ dryRun: true }, "/ID-120.jpeg"],
])("with %o there is markup and no file", async ([options, url]) => {
  const { html, names } = await convert(photo, { ...JPEG, ...options });
  expect([html, names]).toEqual([`<img src="${url}" alt="" width="120" height="80">`, []]);
});

test.for([
  ["a.njk", '{% image "a.jpg", "A <\\"cat\\">", [60, 120], "50vw" %}'],
  ["a.njk", '{% image "a.jpg", alt="A <\\"cat\\">", widths=[60, 120], sizes="50vw" %}'],
  ["a.liquid", `{% image "a.jpg" 'A <"cat">' "60, 120" "50vw" %}`],
  ["a.md", `{% image "a.jpg", 'A <"cat">', "50vw", "60, auto" %}`],
  [
    "a.11ty.js",
    `export default function () { return this.image("a.jpg", 'A <"cat">', { widths: [60, 120], sizes: "50vw" }); }`,
  ],
])("the shortcode in %s: %s", async ([name, text]) => {
  const { output } = await imageSite({ [name]: text, "a.jpg": photo }, JPEG, withPreset).build();
  const attributes = plain(output["a/index.html"]).match(/[\w:]+=".*?"/g);
  expect(attributes.sort()).toEqual([
    'alt="A &lt;&quot;cat&quot;&gt;"',
    'height="80"',
    'sizes="50vw"',
    'src="/a/ID-120.jpeg"',
    'srcset="/a/ID-60.jpeg 60w, /a/ID-120.jpeg 120w"',
    'width="120"',
  ]);
  expect(plain(Object.keys(output))).toEqual(["a/ID-120.jpeg", "a/ID-60.jpeg", "a/index.html"]);
});

test("the shortcode finds a path from the project's folder, and its image is not made a second time", async () => {
  const files = {
    "src/index.njk": '{% image "./photos/a.jpg", "", { class: "c", whitespaceMode: "block" } %}',
    "photos/a.jpg": photo,
  };
  const { output } = await imageSite(files, {}, (core) => {
    core.configure({ input: "src" });
    core.use(preset());
  }).build();
  expect(plain(output["index.html"])).toBe(
    '<picture>\n  <source type="image/webp" srcset="/img/ID-120.webp">\n' +
      '  <img src="/img/ID-120.jpeg" alt="" class="c" width="120" height="80">\n</picture>',
  );
  expect(Object.keys(output)).toHaveLength(3);
});

test("images are data files, beside a page and in the data folder", async () => {
  const made = imageSite(
    {
      "post.njk": '{% image image.stats, "" %}<img src="{{ team.ann.image.stats.jpeg[0].url }}" alt="">',
      "post.JPG": photo,
      "_data/team/ann.jpg": otherPhoto,
    },
    { ...JPEG, dataExtensions: "jpg, png" },
    withPreset,
  );
  const [own, ann] = urlsIn((await made.build()).output["post/index.html"]);
  await expectQuarters(made.read(`_site${own}`));
  await expectQuarters(made.read(`_site${ann}`), UPRIGHT.toReversed());
});

test("a folder that is named like the path prefix keeps its images", async () => {
  const markup = '<img src="a.jpg" alt=""><img src="/img/a.jpg" alt="">';
  const made = imageSite({ "img/index.html": markup, "img/a.jpg": photo }, { formats: "jpeg" }, (core) =>
    core.configure({ pathPrefix: "/img/" }),
  );
  const { output } = await made.build();
  expect(plain(urlsIn(output["img/index.html"]))).toEqual(Array(2).fill("/img/img/ID-120.jpeg"));
});
