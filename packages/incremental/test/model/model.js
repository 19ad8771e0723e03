// Edits a site at random, and holds each rebuild to a clean build.
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createSite } from "@kit/testing";
import { editing } from "../editing.js";

function picker(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (list) => {
    state = (Math.imul(state ^ (state >>> 15), 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

const oneIn = (pick, count) => pick([true, ...Array(count - 1).fill(false)]);

/** A version of a file that differs from the last in a single line, as most edits do. */
function nearly(old, fresh, pick) {
  if (!old || !fresh || !old.startsWith("---\n")) return fresh;
  const line = pick(fresh.split("\n").filter((each) => /^\w+: /.test(each))) ?? "";
  const pattern = new RegExp(`^${line.split(":")[0]}: .*`, "m");
  return line && pattern.test(old) ? old.replace(pattern, () => line) : `${old}\n\nMore.`;
}

/** Takes some steps, and says how many of the rebuilds started from the edit. A fault is thrown, with the steps. */
export async function takeSteps({ fixed, often, seldom }, seed, count) {
  const pick = picker(seed);
  const makers = { ...often, ...seldom };
  const texts = Object.fromEntries(Object.entries(makers).map(([path, make]) => [path, make(pick)]));
  const site = createSite({
    ...fixed,
    ...Object.fromEntries(Object.entries(texts).filter(([, text]) => text !== null)),
  });
  symlinkSync(join(import.meta.dirname, "../../../jsx/node_modules"), join(site.root, "node_modules"), "junction");
  const log = [];
  const counts = { quick: 0, early: 0 };
  try {
    const editor = await editing(site);
    let paths = Object.keys(editor.first.files);
    for (let step = 0; step < count; step++) {
      const files = {};
      for (let left = pick([1, 1, 1, 1, 2, 4]); left > 0; left--) {
        const path = pick(Object.keys(pick([often, seldom])));
        const fresh = makers[path](pick);
        files[path] = path in often && oneIn(pick, 2) ? nearly(texts[path], fresh, pick) : fresh;
        if (files[path] === null && texts[path] === null) delete files[path];
      }
      // A broken file is mended by a later edit.
      const [first] = Object.keys(files);
      if (first in often && files[first] && oneIn(pick, 60)) files[first] += "{% broken";
      for (const [path, text] of Object.entries(texts))
        if (text?.includes("{% broken") && oneIn(pick, 2)) files[path] ??= text.replaceAll("{% broken", "");
      Object.assign(texts, files);
      const isMissed = oneIn(pick, 8);
      const lost = oneIn(pick, 20) && pick(paths);
      if (lost) rmSync(join(site.root, "_site", lost), { force: true });
      // A page that is served before the missed change is found is right only for the changes that were seen.
      const someOf = (now) => [pick(paths), pick(now), ...now.filter((path) => !paths.includes(path))].filter(Boolean);
      const ask = !isMissed && oneIn(pick, 3) ? someOf : [];
      log.push(JSON.stringify({ files, isMissed, lost, asks: ask === someOf }));
      const rebuilt = await editor.save(files, { isMissed, ask });
      if (rebuilt.errors.length === 0) paths = Object.keys(rebuilt.files);
      if (rebuilt.isQuick) counts.quick++;
      else log.push(`  (a whole build: ${editor.history.whyUntracked ?? rebuilt.errors})`);
      counts.early += Object.values(rebuilt.early).filter(Boolean).length;
    }
    return { ...counts, log };
  } catch (error) {
    throw new Error(`${error.message}\n\nwith the seed ${seed}, after these steps:\n${log.join("\n")}`, {
      cause: error,
    });
  } finally {
    site.dispose();
  }
}
