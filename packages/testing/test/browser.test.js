import { site } from "@kit/testing/vitest";
import { expect } from "vitest";
import { browserTest, newPage, serve } from "./browser.js";

// Other tests assert that `page.errors` is empty, which means something only if errors do arrive there.
browserTest("a page's errors are gathered, a missing file among them", async () => {
  const { root } = site({
    "index.html": '<img src="gone.png"><script>console.error("said"); throw Error("thrown")</script>',
  });
  const page = await newPage();
  await page.goto(await serve(root));
  await expect
    .poll(() => page.errors.toSorted())
    .toEqual([expect.stringMatching(/404.*gone\.png/), expect.stringMatching(/^said/), "thrown"]);
});
