import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import highlight from "@kit/highlight";
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

const using = (options) => (core) => {
  core.use(preset());
  core.use(highlight(options));
};
const post = (number, lines) => `\`\`\`ini\n${`name${number} = "größe ${number}"\n`.repeat(lines)}\`\`\`\n`;
const posts = (count, lines) =>
  Object.fromEntries(Array.from({ length: count }, (_, number) => [`${number}.md`, post(number, lines)]));
const cacheFiles = ({ root }) =>
  readdirSync(join(root, ".cache/kit"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

async function profiled(made) {
  const { output, tallies, profile } = await made.build({ profile: true });
  const counts = [tallies["Code blocks highlighted"] ?? 0, tallies["Code blocks from the cache"] ?? 0];
  return { output, counts, plugins: profile.plugins.map(({ name }) => name) };
}

test("blocks are kept in a few files, only new ones are coloured, and the profile says so", async () => {
  const made = site(posts(100, 1), using());
  const cold = await profiled(made);
  expect(cold.counts).toEqual([100, 0]);
  expect(cold.plugins).toEqual(expect.arrayContaining(["highlight", "markdown"]));
  expect(cacheFiles(made).length).toBeLessThanOrEqual(16);
  expect(await profiled(made)).toMatchObject({ counts: [0, 100], output: cold.output });
  made.write({ "7.md": post(7, 2) });
  expect((await profiled(made)).counts).toEqual([1, 99]);
});

test.for([
  ["cut short", (bytes) => bytes.subarray(0, -9)],
  ["emptied", () => ""],
  ["changed in one letter", (bytes) => Buffer.from(bytes.toString("latin1").replace("name", "nome"), "latin1")],
])("a cache that was %s changes no result, and is mended", async ([, damage]) => {
  const made = site(posts(20, 1), using());
  const { output } = await made.build();
  for (const file of cacheFiles(made)) writeFileSync(file, damage(readFileSync(file)));
  expect(await profiled(made)).toMatchObject({ counts: [20, 0], output });
  expect((await profiled(made)).counts).toEqual([0, 20]);
});

test("a site with enough code for other threads gets what the main thread alone makes", {
  timeout: 60_000,
}, async () => {
  const files = posts(150, 80);
  const { output } = await site(files, using()).build();
  // Transformers keep the work on the main thread, and have Shiki do all of it.
  const sample = { "0.md": files["0.md"], "75.md": files["75.md"], "149.md": files["149.md"] };
  expect(output).toMatchObject((await site(sample, using({ transformers: [{}] })).build()).output);
  expect(Object.keys(output)).toHaveLength(150);
});
