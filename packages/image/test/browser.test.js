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

browserTest("an SVG takes the room that it would take without the plugin", async () => {
  const sizes = ['viewBox="0 0 24 12"', 'width="90pt" height="1in"', 'height="30" viewBox="0 0 4 1"', 'width="50"', ""];
  const files = { "index.html": "<!doctype html>" };
  for (const [index, size] of sizes.entries()) {
    files[`${index}.svg`] = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="9" height="9"/></svg>`;
    files["index.html"] +=
      `<p><img class="made" src="${index}.svg" alt=""><p><img class="own" src="${index}.svg" alt="" kit:ignore>`;
  }
  const made = imageSite(files, {}, (core) => core.publish("*.svg"));
  await made.build();
  const page = await newPage();
  await page.goto(await serve(join(made.root, "_site")));
  const boxes = (select) => page.$$eval(select, (all) => all.map((img) => [img.clientWidth, img.clientHeight]));
  expect(await boxes(".made")).toEqual(await boxes(".own"));
  expect(page.errors).toEqual([]);
});
