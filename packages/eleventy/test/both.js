import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { site } from "@kit/testing/vitest";
import { expect, onTestFinished } from "vitest";

const KIT = fileURLToPath(new URL("..", import.meta.url));
const MODULES = join(KIT, "node_modules");
const GENERATORS = {
  eleventy: [fs.realpathSync(join(MODULES, "@11ty/eleventy")), "cmd.cjs"],
  kit: [KIT, "bin/eleventy.js"],
};

/** A site in a temporary folder that either generator can build. `packages` are installed in it. */
export function eleventySite(files, packages = []) {
  const made = site(files);
  const inSite = (name) => join(made.root, "node_modules", name);
  const link = (target, name) => {
    fs.mkdirSync(dirname(inSite(name)), { recursive: true });
    fs.rmSync(inSite(name), { force: true });
    fs.symlinkSync(target, inSite(name), "junction");
  };
  for (const name of packages) {
    const installed = fs.realpathSync(join(MODULES, name));
    if (!name.endsWith("webc")) link(installed, name);
    else {
      // This plugin imports Eleventy itself, so it must lie where it finds the site's.
      fs.cpSync(installed, inSite(name), { recursive: true });
      for (const each of ["webc", "eleventy-plugin-bundle"]) link(join(installed, "..", each), `@11ty/${each}`);
      link(join(MODULES, "debug"), "debug");
    }
  }
  const install = (name) => link(GENERATORS[name][0], "@11ty/eleventy");
  const node = (args, env, folder = ".") => {
    const child = spawn(process.execPath, args, {
      cwd: join(made.root, folder),
      env: { ...process.env, NODE_PATH: "", NO_COLOR: "1", TZ: "UTC", ...env },
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const ran = { child, stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (ran[name] += text));
    ran.ended = new Promise((resolve) => child.on("close", (code) => resolve(Object.assign(ran, { code }))));
    return ran;
  };
  const start = (name, args = [], env = {}, folder = ".") => {
    install(name);
    return node([join(...GENERATORS[name]), ...args], env, folder);
  };
  return { ...made, install, node, start, run: (...args) => start(...args).ended };
}

/** Builds a site with Eleventy and then with Kit, and expects the same files. Gives them, and Kit's warnings. */
export async function same(files, { packages, args = [], env, output = "_site" } = {}) {
  const made = eleventySite(files, packages);
  const build = async (name) => {
    fs.rmSync(join(made.root, output), { recursive: true, force: true });
    const { code, stderr } = await made.run(name, ["--quiet", ...args], env);
    expect(code, `${name}: ${stderr}`).toBe(0);
    const warnings = Array.from(stderr.matchAll(/^warning \[([\w-]+).*?\] ?(.*)/gm), ([, kind, at]) => `${kind} ${at}`);
    return { output: made.output(output), warnings };
  };
  const [theirs, ours] = [await build("eleventy"), await build("kit")];
  expect(Object.keys(theirs.output)).not.toEqual([]);
  expect(ours.output).toEqual(theirs.output);
  return ours;
}
