import image from "@kit/image";
import { copy, markdown } from "@kit/preset";
import rss from "@kit/rss";
import sitemap from "@kit/sitemap";
import { expect, test } from "vitest";

test.each([
  [() => markdown({ protectCode: "no" }), 'The option "protectCode" of markdown must be true or false, not "no".'],
  [() => copy({ paths: 3 }), 'The option "paths" of copy must be text, an object, or a list, not 3.'],
  [() => image({ defaultAttributes: null }), 'The option "defaultAttributes" of image must be an object, not null.'],
  [() => sitemap({ filter: "posts" }), 'The option "filter" of sitemap must be a function, not "posts".'],
  [() => rss({ title: "T", feeds: [{ limit: "5" }] }), 'The option "limit" of a feed must be a number, not "5".'],
])("an option of the wrong type is refused at once (%#)", (use, message) => {
  expect(use).toThrow(message);
});
