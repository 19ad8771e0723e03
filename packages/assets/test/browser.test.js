import { join } from "node:path";
import { site } from "@kit/testing/vitest";
import { expect } from "vitest";
import { serving, soon } from "../../dev-server/test/serving.js";
import { browserTest, newPage, serve } from "../../testing/test/browser.js";
import { CLIENT } from "./client.js";

/** A tab, with the requests that have failed in `errors` too. A look fails while the page reloads. */
async function opened() {
  const tab = await newPage();
  tab.on("response", (response) => {
    if (response.status() >= 400 && !response.url().endsWith("favicon.ico")) tab.errors.push(response.url());
  });
  const look = (code) => () => tab.evaluate(code).catch(() => "loading");
  const style = (selector, name) => look(`getComputedStyle(document.querySelector("${selector}")).${name}`);
  return { tab, look, style };
}

browserTest(
  "a site with all of it, under a path prefix, loads with no failed request and no console error",
  async () => {
    const made = site(CLIENT);
    expect((await made.build({ output: "host/club" })).warnings).toEqual([]);
    const origin = await serve(join(made.root, "host"));
    const { tab, look, style } = await opened();
    const asked = [];
    tab.on("request", (request) => asked.push(request.url().slice(origin.length)));
    tab.on("requestfailed", (request) => tab.errors.push(request.url()));

    await tab.goto(`${origin}/club/`, { waitUntil: "networkidle" });
    await soon(look("said")).toEqual(["HELLO", "lazy"]);
    expect(await look("[...document.fonts].map((font) => font.status)")()).toEqual(["loaded"]);
    expect(await style("body", "color")()).toBe("rgb(1, 2, 3)");
    expect(await style("h1", "color")()).toBe("rgb(0, 90, 0)");
    expect(await style("h1", "fontStyle")()).toBe("italic");
    expect(await style("p", "textDecorationLine")()).toBe("underline");
    expect(await style("output", "color")()).toBe("rgb(4, 5, 6)");
    expect(asked.filter((path) => path.endsWith(".woff2"))).toHaveLength(1);

    await tab.goto(`${origin}/club/news/`, { waitUntil: "networkidle" });
    await soon(look("said")).toEqual(["HELLO", "worker"]);
    expect(tab.errors).toEqual([]);
    // Each file was wanted, and no other was asked for.
    const published = Object.keys(made.output("host")).map((path) => `/${path.replace("index.html", "")}`);
    expect([...new Set(asked)].filter((path) => path !== "/favicon.ico").sort()).toEqual(published.sort());
  },
);

browserTest(
  "under kit serve, styles are swapped in, scripts reload, and an error shows until it is mended",
  async () => {
    const run = await serving(CLIENT, "--verbose");
    const { tab, look, style } = await opened();
    const connected = tab.waitForEvent("websocket").then((socket) => socket.waitForEvent("framereceived"));
    await tab.goto(`${run.origin}/club/`);
    await connected;
    await soon(look("said")).toEqual(["HELLO", "lazy"]);
    await tab.evaluate("window.mark = true");
    const sheet = await tab.getAttribute('link[href*="site-"]', "href");
    expect(JSON.parse((await run.get(`${sheet}.map`)).body).sources).toContain("../src/css/parts/_ink.scss");

    const restyle = async (files, seen, expected) => {
      run.log = "";
      run.write(files);
      await soon(seen).toBe(expected);
      await soon(() => run.log).toContain("Built");
      expect(run.log.match(/\d+ rendered/g)).toEqual(run.log.match(/Built/g).map(() => "0 rendered"));
    };
    await restyle({ "src/css/parts/_ink.scss": "$ink: rgb(7, 7, 7);" }, style("body", "color"), "rgb(7, 7, 7)");
    await restyle({ "src/js/home.css": "output { color: rgb(8, 8, 8) }" }, style("output", "color"), "rgb(8, 8, 8)");
    await restyle(
      { "src/css/tailwind.css": '@import "tailwindcss"; p { @apply uppercase }' },
      style("p", "textTransform"),
      "uppercase",
    );
    expect(tab.errors).toEqual([]);

    run.write({ "src/css/parts/_ink.scss": "\n$ink: $nope;" });
    const overlay = tab.getByText("src/css/parts/_ink.scss:2");
    await overlay.waitFor();
    await tab.getByText("$ink: $nope;").waitFor();
    expect(await style("body", "color")()).toBe("rgb(7, 7, 7)");
    await restyle({ "src/css/parts/_ink.scss": "$ink: rgb(9, 9, 9);" }, style("body", "color"), "rgb(9, 9, 9)");
    await overlay.waitFor({ state: "hidden" });
    expect(await tab.evaluate("window.mark")).toBe(true);

    run.write({ "src/js/lazy.ts": 'export const text = "changed"' });
    await soon(look("said")).toEqual(["HELLO", "changed"]);
    run.write({ "src/_data/look.json": '{ "heading": "lowercase" }' });
    await soon(style("h1", "textTransform")).toBe("lowercase");
  },
);
