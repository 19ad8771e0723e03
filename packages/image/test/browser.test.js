import { join } from "node:path";
import { expect } from "vitest";
import { browserTest, newPage, serve } from "../../testing/test/browser.js";
import { expectQuarters, imageSite, plain, quarters } from "./pictures.js";

browserTest("a browser takes the best format, at the width that its screen needs", async () => {
  const html = '<style>img { max-width: 100%; height: auto }</style><img src="a.jpg" alt="">';
  const files = { "my post/index.html": html, "my post/a.jpg": await quarters(undefined, 900, 600).jpeg().toBuffer() };
  const made = imageSite(files, { widths: [300, 600, 900] });
  await made.build();
  const origin = await serve(join(made.root, "_site"));
  for (const [width, deviceScaleFactor, file] of [
    [300, 1, "ID-300.webp"],
    [300, 2, "ID-600.webp"],
    [1200, 1, "ID-900.webp"],
  ]) {
    const page = await newPage({ viewport: { width, height: 700 }, deviceScaleFactor });
    await page.goto(`${origin}/my post/`);
    const img = page.locator("img");
    expect(plain(await img.evaluate(({ currentSrc }) => currentSrc.split("/").pop()))).toBe(file);
    await expectQuarters(await img.screenshot());
    expect(page.errors).toEqual([]);
  }
});
