import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { site } from "@kit/testing/vitest";
import sharp from "sharp";
import { expect, onTestFinished, test, vi } from "vitest";
import { expectQuarters, imageSite, otherPhoto, photo, UPRIGHT, urlsIn } from "./pictures.js";

const FILES = { "index.html": '<img src="a.jpg" alt="">', "a.jpg": photo };

/** Watches the real sharp. Each call of the result tells what it has done since the last. */
function watchSharp() {
  const spy = vi.spyOn(sharp.prototype, "toBuffer");
  onTestFinished(() => spy.mockRestore());
  return () => {
    const jobs = spy.mock.contexts.map(({ options }) => options);
    spy.mockClear();
    const decoded = jobs.filter(({ input }) => !input.rawWidth).length;
    const encoded = jobs.filter(({ formatOut }) => formatOut !== "raw").length;
    return { decoded, scaled: jobs.length - decoded - encoded, encoded };
  };
}

test.for([true, false])(
  "a source is decoded once, however many pages and widths show it (useCache: %s)",
  async (useCache) => {
    const work = watchSharp();
    const files = { ...FILES, "b/index.html": '<img src="../a.jpg" alt="" kit:widths="30, 60">' };
    const { counts } = await imageSite(files, { widths: [60, 90], useCache }).build();
    expect([counts.files, work()]).toEqual([8, { decoded: 1, scaled: 3, encoded: 6 }]);
  },
);

test("after _site is deleted, the same files come back without sharp being loaded", async () => {
  const made = site({
    ...FILES,
    "kit.config.js": `import image from "@kit/image";
      process.on("exit", () => console.log(process.report.getReport().sharedObjects.some((path) => /sharp/.test(path))));
      export default (core) => core.use(image({ widths: [60, 120], failOnError: false }));`,
  });
  expect(await made.run(["--quiet"])).toEqual({ code: 0, stdout: "true\n", stderr: "" });
  const cold = made.output();
  made.remove("_site");
  expect(await made.run(["--quiet"])).toEqual({ code: 0, stdout: "false\n", stderr: "" });
  expect(made.output()).toEqual(cold);
});

test("only what changed is encoded again", async () => {
  const work = watchSharp();
  const options = { widths: [60] };
  const made = imageSite(FILES, options);
  await made.build();
  expect(work().encoded).toBe(2);
  options.widths = [30, 60];
  await made.build();
  expect(work().encoded).toBe(2);
  options.sharpJpegOptions = { quality: 90 };
  await made.build();
  expect(work().encoded).toBe(2);
  made.write({ "a.jpg": otherPhoto });
  const { output } = await made.build();
  expect([work().encoded, Object.keys(output).length]).toEqual([4, 5]);
  await expectQuarters(made.read(`_site${urlsIn(output["index.html"])[1]}`), UPRIGHT.toReversed());
});

test("useCache: false encodes every time", async () => {
  const work = watchSharp();
  const made = imageSite(FILES, { useCache: false });
  await made.build();
  await made.build();
  expect(work().encoded).toBe(4);
});

test("a damaged cache changes nothing", async () => {
  const made = imageSite(FILES);
  const { output } = await made.build();
  const entries = readdirSync(join(made.root, ".cache/kit"), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  expect(entries.length).toBeGreaterThanOrEqual(3);
  for (const { parentPath, name } of entries) writeFileSync(join(parentPath, name), "damaged".repeat(9));
  made.remove("_site");
  expect((await made.build()).output).toEqual(output);
});

test.for([
  [true, 0],
  [false, 2],
])("with transformOnRequest: %s, %i files are encoded while the page renders", async ([transformOnRequest, count]) => {
  const work = watchSharp();
  let encoded;
  await imageSite(FILES, { transformOnRequest }, (core) => {
    core.on("check", () => {
      encoded = work().encoded;
    });
  }).build();
  expect(encoded).toBe(count);
});

test("when serving, asking for one file encodes no other", async () => {
  const work = watchSharp();
  let done;
  await imageSite(FILES, { widths: [30, 60] }, (core) => {
    core.addTransform("request", async function (html) {
      await expectQuarters(await this.kitPage.build.outputAt(urlsIn(html)[0].slice(1)).content());
      done = work();
      return html;
    });
  }).build({ mode: "serve" });
  // The second decoding is this test's own.
  expect(done).toEqual({ decoded: 2, scaled: 1, encoded: 1 });
});

test("an image that changes during a build does not poison the cache", async () => {
  let meddle = true;
  const made = imageSite(FILES, {}, (core) => core.on("check", () => meddle && made.write({ "a.jpg": otherPhoto })));
  expect((await made.tryBuild()).errors).toMatchObject([{ code: "image-changed" }]);
  meddle = false;
  made.write(FILES);
  await expectQuarters(made.read(`_site${urlsIn((await made.build()).output["index.html"])[0]}`));
});

test("progress is told file by file", async () => {
  const told = [];
  await imageSite(FILES).build({ onProgress: (label, done, total) => told.push(`${label} ${done}/${total}`) });
  expect(told.slice(-2)).toEqual(["Writing files 1/2", "Writing files 2/2"]);
});
