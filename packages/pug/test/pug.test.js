import preset from "@kit/preset";
import pug from "@kit/pug";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

function config(core) {
  core.use(preset());
  core.use(pug({ filters: { loud: (text) => text.toUpperCase() } }));
  core.addFilter("later", async (text) => `${text}!`);
  core.addFilter("broken", async () => JSON.parse("{"));
  core.addShortcode("image", async function (name) {
    return `<img alt="${name} on ${this.page.url}">`;
  });
  core.addPairedShortcode("note", async (body, kind) => `<aside class="${kind}">${body}</aside>`);
}

test("pages, layouts, includes and extends", async () => {
  const files = `
    -- _includes/base.pug --
    doctype html
    title= title
    include /parts/nav
    block main
    -- _includes/parts/nav.pug --
    include link
    nav: +link("/")
    -- _includes/parts/link.pug --
    mixin link(to)
      a(href=to) Home
    -- _includes/a.css --
    \uFEFFa{}
    -- _includes/wrap.pug --
    main!= content
    -- index.pug --
    ---
    title: A & B
    ---
    extends base
    block main
      input(checked)
      style
        include a.css
    -- post.md --
    ---
    layout: wrap
    ---
    Hi`;
  expect(await output(files, config)).toEqual({
    "index.html":
      '<!DOCTYPE html><title>A &amp; B</title><nav><a href="/">Home</a></nav><input checked><style>a{}</style>',
    "post/index.html": "<main><p>Hi</p>\n</main>",
  });
});

test.for([
  ['p= slugify("A B")', "<p>a-b</p>"],
  ['each x in ["a", "b"]\n  if later(x) === "b!"\n    p #{later(later(x))}', "<p>b!!</p>"],
  ['p= ["a"].map((x) => filters.later(x))', "<p>a!</p>"],
  ['+note("tip")\n  p= later("a")\n  +image("cat")', '<aside class="tip"><p>a!</p><img alt="cat on /"></aside>'],
  ["mixin note()\n  b mine\n+note()", "<b>mine</b>"],
  ["p\n  :later\n    text", "<p>text!</p>"],
  ['a(href=a?.b ?? "/" id="x")= a?.b ?? 1_000\nif !a?.b\n  | #{a?.[0] ?? "none"}', '<a href="/" id="x">1000</a>none'],
  [":loud quiet", "QUIET"],
  ["if image\n  p data\nelse\n  p none #{nothing}", "<p>none </p>"],
  ["---\nimage: cat\n---\n!= image(image)", '<img alt="cat on /">'],
  ['- const later = () => "own"\np= later()', "<p>own</p>"],
])("filters and shortcodes: %j", async ([text, html]) => {
  expect(await output({ "index.pug": text }, config)).toEqual({ "index.html": html });
});

test("only the data that a template comes to is worked out, and it may have to wait", async () => {
  const files = `
    -- index.data.js --
    export default { computed: { slow: async () => "late", own: (data) => data.collections.all[0].content } };
    -- index.pug --
    if false
      p= own
    p= slow`;
  expect(await output(files, config)).toEqual({ "index.html": "<p>late</p>" });
});

test("what a template assigns stays its own", async () => {
  const files = { "_includes/l.pug": "| #{title}", "index.pug": '---\nlayout: l\ntitle: Given\n---\n- title = "Set"' };
  expect(await output(files, config)).toEqual({ "index.html": "Given" });
});

test("permalinks and computed strings are Liquid", async () => {
  const front = 'pagination: { data: ids, size: 1, alias: id }\nids: [a]\npermalink: "/{{ id }}/"';
  expect(await output({ "x.pug": `---\n${front}\n---\np= id` }, config)).toEqual({ "a/index.html": "<p>a</p>" });
});

test.for([
  ["p\np= a.b", "template-failed index.pug:5"],
  ["-\n  const a = 1\n  a.b.c\np", "template-failed index.pug:6"],
  ["p\np(a=", "invalid-template index.pug:5"],
  ["p\n- const = 1", "invalid-template index.pug:5"],
  ["p\np= broken()", "function-failed index.pug:5"],
  ["p\n+nope()", "template-failed index.pug:5"],
  ["p\ninclude nope", "include-not-found index.pug:5"],
  ["include bad", "template-failed _includes/bad.pug:2"],
  ["include loop", "include-depth index.pug:undefined"],
])("an error has its true place: %j", async ([text, fault]) => {
  const includes = { "_includes/bad.pug": "p\np= a.b", "_includes/loop.pug": "include loop" };
  const { errors } = await site({ ...includes, "index.pug": `---\nx: 1\n---\n${text}` }, config).tryBuild();
  expect(errors.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual([fault]);
});
