import { expect, test } from "vitest";
import { takeSteps } from "./model/model.js";
import { blog, docs } from "./model/sites.js";

const sites = { blog, docs };

// For 10,000 steps: KIT_TEST_SITES=125 pnpm vitest run incremental/test/model
const SITES = Number(process.env.KIT_TEST_SITES ?? 1);
const STEPS = 40;

const seeds = Array.from({ length: SITES }, (_, index) => Number(process.env.KIT_TEST_SEED ?? 1) + index);

test.for(Object.keys(sites).flatMap((name) => seeds.map((seed) => [name, seed])))(
  "each rebuild of a %s site gives what a clean build does (seed %i)",
  { timeout: 0 },
  async ([name, seed]) => {
    const { quick, early } = await takeSteps(sites[name], seed, STEPS);
    expect(quick).toBeGreaterThan(STEPS / 2);
    expect(early).toBeGreaterThan(0);
  },
);
