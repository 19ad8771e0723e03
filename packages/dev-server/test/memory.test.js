import { once } from "node:events";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { config, orDown, serving, soon } from "./serving.js";

/** Holds a part of every build weakly, since a rebuild may keep the build itself.
 * At /alive it collects the garbage, and says how many builds are left. */
const WATCH_BUILDS = `
  globalThis.builds ??= [];
  core.on("start", (build) => void builds.push(new WeakRef(build.hooks)));
  const middleware = async (request, response, next) => {
    if (request.url !== "/alive") return next();
    await new Promise(setImmediate);
    gc();
    response.end(String(builds.filter((build) => build.deref()).length));
  };
  core.use(devServer({ middleware: [middleware] }));
  core.addPassthroughCopy("*.css");`;

const configWith = (more) => config(WATCH_BUILDS + more, 'import { devServer } from "@kit/preset";');
const page = (title, body) => `---\ntitle: ${title}\nlayout: base.njk\ntags: post\n---\n${body}`;

/** The files that the edit of this number writes. */
const EDITS = {
  body: (n) => ({ "a.md": page("A", `Edit ${n}`) }),
  title: (n) => ({ "b.md": page(`Edit ${n}`, "B") }),
  layout: (n) => ({ "_includes/base.njk": `${n} {{ words.n }} {{ script.n }} {{ content | safe }}` }),
  data: (n) => ({ "_data/words.json": `{ "n": ${n} }` }),
  script: (n) => ({ "_data/script.js": `export default { n: ${n} };` }),
  template: (n) => ({ "c.11ty.js": `export default ({ page }) => page.url + ${n};` }),
  stylesheet: (n) => ({ "a.css": `a { order: ${n} }` }),
  config: (n) => ({ "kit.config.js": configWith(`// ${n}\n`) }),
  failure: (n) => ({ "d.md": n % 2 ? `{% nope${n} %}` : `Mended ${n}` }),
};

const TIMES = 8;

test.for([...Object.keys(EDITS), "file"])("kit serve lets go of earlier builds after %s edits", async (kind) => {
  const made = site(Object.assign({}, ...Object.values(EDITS).map((edit) => edit(0))));
  made.write({ "index.njk": "{% for post in collections.post %}{{ post.data.title }}{% endfor %}" });
  const child = made.start(["serve", "--port", "0"], { NODE_OPTIONS: "--expose-gc" });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      log += text;
    });
  }
  const ended = () => log.match(/Built |build failed/g)?.length ?? 0;
  await soon(ended).toBe(1);
  const get = async (path) => (await fetch(`http://127.0.0.1:${/:(\d+)\//.exec(log)[1]}${path}`)).text();
  for (let n = 1; n <= TIMES; n++) {
    const before = ended();
    if (kind !== "file") made.write(EDITS[kind](n));
    else if (n % 2) made.write({ [`new-${n}.md`]: page("New", "") });
    else made.remove(`new-${n - 1}.md`);
    await soon(ended).toBeGreaterThan(before);
    await get("/a/");
  }
  // The last build is in use. A library that was loaded during an early one may keep that one.
  await soon(async () => Number(await get("/alive"))).toBeLessThanOrEqual(3);
  expect(Number(await get("/alive"))).toBeGreaterThan(0);
  child.kill();
  await once(child, "close");
});

test("kit serve starts afresh when the earlier runs of a data script fill its memory", async () => {
  const run = await serving({
    "_data/big.js": 'import "node:fs"; globalThis.runs = (globalThis.runs ?? 0) + 1;\n'.concat(
      "export const kept = new ArrayBuffer(runs === 1 ? 0 : 200e6); export default { runs };",
    ),
    "index.njk": "0 {{ big.runs }}",
  });
  for (const n of [1, 2, 3]) {
    expect(run.log).not.toContain("afresh");
    run.write({ "index.njk": `${n} {{ big.runs }}` });
    await soon(() => run.log.match(/Built /g).length).toBeGreaterThan(n);
  }
  await soon(() => run.log).toContain("Earlier runs of scripts fill the memory, so Kit starts afresh.");
  await soon(() => orDown(run.text("/"))).toBe("3 1");
});
