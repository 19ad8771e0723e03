// Real processes that are killed, run out of room, meet a damaged cache or each other.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { expectFailure } from "../../preset/test/sites.js";

const KIT = fileURLToPath(new URL("../bin/kit.js", import.meta.url));

const pages = (text, from, to) =>
  Object.fromEntries(
    Array.from({ length: to - from }, (_, index) => [`p${from + index}/index.html`, text.repeat(5000)]),
  );
const [OLD, NEW] = [pages("old", 0, 80), pages("new", 40, 140)];
const sources = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`src/${path}`, text]));

/** A site that was built from OLD, and whose sources are now NEW. */
async function editedSite(more = {}) {
  const made = site({ ...sources(OLD), ...more }, (core) => core.configure({ input: "src" }));
  await made.build();
  made.remove("src");
  made.write(sources(NEW));
  return made;
}

function expectUnharmed(made) {
  expect(made.output("src")).toEqual(NEW);
  const output = made.output();
  for (const path of Object.keys(OLD)) expect([OLD[path], NEW[path]]).toContain(output[path]);
}

// Loaded before Kit, this kills the process halfway through its nth write, which a timer would hardly ever hit.
const KILLER = `
  const fs = require("node:fs");
  let left = Number(process.env.WRITES);
  for (const name of ["writeFileSync", "appendFileSync"]) {
    const write = fs[name];
    fs[name] = (path, content, ...rest) => {
      if (--left > 0) return write(path, content, ...rest);
      write(path, content.slice(0, content.length / 2), ...rest);
      process.kill(process.pid, "SIGKILL");
    };
  }`;

test.each([1, 2, 3, 5, 30, 66, 70, 90, 104])(
  "after kill -9 in write %i, the next build is a clean one",
  async (writes) => {
    const made = await editedSite({ "killer.cjs": KILLER });
    const { code } = await made.run(["--input=src"], {
      NODE_OPTIONS: "--require ./killer.cjs",
      WRITES: String(writes),
    });
    expect(code).toBeNull();
    expectUnharmed(made);
    // Whatever was cut short must go, though no page would now write over it.
    made.remove("src");
    made.write({ "src/only.html": "only" });
    expect((await made.build()).output).toEqual({ "only.html": "only" });
  },
);

test("after kill -9 from outside while files are written, the next build is a clean one", async () => {
  const made = await editedSite({
    "kit.config.js":
      'export default (core) => core.on("finish", () => { console.log("."); return new Promise(() => setInterval(() => {}, 1000)); });',
  });
  const child = made.start(["--input=src"]);
  await once(child.stdout, "data");
  child.kill("SIGKILL");
  await once(child, "close");
  expectUnharmed(made);
  expect((await made.build()).output).toEqual(NEW);
});

// A limit on the size of files fails writes partway, as a full disk does, and needs no privileges.
test.skipIf(process.platform === "win32").each([0, 8])(
  "a disk that is full at %i blocks gives one error",
  async (blocks) => {
    const made = await editedSite();
    const args = ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, KIT, "--input=src"];
    const { status, stderr } = spawnSync("sh", args, { cwd: made.root, encoding: "utf8" });
    expect(expectFailure({ code: status, stderr }, "write-failed")).toContain("Make room");
    expect(made.output()).toEqual(OLD);
    expect((await made.build()).output).toEqual(NEW);
  },
);

const CACHING = `export default (core) => core.addTransform("loud", function (text) {
  const { cache } = this.kitPage.build;
  const key = cache.key(text);
  if (!cache.get(key)) cache.set(key, text.toUpperCase());
  return String(cache.get(key) ?? text.toUpperCase());
});`;

test.each([
  ["cut short", (path) => truncateSync(path, 21)],
  ["overwritten", (path) => writeFileSync(path, Buffer.alloc(300, "\0\xff[", "latin1"))],
])("with every file in .cache %s, a build is the same", async (_, damage) => {
  const made = site({ "a.html": "some text", "kit.config.js": CACHING });
  await made.run();
  const entries = readdirSync(join(made.root, ".cache"), { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  expect(files.length).toBeGreaterThan(1);
  for (const { parentPath, name } of files) damage(join(parentPath, name));
  expect(await made.run(["--quiet"])).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(made.output()).toEqual({ "a.html": "SOME TEXT" });
});

test("builds that start at once take turns, so the output is wholly one's", async () => {
  const config = `import { appendFileSync } from "node:fs";
    export default (core) => {
      core.on("start", () => { appendFileSync("turns", "("); return new Promise((go) => setTimeout(go, 300)); });
      core.on("finish", () => appendFileSync("turns", ")"));
    };`;
  const other = Object.fromEntries(Object.entries(OLD).map(([path, text]) => [`other/${path}`, text]));
  const made = await editedSite({ ...other, "kit.config.js": config });
  const runs = await Promise.all(["src", "other", "src"].map((input) => made.run(["--input", input])));
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect(String(made.read("turns"))).toBe("()()()");
  expect([OLD, NEW]).toContainEqual(made.output());
  expect((await made.build()).output).toEqual(NEW);
});
