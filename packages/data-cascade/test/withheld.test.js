import { expect, test } from "vitest";
import { built, places, presetSite } from "../../preset/test/sites.js";

const warned = async (files) => places((await presetSite(files).build()).warnings);

test.each([
  "published: false",
  "Draft: true",
  "draft: 1",
  "isDraft: yes",
  "status: draft",
  "publish: false",
  "expiryDate: 2001-01-01",
  "publishDate: 2999-01-01",
  "build: { render: never }",
])("a page with %s is published, with a warning at that line", async (line) => {
  const { output, warnings } = await presetSite({ "a.md": `---\ntitle: A\n${line}\n---\nA` }).build();
  expect([Object.keys(output), places(warnings)]).toEqual([["a/index.html"], ["a.md:3 published-anyway"]]);
});

test.each([
  "published: 2024-01-01",
  "published: true",
  "status: stable",
  "published: false\ndraft: false",
  "published: false\npermalink: false",
  "published: false\ncomputed: { draft: true }",
])("%j needs no warning", async (lines) => {
  expect(await warned({ "index.md": "", "a.md": `---\n${lines}\n---` })).toEqual([]);
});

test("a folder of drafts is reported until its data settles the matter", async () => {
  const files = { "index.md": "", "blog/_drafts/a.md": "A" };
  expect(await warned(files)).toEqual(["blog/_drafts/a.md published-anyway"]);
  expect(await built({ ...files, "blog/_drafts/_drafts.yaml": "draft: true" })).toEqual({ "index.html": "" });
});

test.each(['{\n  "title": "A",\n  "draft": true\n}\nText', "Title: A\nStatus: draft\n\nText", "title: A\n---\nText"])(
  "front matter with no fence is reported: %j",
  async (text) => expect(await warned({ "a.md": text })).toEqual(["a.md:1 unread-front-matter"]),
);

test("prose that starts with a colon is not", async () => {
  expect(await warned({ "a.md": "Date: next Friday\n\nCome along.", "b.md": "Note: this\n---" })).toEqual([]);
});
