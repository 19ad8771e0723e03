import ejs from "@kit/ejs";
import pug from "@kit/pug";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { withLocales } from "./setup.js";

const files = {
  "locales/globals/en.yml": "a: A\nb: B",
  "locales/globals/es.yml": "a: Á",
  "locales/one/index.yml": "",
  "locales/two/en.yml": "",
  "locales/two/es.yml": "",
  "_includes/part.pug": "| pug",
  "_includes/part.ejs": "ejs",
  "one.pug": '= t("a") + localeUrl("/two/")\ninclude part',
  "two.ejs": '<%= globals.b %><%- include("part") %>',
  "post.njk": "---\ntags: news\n---",
  "three.njk": "{{ alternates.length }} {{ localeCollections.news.length }}",
};

test.for([
  ["a key in one locale", { "locales/globals/es.yml": "a: Â" }, 1],
  ["a key that another falls back to", { "locales/globals/en.yml": "a: A\nb: C" }, 2],
  ["a key that nothing reads", { "locales/globals/es.yml": "a: Á\nc: C" }, 0],
  ["a slug", { "locales/two/es.yml": "slug: dos" }, 2],
  ["a new translation", { "three.es.njk": "" }, 2],
  ["a post in another locale", { "four.es.njk": "---\ntags: news\n---" }, 1],
  ["a post in the same locale", { "four.njk": "---\ntags: news\n---" }, 2],
  ["a Pug include", { "_includes/part.pug": "| new" }, 2],
  ["an EJS include", { "_includes/part.ejs": "new" }, 2],
])("after %s, only its readers are rendered", async ([, edit, rendered]) => {
  const shop = site(files, (core) => {
    withLocales({ locales: ["en", "es"] })(core);
    core.use(pug());
    core.use(ejs());
  });
  await shop.build({ incremental: true });
  shop.write(edit);
  const rebuilt = await shop.build({ incremental: true });
  expect(rebuilt.output).toEqual((await shop.build()).output);
  expect(rebuilt.counts.rendered).toBe(rendered);
});
