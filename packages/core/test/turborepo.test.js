// Runs the set-up that docs/large-sites.md offers.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { promisify } from "node:util";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { blog, result } from "./divided.js";

const shipped = (name) => [name, readFileSync(new URL(`turborepo/${name}`, import.meta.url))];

test("Turborepo runs the shards, restores them from its cache, and runs them again after an edit", async () => {
  const made = site({
    ...blog(),
    ...Object.fromEntries(["turbo.json", "package.json"].map(shipped)),
    "package-lock.json": '{ "name": "site", "lockfileVersion": 3, "packages": { "": { "name": "site" } } }',
    ".gitignore": "_site\nplain\n.cache\n.kit-shards\n.turbo\n",
  });
  const PATH = [resolve("node_modules/.bin"), resolve("packages/preset/node_modules/.bin"), process.env.PATH].join(
    delimiter,
  );
  const env = {
    PATH,
    HOME: resolve(made.root, ".."),
    NO_COLOR: "1",
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
  };
  const run = async (command, ...args) => (await promisify(execFile)(command, args, { cwd: made.root, env })).stdout;
  const build = async () => /Cached:\s+(\d) cached/.exec(await run("turbo", "run", "build"))[1];
  await run("git", "init");

  expect(await build()).toBe("0");
  made.remove(".kit-shards", "_site");
  expect(await build()).toBe("3");
  expect(made.output()["posts/1/index.html"]).toContain("Post 1");
  made.write({ "posts/1.md": "Edited" });
  expect(await build()).toBe("0");
  await result(made, "--output=plain");
  expect(made.output()).toEqual(made.output("plain"));
});
