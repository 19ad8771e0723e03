import { expect, test } from "vitest";
import { eleventySite } from "./both.js";

const BIN = new URL("../bin/eleventy.js", import.meta.url).pathname;

async function compare(site, folder, ...args) {
  site.install("eleventy");
  return site.node([BIN, "compare", ...args], {}, folder).ended;
}

test("compare lists the files that differ, and leaves the site as it was", async () => {
  const site = eleventySite({
    "package.json": '{ "type": "module" }',
    "eleventy.config.js":
      'export default (config) => { config.addGlobalData("who", config.kit ? "Kit" : "Eleventy"); config.addShortcode("now", () => Date.now() + Math.random()); }',
    "same.njk": "{% now %} {{ page.date.getTime() }}",
    "other.njk": "first\n{{ who }}",
  });
  const { code, stdout, stderr } = await compare(site, ".");
  expect(code).toBe(1);
  expect(stdout, stderr).toMatch(
    /^differs: _site\/other\/index.html:2\n.*Eleventy"\n.*Kit"\nFiles that differ: 1. Eleventy made 2.\nEleventy took/,
  );
  expect(site.output()).toEqual({});
});

test.for([
  ["the config", 'export const config = { dir: { input: "../", output: "../public" } };', []],
  ["a file that the config imports", 'export { config } from "./lib/folders.js";', []],
  ["flags", "", ["--", "--input=..", "--output=../public"]],
])("compare takes an input and output above the site's folder, named in %s", async ([, more, args]) => {
  const site = eleventySite({
    "package.json": '{ "type": "module" }',
    "tool/eleventy.config.js": `export default (config) => { config.addGlobalData("isKit", Boolean(config.kit)); };\n${more}`,
    "tool/lib/folders.js": 'export const config = { dir: { input: "./../", output: "../public" } };',
    "same.md": "same",
    "other.njk": "{{ isKit }}",
  });
  const { stdout, stderr } = await compare(site, "tool", ...args);
  expect(stdout, stderr).toMatch(/^differs: \.\.\/public\/other\/index.html:1\n[\s\S]*differ: 1. Eleventy made 2/);
  expect(site.output("public")).toEqual({});
});
