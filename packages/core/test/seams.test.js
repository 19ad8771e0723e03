// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are scripts.
// What a plugin from elsewhere can do with the core: order its handlers, observe a build, and run it another way.
import { createHistory } from "@kit/core";
import { unobserved, Workings } from "@kit/core/observer";
import minify from "@kit/minify";
import { codeOf } from "@kit/modules";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

const adding = (name, order) => ({ name, setup: (core) => core.on("transform", (text) => `${text} ${name}`, order) });

test("first and last run around all that ask for no order, the config's too", async () => {
  const made = await output({ "a.html": "" }, (core) => {
    core.on("transform", (text) => `${text} config`);
    core.use(adding("a", { order: "last" }));
    core.use(adding("b", { after: "a" }));
    core.use(adding("m"));
    core.use(adding("y", { before: "z" }));
    core.use(adding("z", { order: "first" }));
  });
  expect(made["a.html"]).toBe(" y z m config a b");
  await expect(output({}, (core) => core.use(adding("a", { order: "early" })))).rejects.toThrow('"first" or "last"');
});

test("a site's plugins keep their places around minify, and a last one sees what is published", async () => {
  const seen = {};
  const seeing = (name, order) => ({
    name,
    setup: (core) => core.on("transform", (text) => void Object.assign(seen, { [name]: text }), order),
  });
  await output({ "a.html": "a   b" }, (core) => {
    for (const plugin of [minify(), seeing("early"), seeing("zeta"), seeing("csp", { order: "last" })])
      core.use(plugin);
  });
  expect(seen).toEqual({ early: "a   b", zeta: "a b", csp: "a b" });
});

test("a plugin can hear what a build reads, and stand in for a page", async () => {
  const read = [];
  const made = await output({ "a.html": "A", "b.html": "B" }, (core) =>
    core.on("observe", (_, build) => ({
      ...unobserved,
      readFile: (path, readIt) => read.push(path) && readIt(),
      buildPage(page, make) {
        if (page.id === "a.html") return unobserved.buildPage(page, make);
        new Workings(build).output.put({ path: page.outputPath, content: "Kept", page });
        return "skipped";
      },
    })),
  );
  expect([read, made]).toEqual([["a.html", "b.html"], { "a.html": "A", "b.html": "Kept" }]);
});

test("a plugin that observes hears a rebuild too", async () => {
  const read = [];
  const made = site({ "a.html": "A", "b.html": "B" }, (core) =>
    core.on("observe", (observer) => ({
      ...observer,
      renderContent: (page) => read.push(page.id) && observer.renderContent(page),
    })),
  );
  const history = await createHistory();
  await made.build({ history, write: true });
  made.write({ "b.html": "Bee" });
  await made.build({ history, write: true });
  expect(read).toEqual(["a.html", "b.html", "b.html"]);
});

test("a plugin can run a build with other options", async () => {
  const made = await output({ "a.html": "A" }, (core) => {
    core.on("runner", (run) => (options) => run({ ...options, flags: { mark: "!" } }));
    core.on("transform", (text, page) => text + page.build.options.flags.mark);
  });
  expect(made).toEqual({ "a.html": "A!" });
});

test.each([
  [["--incremental"], "incremental"],
  [["--jobs", "2"], "jobs"],
  [["--shard", "1/2"], "jobs"],
  [["--merge"], "jobs"],
])("on a bare core, %j builds the whole site and names the plugin", async (flags, plugin) => {
  const made = site({ "a.html": "A", "b.html": "B" });
  const { code, stdout, stderr } = await made.run(flags);
  expect([code, made.output()]).toEqual([0, { "a.html": "A", "b.html": "B" }]);
  expect(stderr).toContain(`@kit/${plugin}`);
  expect(stdout).toContain("to _site");
});

test("a history that no plugin keeps knows nothing", async () => {
  const history = await createHistory();
  history.forget();
  expect([history.roleOf("a.html"), history.elsewhere, history.reasons.size]).toEqual([undefined, [], 0]);
});

test.each([
  [false, "export default () => '<link rel=\"prefetch\">'; // fetch it from 'fs'"],
  [false, "const prefetch = `fetch ${'https'}`, glob = String('http');"],
  [false, "export default () => <p>Don't fetch it</p>;"],
  [true, "export default () => fetch(url);"],
  [true, "const text = `${await globalThis.fetch(url)}`;"],
  [true, "import get from '@11ty/eleventy-fetch';"],
  [true, "const { readFile } = require('node:fs/promises');"],
  [true, 'import { glob } from "tinyglobby";'],
  [true, "await import(`./${name}.js`);"],
])("a script can read files or the network by itself: %s, for %s", (looksOutside, code) => {
  expect(codeOf(`${site({ "a.jsx": code }).root}/a.jsx`).looksOutside).toBe(looksOutside);
});
