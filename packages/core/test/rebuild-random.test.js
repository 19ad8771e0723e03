import { createHistory } from "@kit/core";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { randomSite } from "./random-site.js";

// For a longer run: KIT_TEST_SITES=400 KIT_TEST_SEED=1 pnpm vitest run rebuild-random
const SITES = Number(process.env.KIT_TEST_SITES ?? 6);
const SEED = Number(process.env.KIT_TEST_SEED ?? 1);
const EDITS = 25;

const seeds = (count) => Array.from({ length: count }, (_, index) => SEED * 100_003 + index * 7919);
const faults = ({ warnings }) =>
  warnings.map(({ code, file, line, message }) => [code, file, line, message].join()).sort();

async function cleanBuild(made) {
  const clean = await made.build({ write: false });
  const texts = [...clean.files].map(([path, { content, from }]) => [path, String(from ? made.read(from) : content)]);
  return { output: Object.fromEntries(texts), faults: faults(clean) };
}

/** Makes random edits to copies of a random site, and after each holds every copy's rebuild against a clean build. */
async function holdToCleanBuilds(seed, edits, rebuilders) {
  const { files, edit } = randomSite(seed);
  const copies = rebuilders.map((rebuild) => ({ made: site(files), rebuild }));
  let change = { written: {}, removed: [] };
  let skipped = 0;
  for (let number = 0; number <= edits; number++, change = edit()) {
    for (const { made } of copies) {
      made.write(change.written);
      made.remove(...change.removed);
    }
    const clean = await cleanBuild(copies[0].made);
    for (const { made, rebuild } of copies) {
      const result = await rebuild(made);
      expect({ output: made.output(), faults: faults(result) }, `edit ${number}: ${JSON.stringify(change)}`).toEqual(
        clean,
      );
      skipped += result.counts.pages - result.counts.rendered;
    }
  }
  // Rendering everything would pass too, and prove nothing.
  expect(skipped).toBeGreaterThan(edits);
}

test.each(seeds(SITES))(
  "rebuilds from memory and from the saved record equal a clean build (seed %i)",
  async (seed) => {
    const history = await createHistory();
    await holdToCleanBuilds(seed, EDITS, [
      (made) => made.build({ history }),
      (made) => made.build({ incremental: true }),
    ]);
  },
);

test.each(seeds(Math.ceil(SITES / 20)))("so do rebuilds in a process of their own (seed %i)", async (seed) => {
  await holdToCleanBuilds(seed, EDITS, [
    async (made) => JSON.parse((await made.run(["--incremental", "--json"])).stdout),
  ]);
});
