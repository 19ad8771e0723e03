import { once } from "node:events";
import { existsSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import { config, running, serving, soon } from "./serving.js";

const SITE = {
  "kit.config.js": config('core.addPassthroughCopy("assets");'),
  "index.md": "Home",
  "about.md": "About",
  "C# notes.md": "Sharp",
  "draft.md": "---\ndraft: true\n---\nDraft",
  "404.md": "---\npermalink: 404.html\n---\nLost",
  "outside.md": "---\npermalink: notes/bypassed.txt\npermalinkBypassOutputDir: true\n---\nprivate",
  "assets/a.css": "a{}",
  "assets/a.mjs": "",
  "assets/a.svg": "<svg/>",
  "assets/100% a.mp3": "0123456789",
  ".env": "private",
};

test("pages, drafts, types, ranges, redirects and the 404 page", async () => {
  const { get, text, root } = await serving(SITE);
  expect(await text("/")).toBe("<p>Home</p>\n");
  expect(await text("/C%23%20notes/?a=b")).toBe("<p>Sharp</p>\n");
  expect(await text("/draft/")).toBe("<p>Draft</p>\n");
  expect(await get("/about?x=1")).toMatchObject({ status: 302, headers: { location: "/about/?x=1" } });
  expect(await get("/nothing/")).toMatchObject({ status: 404, body: expect.stringContaining("Lost") });
  const typeOf = async (path) => (await get(path)).headers["content-type"];
  expect(await Promise.all(["/", "/assets/a.css", "/assets/a.mjs", "/assets/a.svg"].map(typeOf))).toEqual([
    "text/html; charset=utf-8",
    "text/css; charset=utf-8",
    "text/javascript; charset=utf-8",
    "image/svg+xml",
  ]);
  expect(await get("/assets/100%25%20a.mp3", { headers: { range: "bytes=2-4" } })).toMatchObject({
    status: 206,
    body: "234",
    headers: { "content-type": "audio/mpeg", "content-range": "bytes 2-4/10" },
  });
  expect((await get("/", { method: "POST" })).status).toBe(405);
  expect(existsSync(join(root, "_site/assets"))).toBe(false);
});

test("only the site's own files are served, to requests that name this server", async () => {
  const { get, root, write, port, origin } = await serving(SITE);
  write({ "_site/search/index.json": "[]", "_site/.secret": "private" });
  symlinkSync(join(root, ".env"), join(root, "_site/link.txt"));
  expect((await get("/search/index.json")).body).toBe("[]");
  const paths = ["/.env", "/../.env", "/%2e%2e/.env", "/assets/..%2f..%2f.env", "/..\\.env", "/../notes/bypassed.txt"];
  for (const path of [...paths, "/link.txt", "/.secret", "/index.md", "/kit.config.js", "//about", "/%00", "/%zz"]) {
    expect([path, (await get(path)).status]).toEqual([path, 404]);
  }
  expect((await get("/", { headers: { host: "site.test" } })).status).toBe(403);
  expect((await get("/", { headers: { host: `localhost:${port}` } })).status).toBe(200);

  const connect = (options) => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/.kit/live?page=/&signature=x`, options);
    return once(socket, "open").then(
      () => socket.terminate() ?? "open",
      () => "refused",
    );
  };
  expect(await connect({ origin })).toBe("open");
  expect(await connect({ origin: "http://site.test" })).toBe("refused");
  expect(await connect({})).toBe("refused");
  expect(await connect({ origin: "http://site.test", headers: { host: "site.test" } })).toBe("refused");
});

test("the site stands under its path prefix", async () => {
  const { get, text, log } = await serving(SITE, "--path-prefix", "docs");
  expect(log).toMatch(/Serving http:\/\/localhost:\d+\/docs\/ /);
  expect(await text("/docs/about/")).toBe("<p>About</p>\n");
  expect((await get("/")).headers.location).toBe("/docs/");
  expect((await get("/docs/about")).headers.location).toBe("/docs/about/");
  expect((await get("/about/")).status).toBe(404);
});

test("a port that is taken gives way to a later one, and Ctrl-C ends the server cleanly", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => other.close());
  await once(other, "listening");
  const { port } = other.address();
  const files = { "index.md": "a", "_data/timer.js": "setInterval(() => {}, 1000); export default 1;" };
  const run = await running(files, ["serve", "--port", String(port)]);
  expect(Number(/localhost:(\d+)/.exec(run.log)[1])).toBeGreaterThan(port);
  run.child.kill("SIGINT");
  expect(await run.exited).toEqual([0, null]);
});

test("headers and middleware apply to requests", async () => {
  const options = `{ headers: { "x-a": "b" }, middleware: [(req, res, next) => (req.url === "/api" ? res.end("api") : next())] }`;
  const { get } = await serving({
    ...SITE,
    "kit.config.js": config(`core.use(devServer(${options}));`, 'import { devServer } from "@kit/preset";'),
  });
  expect((await get("/api")).body).toBe("api");
  expect(await get("/")).toMatchObject({ status: 200, headers: { "x-a": "b" } });
});

test("the page that is asked for is rendered ahead of its turn", async () => {
  const wait = `core.addShortcode("wait", async () => {
    while (existsSync("../hold")) await new Promise((resolve) => setTimeout(resolve, 10));
    return "done";
  });`;
  const run = await serving({
    "kit.config.js": config(wait, 'import { existsSync } from "node:fs";'),
    "_data/word.json": '"one"',
    "a.md": "{{ word }} {% wait %}",
    "z.md": "{{ word }}",
  });
  run.write({ "../hold": "", "_data/word.json": '"two"' });
  await soon(() => run.text("/z/")).toBe("<p>two</p>\n");
  expect(run.output()["a/index.html"]).toBe("<p>one done</p>\n");
  run.remove("../hold");
  await soon(() => run.text("/a/")).toBe("<p>two done</p>\n");
});

test("a costly file is made only when it is asked for, also after its page was skipped", async () => {
  const costly = `core.addShortcode("costly", function () {
    this.kitPage.build.emit({ path: "big.txt", content: () => (console.log("making"), "big") });
  });`;
  const run = await serving({ "kit.config.js": config(costly), "a.md": "{% costly %}", "b.md": "one" });
  run.write({ "b.md": "two" });
  await soon(() => run.log).toContain("1 rendered");
  expect(run.log).not.toContain("making");
  expect(await run.text("/big.txt")).toBe("big");
});

test("the server outlives a broken page, a broken config, a dropped promise and a stuck filter", async () => {
  const filters = `core.addFilter("drop", () => void Promise.reject(new Error("dropped")));
  core.addFilter("stick", () => new Promise(() => {}));`;
  const run = await serving({ "kit.config.js": config(filters), "a.md": "{% if %}", "b.md": "b" });
  expect((await run.get("/a/")).status).toBe(500);
  expect(await run.text("/b/")).toBe("<p>b</p>\n");
  run.write({ "a.md": "a{{ 1 | drop }}" });
  await soon(() => run.log).toContain("dropped");
  run.write({ "a.md": "{{ 1 | stick }}", "b.md": "c" });
  await soon(() => run.text("/b/")).toBe("<p>c</p>\n");
  run.write({ "kit.config.js": "export default (" });
  await soon(() => run.log).toContain("kit.config.js:1");
  run.write({ "kit.config.js": config(), "a.md": "mended" });
  await soon(() => run.text("/a/")).toBe("<p>mended</p>\n");
});

test("a filter that is stuck in the preview of an edited page does not hold up the next edit", async () => {
  const filter = 'core.addFilter("stick", () => new Promise(() => console.log("stuck")));';
  const run = await serving({ "kit.config.js": config(filter), "a.md": "a" });
  run.write({ "a.md": "{{ 1 | stick }}" });
  await soon(() => run.log).toContain("stuck");
  run.write({ "a.md": "mended" });
  await soon(() => run.text("/a/")).toBe("<p>mended</p>\n");
});

test("a whole page from a middleware gets the live-reload script, and a middleware that throws gives a 500", async () => {
  const middleware = `async (request, response) => {
    if (request.url === "/throws") throw new Error("no luck");
    response.setHeader("content-type", "text/html");
    response.end(request.url === "/part" ? "<p>part" : "<body>whole</body>");
  }`;
  const use = `core.use(devServer({ middleware: [${middleware}] }));`;
  const { get } = await serving({ "kit.config.js": config(use, 'import { devServer } from "@kit/preset";') });
  expect((await get("/")).body).toMatch(/^<body>whole<script type="module" src="\/\.kit\/client.*<\/body>$/);
  expect((await get("/part")).body).toBe("<p>part");
  expect(await get("/throws")).toMatchObject({ status: 500, body: "no luck" });
});

test("plugins can make a file on request, and show one ahead of the rebuild", async () => {
  const hooks = `core.on("fileOnRequest", async (path, build) => (path === "count.json" ? String(build.pages.length) : undefined));
  core.on("preview", (files, changed) => [...files, { path: "early.txt", content: changed.join() }]);
  core.on("finish", async () => { while (existsSync("../hold")) await new Promise((resolve) => setTimeout(resolve, 10)); });`;
  const run = await serving({ "kit.config.js": config(hooks, 'import { existsSync } from "node:fs";'), "a.md": "one" });
  expect(await run.get("/count.json")).toMatchObject({
    body: "1",
    headers: { "content-type": expect.stringContaining("json") },
  });
  run.write({ "../hold": "", "a.md": "two" });
  await soon(() => run.text("/early.txt")).toBe("a.md");
});
