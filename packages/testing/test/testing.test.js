import { existsSync } from "node:fs";
import { createSite, parseFiles } from "@kit/testing";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

test("a string is split into files, without its indent", () => {
  const files = parseFiles(`
    -- a b/c.md --
    one
      two
    -- empty --
    -- ended.txt --
    line

    -- last.txt --
    end
  `);
  expect(files).toEqual({ "a b/c.md": "one\n  two", empty: "", "ended.txt": "line\n", "last.txt": "end" });
  expect(() => parseFiles("text\n-- a --")).toThrow("starts with");
});

test("build throws for errors, and tryBuild gives them", async () => {
  const made = site({ "a.html": "" }, (core) => core.addTransform("t", () => {}));
  await expect(made.build()).rejects.toThrow("[transform-failed]");
  expect((await made.tryBuild()).ok).toBe(false);
});

test("a site can be edited, built again and deleted", async () => {
  const made = createSite({ "a.html": "a", "b.html": "b" });
  await made.build();
  made.write({ "a.html": "new" });
  made.remove("b.html");
  expect((await made.build()).output).toEqual({ "a.html": "new" });
  made.dispose();
  expect(existsSync(made.root)).toBe(false);
});
