import ejs from "@kit/ejs";
import preset from "@kit/preset";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

function config(core) {
  core.use(preset());
  core.use(ejs());
  core.addFilter("later", async (text) => `${text}!`);
  core.addFilter("broken", async () => JSON.parse("{"));
  core.addShortcode("image", async function (name) {
    return `<img alt="${name} on ${this.page.url}">`;
  });
  core.addPairedShortcode("note", async (body, kind) => `<aside class="${kind}">${body}</aside>`);
}

test("pages, layouts and includes", async () => {
  const files = `
    -- _includes/base.ejs --
    <title><%= title %></title><%- include("/parts/nav", { to: "/" }) %><%- content %>
    -- _includes/parts/nav.ejs --
    <nav><%- include("link") %></nav>
    -- _includes/parts/link.ejs --
    \uFEFF<a href="<%= to %>"><%= later(title) %></a>
    -- index.ejs --
    ---
    title: A & B
    layout: base
    ---
    <% title = "Changed" -%>
    <%= locals.missing %><%# gone %><%%`;
  expect(await output(files, config)).toEqual({
    "index.html": '<title>A &amp; B</title><nav><a href="/">A &amp; B!</a></nav><%',
  });
});

test.for([
  ['<%= slugify("A B") %>', "a-b"],
  ['<% ["a", "b"].forEach((x) => { if (later(x) === "b!") { %><%= later(later(x)) %><% } }) %>', "b!!"],
  ['<%= ["a"].map((x) => filters.later(x)) %>', "a!"],
  [
    '<% const body = capture(() => { %><%- image("cat") %><% }) %><%- note(body, "tip") %>',
    '<aside class="tip"><img alt="cat on /"></aside>',
  ],
  ["---\nimage: cat\n---\n<%- image(image) %>", '<img alt="cat on /">'],
  ["<%= typeof image %>", "undefined"],
])("filters and shortcodes: %j", async ([text, html]) => {
  expect(await output({ "index.ejs": text }, config)).toEqual({ "index.html": html });
});

test("only the data that a template comes to is worked out, also in an include", async () => {
  const files = `
    -- index.data.js --
    export default { computed: { slow: async () => "late", own: (data) => data.collections.all[0].content } };
    -- _includes/part.ejs --
    <%= slow || own %>
    -- index.ejs --
    <%- include("part") %>`;
  expect(await output(files, config)).toEqual({ "index.html": "late" });
});

test("permalinks and computed strings are EJS, unescaped, or Liquid", async () => {
  const front = 'name: R&D\npermalink: "/{{ name | slugify }}/"\ncomputed: { title: "<%= name %> lab" }';
  expect(await output({ "x.ejs": `---\n${front}\n---\n<%= title %>` }, config)).toEqual({
    "r-and-d/index.html": "R&amp;D lab",
  });
});

test("in Markdown, code stays as typed", async () => {
  const text = "---\ntemplateEngineOverride: ejs,md\n---\n<%= 1 + 1 %> `<%= x %>` `a %>`";
  expect(await output({ "index.md": text }, config)).toEqual({
    "index.html": "<p>2 <code>&lt;%= x %&gt;</code> <code>a %&gt;</code></p>\n",
  });
});

test("the delimiters can be changed", async () => {
  const brackets = (core) => core.use(ejs({ delimiter: "?", openDelimiter: "[", closeDelimiter: "]" }));
  expect(await output({ "index.ejs": "[?= 1 + 1 ?] <%= 1 %>" }, brackets)).toEqual({ "index.html": "2 <%= 1 %>" });
});

test.for([
  ["a\n<%= titel %>", "template-failed index.ejs:5", 'Did you mean "title"?'],
  ["<%\n  const a = 1\n  a.b.c\n%>", "template-failed index.ejs:6"],
  ["a\n<%= 1", "invalid-template index.ejs:5"],
  ["a\n<% const = 1 %>\nb", "invalid-template index.ejs:5"],
  ["a\n<%= await later(1) %>", "invalid-template index.ejs:5", "Leave out await"],
  ["a\n<%= broken() %>", "function-failed index.ejs:5"],
  ['a\n<%- include("bda") %>', "include-not-found index.ejs:5", 'Did you mean "bad.ejs"?'],
  ['<%- include("bad") %>', "template-failed _includes/bad.ejs:2"],
  ['<%- include("loop") %>', "include-depth _includes/loop.ejs:1"],
])("an error has its true place: %j", async ([text, fault, hint = ""]) => {
  const includes = { "_includes/bad.ejs": "a\n<%= a.b %>", "_includes/loop.ejs": '<%- include("loop") %>' };
  const { errors } = await site({ ...includes, "index.ejs": `---\ntitle: 1\n---\n${text}` }, config).tryBuild();
  expect(errors.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual([fault]);
  expect(errors[0].hint ?? "").toContain(hint);
});
