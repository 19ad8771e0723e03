// Rebuilds a site as a server does, and compares it with a clean build. It needs no test runner.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createCore, createHistory, loadConfig } from "@kit/core";

const SERVED = { mode: "serve", lazy: true };

async function coreOf(root, configure) {
  const core = createCore({ root });
  await (configure ? configure(core) : loadConfig(core));
  return core;
}

const textOf = (file, root) => file && String(file.content ?? readFileSync(resolve(root, file.from)));
const listOf = (diagnostics) =>
  diagnostics.map(({ code, file, line, message }) => `${file}:${line} ${code} ${message}`).sort();

/** Runs a build, and gives all that a visitor and the terminal get of it. */
async function view(core, options) {
  let build;
  const onRouted = (routed) => {
    build = routed;
  };
  const result = await core.build({ ...SERVED, ...options, onRouted });
  const files = {};
  for (const path of result.ok ? build.outputPaths().sort() : [])
    files[path] = textOf(await build.open(path), core.settings.root);
  return {
    build,
    result,
    seen: { files, errors: listOf(result.errors), warnings: result.ok ? listOf(result.warnings) : [] },
  };
}

/** A site from `createSite` that has been built once, and is rebuilt after each edit. */
export async function editing(site, configure) {
  const [core, history] = [await coreOf(site.root, configure), await createHistory()];
  let last = await view(core, { history, changed: [] });
  const editor = {
    history,
    first: last.seen,
    /** Rebuilds it. `ask` has the paths that a browser asks for as soon as it can. */
    async rebuild(changed, { ask = [], signal } = {}) {
      const early = {};
      const asked = [];
      const onReady = (open) =>
        asked.push(...ask.map(async (path) => Object.assign(early, { [path]: textOf(await open([path]), site.root) })));
      const before = last;
      last = await view(core, { history, changed, signal, onReady: ask.length > 0 ? onReady : undefined });
      await Promise.all(asked);
      const rendered = [...history.reasons.keys()].sort();
      return { ...last.seen, early, rendered, isQuick: last.build !== undefined && last.build === before.build };
    },
    /** Saves files, and deletes those that are `null`. It rebuilds, and fails unless that gives what a clean build does. */
    async save(files, { isMissed = false, ask, ...options } = {}) {
      for (const [path, text] of Object.entries(files))
        text === null ? site.remove(path) : site.write({ [path]: text });
      const clean = async () => (await view(await coreOf(site.root, configure), { write: false })).seen;
      // A function picks from the paths that the site is about to have.
      const ahead = typeof ask === "function" ? await clean() : undefined;
      const asked = ahead ? ask(Object.keys(ahead.files)) : ask;
      const rebuilt = await editor.rebuild(isMissed ? [] : Object.keys(files), { ...options, ask: asked });
      const seen = ahead ?? (await clean());
      assert.deepEqual({ files: rebuilt.files, errors: rebuilt.errors, warnings: rebuilt.warnings }, seen);
      if (seen.errors.length > 0) return rebuilt;
      for (const [path, text] of Object.entries(rebuilt.early))
        if (text !== undefined) assert.equal(text, seen.files[path], `/${path} was served wrong`);
      for (const [path, text] of Object.entries(site.output()))
        if (!/\.(?:png|webp|avif|jpeg)$/.test(path)) assert.equal(text, seen.files[path], `_site/${path} is stale`);
      return rebuilt;
    },
  };
  return editor;
}
