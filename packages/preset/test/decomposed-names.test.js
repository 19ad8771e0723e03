import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import bundle from "@kit/bundle";
import ejs from "@kit/ejs";
import image from "@kit/image";
import jsx from "@kit/jsx";
import links from "@kit/links";
import preset from "@kit/preset";
import pug from "@kit/pug";
import rss from "@kit/rss";
import { site } from "@kit/testing/vitest";
import webc from "@kit/webc";
import { expect, test } from "vitest";

const FILES = {
  "_includes/été.pug": "| pug",
  "_includes/été.ejs": "ejs",
  "_includes/été.js": 'export const data = { title: "jsx" };',
  "_includes/été.webc": "webc",
  "été/é.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  "été/é.txt": "text",
};
const PAGES = {
  "a.pug": "include été.pug",
  "b.ejs": '<%- include("été") %>',
  "c.jsx": 'export { data } from "./_includes/été.js"; export default ({ title }) => title;',
  "d.webc": '<a-b webc:import="./_includes/été.webc"></a-b>',
  "e.md": "![](été/é.svg) [](été/é.txt)",
};

test("plugins find a file whose accents are decomposed on disk", async () => {
  const built = async (form) => {
    const files = Object.entries(FILES).map(([path, text]) => [path.normalize(form), text]);
    const made = site({ ...Object.fromEntries(files), ...PAGES }, (core) => {
      core.configure({ url: "https://example.com" });
      for (const plugin of [preset, bundle, ejs, image, jsx, links, pug, webc]) core.use(plugin);
      core.use(rss({ title: "T", icon: "été/é.svg", feeds: [{ path: "/feed.json" }] }));
    });
    mkdirSync(join(made.root, "node_modules"));
    for (const name of ["preact", "preact-render-to-string"])
      symlinkSync(realpathSync(`packages/jsx/node_modules/${name}`), join(made.root, "node_modules", name), "junction");
    return (await made.build()).output;
  };
  const composed = await built("NFC");
  expect(composed).toMatchObject({ "a/index.html": "pug", "c/index.html": "jsx", "e/été/é.txt": "text" });
  expect(await built("NFD")).toEqual(composed);
});
