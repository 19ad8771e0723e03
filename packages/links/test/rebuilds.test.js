import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { urlsIn, using } from "./using.js";

const INCREMENTAL = { incremental: true };

test("a page that a rebuild skips is still checked, and keeps its files", async () => {
  const made = site(
    { "src/a.md": "\n[](/b/#one) ![](x.png)", "src/b.md": "# One", "src/x.png": "x" },
    using({}, { input: "src" }),
  );
  expect((await made.build(INCREMENTAL)).warnings).toEqual([]);
  made.write({ "src/b.md": "# Other" });
  const { counts, warnings, output } = await made.build(INCREMENTAL);
  expect(counts.rendered).toBe(1);
  expect(warnings).toMatchObject([{ code: "dead-anchor", file: "src/a.md", line: 2 }]);
  expect(output["a/x.png"]).toBe("x");
});

test("a link follows a source that moves, and a file that appears", async () => {
  const made = site({ "a.md": "[](b.md) ![](x.png)", "b.md": "" }, using());
  await made.build(INCREMENTAL);
  made.write({ "b.md": "---\npermalink: /moved/\n---\n" });
  expect(urlsIn((await made.build(INCREMENTAL)).output["a/index.html"])).toEqual(["/moved/", "x.png"]);
  made.write({ "x.png": "x" });
  expect(await made.build(INCREMENTAL)).toMatchObject({ warnings: [], output: { "a/x.png": "x" } });
});
