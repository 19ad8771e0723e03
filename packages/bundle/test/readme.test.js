import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

const PACKAGE = join(import.meta.dirname, "..");

/** The code blocks under one of the README's headings. */
function examples(heading) {
  const section = readFileSync(join(PACKAGE, "README.md"), "utf8").split(`\n## ${heading}`)[1].split("\n## ")[0];
  return Array.from(section.matchAll(/^```\w+\n(.*?)^```/gms), (match) => match[1]);
}

/** Runs the command in a site that can import this package's development dependencies. */
async function built(files) {
  const made = site(files);
  symlinkSync(join(PACKAGE, "node_modules"), join(made.root, "node_modules"), "junction");
  expect(await made.run()).toMatchObject({ code: 0, stderr: "" });
  return made.output();
}

test("the example minifies with Lightning CSS and esbuild", async () => {
  const files = await built({
    "kit.config.js": examples("Minify")[0],
    "index.liquid": `<style>{% getBundle "css" %}</style><script>{% getBundle "js" %}</script>
{%- css %}a { color: #ff0000; }{% endcss %}{% js %}console.log( 1 + 2 ); // sum{% endjs %}`,
    "bare.liquid": `<style>{% getBundle "css" %}</style><script>{% getBundle "js" %}</script>`,
  });
  expect(files).toEqual({
    "index.html": "<style>a{color:red}</style><script>console.log(3);\n</script>",
    "bare/index.html": "",
  });
});

test("the example renders Sass inside a bundle", async () => {
  const [config, template] = examples("Sass");
  const files = await built({
    "kit.config.js": config,
    "_includes/_colours.scss": "$link: teal;",
    "index.liquid": `<style>{% getBundle "css" %}</style>${template}`,
  });
  expect(files).toEqual({ "index.html": "<style>nav a {\n  color: teal;\n}</style>\n" });
});
