// Changes that only a new process can take up.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { browserTest, newPage } from "../../testing/test/browser.js";
import { config, orDown, serving, soon } from "./serving.js";

const shows = (run, url, text) => soon(() => orDown(run.text(url))).toBe(text);
const installed = (word) => ({
  "node_modules/words/package.json": `{ "type": "module", "version": "1.0.0-${word}", "main": "index.js" }`,
  "node_modules/words/index.js": `export default "${word}";`,
});
const LOADS_ENV = config(
  'core.addShortcode("word", () => process.env.WORD); core.addShortcode("ids", () => [process.pid, process.ppid].join());',
  'process.loadEnvFile(".env");',
);
const SITE = {
  "kit.config.js": LOADS_ENV,
  ".env": "WORD=one",
  "index.liquid": "{% word %}",
  "ids.liquid": "{% ids %}",
};

test("a package that is installed, and then upgraded, is taken up on the same port", async () => {
  const run = await serving({ "_data/word.js": 'export { default } from "words";', "index.liquid": "{{ word }}" });
  expect(run.log).toContain("The package words is not installed");
  run.write(installed("one"));
  await shows(run, "/", "one");
  run.write(installed("two"));
  await shows(run, "/", "two");
  expect(run.log).toMatch(/node_modules.words has changed, so Kit starts afresh/);
});

test("edits to .env are taken up by one child after another, and Ctrl-C ends both processes", async () => {
  const run = await serving(SITE);
  const children = new Set();
  for (const word of ["two", "three"]) {
    run.write({ ".env": `WORD=${word}` });
    await shows(run, "/", word);
    const [pid, parent] = (await run.text("/ids/")).split(",").map(Number);
    expect(parent).toBe(run.child.pid);
    children.add(pid);
  }
  expect(children.size).toBe(2);
  run.child.kill("SIGINT");
  expect(await run.exited).toEqual([0, null]);
  for (const pid of children) expect(() => process.kill(pid, 0)).toThrow();
});

test("the child does not outlive a first process that is killed", async () => {
  const run = await serving(SITE);
  run.write({ ".env": "WORD=two" });
  await shows(run, "/", "two");
  const closed = once(run.child, "close");
  run.child.kill("SIGKILL");
  await closed;
  expect(await orDown(run.text("/"))).toBe("down");
});

test("a restart that fails is tried again after the next change", async () => {
  const run = await serving(SITE);
  run.write({ "kit.config.js": "export default (", ".env": "WORD=two" });
  await soon(() => run.log).toContain("restart-failed");
  expect((await run.get("/new/")).body).toContain("Kit could not start afresh.");
  run.write({ "kit.config.js": LOADS_ENV });
  await shows(run, "/", "two");
});

test("a config that writes .env as it loads does not keep Kit restarting", async () => {
  const writes = config("", 'import { writeFileSync } from "node:fs"; writeFileSync(".env", "A=1");');
  const run = await serving({ "kit.config.js": writes, "index.html": "one" });
  const isAtRest = async () => {
    const before = run.log;
    await new Promise((resolve) => setTimeout(resolve, 1500));
    return run.log === before;
  };
  await soon(isAtRest).toBe(true);
  expect(run.log).not.toContain("afresh");
});

test("a program that gives no environment is only told to restart, and can stop the server", async () => {
  const program = `import { createCore, Reporter } from "@kit/core";
    import { develop } from "@kit/dev-server";
    const [core, stopper] = [createCore(), new AbortController()];
    const reporter = Object.assign(new Reporter(), { say: (line) => /Restart/.test(line) && stopper.abort(console.log(line)) });
    const onListening = async ({ url }) => {
      console.log((await fetch(url)).status);
      (await import("node:fs")).writeFileSync(".env", "A=1");
    };
    console.log(await develop({ mode: "serve", core, reload: async () => core, reporter, signal: stopper.signal, onListening }, { port: 0 }));`;
  const { root } = site({ "program.js": program, "index.html": "a" });
  const { stdout } = await promisify(execFile)(process.execPath, ["program.js"], { cwd: root });
  expect(stdout).toMatch(/^200\n\.env has changed\. Restart the program.*\n0\n$/);
});

browserTest("an open page follows a restart, and the edits after it", async () => {
  const run = await serving(SITE);
  const tab = await newPage();
  await tab.goto(run.origin);
  const text = () => tab.evaluate("document.body.innerText").catch(() => "loading");
  run.write({ ".env": "WORD=two" });
  await soon(text).toBe("two");
  run.write({ "index.liquid": "{% word %}!" });
  await soon(text).toBe("two!");
});
