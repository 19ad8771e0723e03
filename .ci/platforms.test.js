// What differs on Windows and macOS. windows.sh runs this in a folder that has a starter and Kit's packages, and names
// the folder for the sites, and how many runs of the model to make. It uses Node's own runner, which needs no native module.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { get } from "node:http";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { stepsFor, takeSteps } from "../packages/dev-server/test/model/model.js";
import { rename, textsIn, write } from "../packages/dev-server/test/model/project.js";

const KIT = resolve("node_modules/@kit/core/bin/kit.js");
const SITES = resolve(process.argv[2]);
/** In milliseconds. Only a hang should reach it. */
const PATIENCE = 180_000;
const onWindows = { skip: process.platform !== "win32" && "only on Windows" };
fs.mkdirSync(SITES, { recursive: true });

const config = (body = "", imports = "") =>
  `import preset from "@kit/preset";\n${imports}\nexport default function (core) { core.use(preset()); ${body} }`;

function site(files) {
  const root = fs.mkdtempSync(join(SITES, "a site "));
  write(root, { "kit.config.js": config(), ...files });
  return root;
}

function kit(root, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [KIT, ...args], {
    cwd: root,
    encoding: "utf8",
    timeout: PATIENCE,
  });
  return { status, log: stdout + stderr };
}

function built(root, ...args) {
  const { status, log } = kit(root, "build", ...args);
  assert.equal(status, 0, log);
  return textsIn(join(root, "_site"));
}

/** `fetch` cannot connect under Wine. */
async function textAt(port, path) {
  const [response] = await once(get({ host: "127.0.0.1", port, path, agent: false }), "response");
  return Buffer.concat(await response.toArray()).toString();
}

/** Starts `kit serve`, and gives a function that waits until a URL's answer matches. */
function serving(t, root) {
  const child = spawn(process.execPath, [KIT, "serve", "--port", "0"], { cwd: root });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      log += text;
    });
  }
  const closed = once(child, "close");
  t.after(() => child.kill() && closed);
  return async (url, pattern) => {
    let text = "";
    for (const until = Date.now() + PATIENCE; Date.now() < until && !pattern.test(text); await sleep(100)) {
      const [, port] = /localhost:(\d+)/.exec(log) ?? [];
      if (port) text = await textAt(port, url).catch(String);
    }
    assert.match(text, pattern, `${url} is\n${text}\nand the log is\n${log}`);
  };
}

test("this disk ignores case", () => assert.ok(fs.existsSync(join(site({}), "KIT.CONFIG.JS"))));

test("a starter builds as it does on Linux, and is served as it is edited", onWindows, async (t) => {
  const root = site({});
  fs.cpSync("starter", root, { recursive: true, preserveTimestamps: true });
  assert.deepEqual(built(root), textsIn("expected"));

  const shows = serving(t, root);
  await shows("/", /<title>/);
  write(root, { "src/new.md": "One" });
  await shows("/new/", /<p>One/);
  write(root, { "src/new.md": "Two" });
  await shows("/new/", /<p>Two/);
});

test("edits to TypeScript and to .env are served", async (t) => {
  const root = site({
    "kit.config.js": config('core.addShortcode("env", () => process.env.WORD);', 'process.loadEnvFile(".env");'),
    ".env": "WORD=one",
    "lib/word.ts": 'export const word: string = "red";',
    "_data/word.ts": 'export { word as default } from "../lib/word.ts";',
    "index.liquid": "{{ word }} {% env %}",
  });
  const shows = serving(t, root);
  await shows("/", /red one/);
  write(root, { "lib/word.ts": 'export const word: string = "tan";' });
  await shows("/", /tan one/);
  write(root, { ".env": "WORD=two" });
  await shows("/", /tan two/);
});

test("a page, a copy and a folder whose case changes are there in their new spelling", () => {
  const root = site({
    "kit.config.js": config('core.addPassthroughCopy("img");'),
    "About.html": "about",
    "Docs/a.html": "a",
    "img/Photo.JPG": "photo",
  });
  built(root);
  for (const path of ["About.html", "Docs", "img/Photo.JPG"]) rename(join(root, path), join(root, path.toLowerCase()));
  assert.deepEqual(built(root), { "about/index.html": "about", "docs/a/index.html": "a", "img/photo.jpg": "photo" });
});

test("an output folder that is a source folder in another case is refused", () => {
  const root = site({ "kit.config.js": config('core.addPassthroughCopy({ public: "/" });'), "public/a.txt": "a" });
  assert.equal(kit(root, "build", "--output", "PUBLIC").status, 1);
  write(root, { "kit.config.js": config(), "index.html": "home" });
  kit(root, "build", "--output", "PUBLIC");
  assert.equal(fs.readFileSync(join(root, "public/a.txt"), "utf8"), "a");
});

test("an output folder is no input in another case", () => {
  const root = site({ "a.html": "a", "b.html": "---\ndraft: true\n---\nb" });
  built(root, "--drafts", "--output", "Preview");
  assert.deepEqual(built(root, "--output", "_SITE"), { "a/index.html": "a" });
  assert.deepEqual(built(root), { "a/index.html": "a" });
});

test("an output file that another program has open is replaced", () => {
  const root = site({ "index.html": "old" });
  built(root);
  const open = fs.openSync(join(root, "_site/index.html"), "r");
  write(root, { "index.html": "new" });
  assert.equal(built(root)["index.html"], "new");
  fs.closeSync(open);
});

test("a missing file of the project's is not taken for a package", () => {
  const { status, log } = kit(site({ "_data/a.js": 'export { default } from "./nope.js";' }), "build");
  assert.deepEqual([status, log.includes("nope.js"), log.includes("npm install")], [1, true, false], log);
});

test("a path that Windows cannot hold is explained", onWindows, () => {
  const { log } = kit(site({ "a.html": "---\npermalink: what?/\n---\n" }), "build");
  assert.match(log, /a\.html[\s\S]*Windows/);
});

test("random steps lose no source, publish no draft and leave nothing stale", async () => {
  let compared = 0;
  for (let seed = 1; seed <= Number(process.argv[3] ?? 1); seed++)
    compared += (await takeSteps(SITES, stepsFor(seed, 50))).built;
  assert.ok(compared > 0);
});
