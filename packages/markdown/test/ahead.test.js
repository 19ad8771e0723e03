import { setTimeout as sleep } from "node:timers/promises";
import markdown from "@kit/markdown";
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

test("a site that is large enough to be rendered on a second thread gets the bytes that markdown-it gives", async () => {
  const filler = "Some *plain* words, and [a link](/here/).\n\n".repeat(300);
  const kinds = ["", "| a |\n| - |\n\n", "{{ page.url }}\n\n", "---\ndraft: true\n---\n", "change me\n\n"];
  const files = { "a-feed.njk": "{{ (collections.all | last).content }}" };
  for (let n = 0; n < 700; n++) files[`posts/${n}.md`] = `${kinds[n % 5]}# Post ${n}\n\n${filler}`;
  const build = async (native) => {
    const made = site(files, (core) => {
      core.use(preset());
      core.use(markdown({ native }));
      core.on("data", ({ source }) => void Object.assign(source, { body: source.body.replace("change", "changed") }));
      core.on("data", ({ given }) => void Object.assign(given, { date: new Date(1e12) }));
      // The main thread does whatever the other has not done yet.
      core.on("routed", () => sleep(1000));
    });
    return (await made.build()).output;
  };
  const [fast, plain] = [await build(true), await build(false)];
  expect(Object.keys(fast)).toHaveLength(561);
  expect(Object.keys(plain).filter((path) => fast[path] !== plain[path])).toEqual([]);
});
