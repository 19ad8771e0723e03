import { readdirSync } from "node:fs";
import { join } from "node:path";
import { site } from "@kit/testing/vitest";
import { expect } from "vitest";
import { browserTest } from "../../testing/test/browser.js";
import { copyOf } from "./starter.js";
import { faultsOf } from "./visitor.js";

const starters = readdirSync("examples", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

browserTest.for(starters)(
  "the %s starter builds with no warning, and its pages are sound on a phone and a desktop, light and dark",
  { timeout: 400_000 },
  async (name) => {
    const copy = copyOf(name);
    const { warnings, pages } = await copy.build();
    expect(warnings).toEqual([]);
    const paths = pages.filter(({ output }) => output.endsWith(".html")).map(({ url }) => url);
    expect(paths).toContain("/");
    expect(await faultsOf(join(copy.root, copy.settings.output), paths, copy.settings.url)).toEqual([]);
  },
);

browserTest("each kind of fault is noticed, in the view that has it", async () => {
  const { root } = site({
    "index.html": `<!doctype html><html lang="en"><title>Faults</title>
      <style>@media (prefers-color-scheme: dark) { h1 { color: #eee } }</style>
      <main><h1 style="width: 500px">Faults</h1>
      <p><a href="https://example.com/gone/">A page</a> and <a href="#nowhere">an anchor</a></p></main>
      <script>console.error("Oh")</script>`,
  });
  expect(await faultsOf(root, ["/"], "https://example.com")).toEqual([
    "/ (375 px, light): scrolls sideways",
    "/ (375 px, dark): color-contrast at h1",
    "/ (375 px, dark): scrolls sideways",
    "/ (1280 px, dark): color-contrast at h1",
    expect.stringContaining("/: console error: Oh"),
    "/: dead link to /gone/",
    "/: dead link to /#nowhere",
  ]);
});
