import { expect, test } from "vitest";
import { eleventySite } from "./both.js";

const warningsOf = async (files) => {
  const { code, stderr } = await eleventySite(files).run("kit");
  expect(code, stderr).toBe(0);
  return stderr;
};

test("a dead target is reported once, with the number of links to it", async () => {
  const said = await warningsOf({
    "a.md": "[x](/gone/) [x](/gone) [x](/once/)",
    "b.md": "[x](../gone/#top) [x](/a/)",
  });
  expect(said.match(/\S+ leads to nothing.*/g)).toEqual([
    "/gone/ leads to nothing in the output. 3 links lead there.",
    "/once/ leads to nothing in the output.",
  ]);
});

test("code that looks like a link is not one", async () => {
  expect(await warningsOf({ "a.md": '`table[i](a)` <b class="aside"></b>' })).toBe("");
});

test("--json lists the warnings that a build has too many of to show", async () => {
  const site = eleventySite({ "a.md": Array.from({ length: 25 }, (_, n) => `[x](/gone-${n}/)`).join(" ") });
  expect((await site.run("kit")).stderr).toContain("5 more warnings; --json lists them all.");
  const { stdout, stderr } = await site.run("kit", ["--json"]);
  expect([JSON.parse(stdout).warnings.length, stderr]).toEqual([25, ""]);
  const refused = await site.run("kit", ["--json", "--serve"]);
  expect([refused.code, JSON.parse(refused.stdout).errors[0].code]).toEqual([1, "usage"]);
});

test.for([
  ["_redirects", "/old/* /a/ 301"],
  ["netlify.toml", '[[redirects]]\nfrom = "/old/:slug"\nto = "/a/"'],
  ["vercel.json", '{ "redirects": [{ "source": "/old/:slug", "destination": "/a/" }] }'],
  ["firebase.json", '{ "hosting": { "redirects": [{ "source": "/old/**", "destination": "/a/" }] } }'],
  ["moved.njk", "---\npermalink: /_redirects\n---\n/old/post/ /a/"],
])("a link that %s redirects is not dead", async ([name, text]) => {
  const said = await warningsOf({ [name]: text, "a.md": "[x](/old/post/) [x](/other/)" });
  expect(said.match(/\S+(?= leads to nothing)/g)).toEqual(["/other/"]);
});

test("computed tags are reported once for the file that computes them", async () => {
  const said = await warningsOf({
    "posts/posts.11tydata.js": "export default { eleventyComputed: { tags: (data) => [data.page.fileSlug] } };",
    ...Object.fromEntries(["a", "b", "c"].map((name) => [`posts/${name}.md`, ""])),
  });
  expect(said.match(/computed-tags/g)).toHaveLength(1);
  expect(said).toContain("3 pages in all");
});

test("the hint for a missing filter names Eleventy's plugin", async () => {
  const { stderr } = await eleventySite({ "a.njk": "{{ 1 | dateToRfc822 }}" }).run("kit");
  expect(stderr).toContain("@11ty/eleventy-plugin-rss");
  expect(stderr).not.toContain("kit add");
});
