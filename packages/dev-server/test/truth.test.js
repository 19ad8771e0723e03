// What is served follows the tree as it now is, whatever was done to it.
import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync, symlinkSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { config, orDown, running, serving, soon } from "./serving.js";

const move = ({ root }, from, to) => renameSync(join(root, from), join(root, to));
const link = ({ root }, path, target) => symlinkSync(join(root, target), join(root, path), "junction");
const relink = (run, path, target) => {
  unlinkSync(join(run.root, path));
  link(run, path, target);
};
const shows = (run, url, text) => soon(() => orDown(run.text(url))).toBe(text);
const WORD = config('core.addShortcode("word", () => word);', 'import { word } from "./lib/word.js";');

test.for(["serve", "watch"])("%s sees edits in nested folders that a checkout has remade", async (command) => {
  const run = await (command === "serve" ? serving : running)(
    { "docs/a/b/one.html": "main" },
    ...(command === "watch" ? [["watch"]] : []),
  );
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@b.test", ...args], { cwd: run.root, stdio: "pipe" });
  const commit = () => git("add", "-A", "docs") && git("commit", "-m", "a");
  git("init", "-b", "main");
  commit();
  git("checkout", "-b", "other");
  run.remove("docs");
  run.write({ "docs/a/b/two.html": "other" });
  commit();
  for (const [branch, name] of [
    ["main", "one"],
    ["other", "two"],
    ["main", "one"],
  ]) {
    git("checkout", "-f", branch);
    await soon(run.output).toEqual({ [`docs/a/b/${name}/index.html`]: branch });
    run.write({ [`docs/a/b/${name}.html`]: "edited" });
    await soon(run.output).toEqual({ [`docs/a/b/${name}/index.html`]: "edited" });
  }
});

test("a folder that takes the place of another is followed", async () => {
  const run = await serving({ "docs/a/one.html": "old", "../new/a/one.html": "new" });
  run.remove("docs");
  move(run, "../new", "docs");
  await shows(run, "/docs/a/one/", "new");
  run.write({ "docs/a/one.html": "edited" });
  await shows(run, "/docs/a/one/", "edited");
});

test("the config runs again when the folder of its helpers is swapped, or moved away", async () => {
  const words = { "lib/word.js": 'export const word = "old";', "../new/word.js": 'export const word = "new";' };
  const run = await serving({ "kit.config.js": WORD, "index.liquid": "{% word %}", ...words });
  move(run, "lib", "../old");
  move(run, "../new", "lib");
  await shows(run, "/", "new");
  move(run, "lib", "../new");
  await soon(() => run.log).toContain("module-failed");
  move(run, "../old", "lib");
  await shows(run, "/", "old");
});

test("the config runs again for a new file in a folder that it names", async () => {
  const count = config(
    'core.dependOn("icons"); const { length } = readdirSync("icons"); core.addShortcode("count", () => length);',
    'import { readdirSync } from "node:fs";',
  );
  const run = await serving({ "kit.config.js": count, "index.liquid": "{% count %}", "icons/a.svg": "" });
  run.write({ "icons/b.svg": "" });
  await shows(run, "/", "2");
});

test("a link that is pointed elsewhere is followed there, and so is a linked folder that is remade", async () => {
  const run = await serving({ "../one/a.html": "one", "../two/a.html": "two" });
  link(run, "linked", "../one");
  await shows(run, "/linked/a/", "one");
  relink(run, "linked", "../two");
  await shows(run, "/linked/a/", "two");
  run.write({ "../two/a.html": "edited" });
  await shows(run, "/linked/a/", "edited");
  run.remove("../two");
  await soon(async () => (await run.get("/linked/a/")).status).toBe(404);
  run.write({ "../two/a.html": "remade" });
  await shows(run, "/linked/a/", "remade");
  run.write({ "../two/a.html": "again" });
  await shows(run, "/linked/a/", "again");
});

test("a file that is deleted after a build has read it, and before its folder is watched, leaves the site", async () => {
  const deletes = config(
    'core.on("finish", () => existsSync("linked") && rmSync("../one/b.html", { force: true }));',
    'import { existsSync, rmSync } from "node:fs";',
  );
  const list = "{{ collections.all | map: 'url' | sort | join: ' ' }}";
  const files = { "../one/a.html": "a", "../one/b.html": "b" };
  const run = await serving({ "kit.config.js": deletes, "index.liquid": list, ...files });
  link(run, "linked", "../one");
  await shows(run, "/", "/ /linked/a/");
});

test("a link to the config's helpers that is pointed elsewhere is followed there", async () => {
  const words = { "../one/word.js": 'export const word = "one";', "../two/word.js": 'export const word = "two";' };
  const run = await serving({ "index.liquid": "none", ...words });
  link(run, "lib", "../one");
  run.write({ "kit.config.js": WORD, "index.liquid": "{% word %}" });
  await shows(run, "/", "one");
  relink(run, "lib", "../two");
  await shows(run, "/", "two");
});

test("an input folder outside the project is followed after it is remade", async () => {
  const run = await serving({ "../content/a/b.html": "one" }, "--input", "../content");
  for (const word of ["two", "three"]) {
    run.remove("../content");
    if (word === "three") await soon(() => run.log).toContain("input-not-found");
    run.write({ "../content/a/b.html": word });
    await shows(run, "/a/b/", word);
    run.write({ "../content/a/b.html": `${word}!` });
    await shows(run, "/a/b/", `${word}!`);
  }
});

test("a config that is saved while it loads runs again", async () => {
  const later = config('core.addShortcode("word", () => "new");');
  const first = config(
    `core.addShortcode("word", () => "old"); writeFileSync("kit.config.js", ${JSON.stringify(later)});`,
    'import { writeFileSync } from "node:fs";',
  );
  await shows(await serving({ "kit.config.js": first, "index.liquid": "{% word %}" }), "/", "new");
});

test("a change that gives no event is found all the same", async () => {
  const deaf = config(
    "",
    'import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";\nfs.watch = () => { throw new Error("ENOSPC"); }; syncBuiltinESMExports();',
  );
  const run = await serving({ "kit.config.js": deaf, "a/b.html": "one" });
  run.write({ "a/b.html": "two", "c/d.html": "new" });
  await shows(run, "/a/b/", "two");
  await shows(run, "/c/d/", "new");
});

test("pages are still served after the output is deleted, or built over from another terminal", async () => {
  const run = await serving({ "index.liquid": "{{ kit.runMode }}", "a.html": "a" });
  run.remove("_site");
  expect([await run.text("/"), await run.text("/a/")]).toEqual(["serve", "a"]);
  await run.run(["build"]);
  expect(run.output()["index.html"]).toBe("build");
  expect([await run.text("/"), await run.text("/a/")]).toEqual(["serve", "a"]);
});

test("a list that a data file imports, and a page reverses in place, is the same in every rebuild", async () => {
  const run = await serving({
    "lib/list.js": "export default [1, 2, 3];",
    "_data/list.js": 'export { default } from "../lib/list.js";',
    "index.njk": "{{ list.reverse() }}",
  });
  for (const word of ["a", "b", "c"]) {
    run.write({ "index.njk": `${word} {{ list.reverse() }}` });
    await soon(() => run.text("/")).toMatch(word);
    await soon(() => run.text("/")).toBe(`${word} 3,2,1`);
  }
});

test("an edit to a linked workspace package is taken up", async () => {
  const uses = config('core.addShortcode("word", () => word);', 'import { word } from "words";');
  const run = await serving({
    "index.liquid": "none",
    "../words/package.json": '{ "type": "module", "exports": "./index.js" }',
    "../words/index.js": 'export const word = "one";',
  });
  mkdirSync(join(run.root, "node_modules"));
  link(run, "node_modules/words", "../words");
  await soon(() => run.log.match(/Serving/g)).toHaveLength(2);
  run.write({ "kit.config.js": uses, "index.liquid": "{% word %}" });
  await shows(run, "/", "one");
  run.write({ "../words/index.js": 'export const word = "two";' });
  await shows(run, "/", "two");
});

test("an unknown URL gets the 404 page that is nearest to it", async () => {
  const { get } = await serving({
    "404.html": "---\npermalink: 404.html\n---\nLost",
    "de/404.html": "---\npermalink: de/404.html\n---\nVerloren",
    "fr/404.html": "Perdu",
  });
  const pages = {
    "/de/nope/": "Verloren",
    "/de/a/b": "Verloren",
    "/de/": "Verloren",
    "/fr/x/": "Perdu",
    "/den/": "Lost",
  };
  for (const [url, text] of Object.entries(pages))
    expect(await get(url)).toMatchObject({ status: 404, body: expect.stringContaining(text) });
});
