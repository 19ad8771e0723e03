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
