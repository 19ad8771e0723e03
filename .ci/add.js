#!/usr/bin/env node
// Points a site at Kit's packages, as docs/installing.md describes. It installs nothing itself.
import fs from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { parseDocument } from "yaml";
import { packages, ROOT, withNeeds } from "./packages.js";
import { fromGit, fromTarballs } from "./sources.js";

/** @import { Source } from "./sources.js" */
/** @typedef {Partial<Record<"dependencies" | "devDependencies" | "overrides", Record<string, string>>>} Manifest */

const USAGE = 'Usage: pnpm vendor SITE [PACKAGE...], or in the site: pnpm dlx "$KIT" --git "$KIT" [PACKAGE...]';
const ELEVENTY = "@11ty/eleventy";

/** The name that a site knows a package by. @param {string} name */
const nameInSite = (name) => (name === "@kit/eleventy" ? ELEVENTY : name);

/** @param {string} file */
const textOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "") : "");

/** The packages asked for, those that the site has already, and what they need. @param {string[]} names @param {Manifest} manifest */
function choose(names, manifest) {
  const listed = { ...manifest.dependencies, ...manifest.devDependencies };
  const present = Object.keys(listed).filter((name) => name.startsWith("@kit/"));
  if (/kit-eleventy-|path:\/packages\/eleventy$/.test(listed[ELEVENTY] ?? "")) present.push("eleventy");
  const wanted = [...names, ...present].map((name) => {
    const found = packages.find((each) => each.short === name || each.name === name);
    if (!found)
      throw new Error(`Kit has no package "${name}". It has ${packages.map((each) => each.short).join(", ")}.`);
    return found;
  });
  if (wanted.length === 0) throw new Error(`Name the packages that the site needs, such as "core preset".\n${USAGE}`);
  return withNeeds(wanted);
}

/**
 * Without overrides, npm asks the registry about each package's needs, and refuses a plugin that has Eleventy as a peer.
 * @param {Manifest} manifest
 * @param {Source[]} sources
 */
function listForNpm(manifest, sources) {
  const development = manifest.devDependencies ?? {};
  const usual = "@kit/core" in development || ELEVENTY in development ? "devDependencies" : "dependencies";
  for (const source of sources) {
    const name = nameInSite(source.name);
    const section = name in development ? "devDependencies" : manifest.dependencies?.[name] ? "dependencies" : usual;
    manifest[section] = { ...manifest[section], [name]: source.spec };
    manifest.overrides = { ...manifest.overrides, [name]: source.spec };
  }
}

/** pnpm resolves each package's needs anew, unless they are overridden. @param {import("yaml").Document} settings @param {Source[]} sources */
function listForPnpm(settings, sources) {
  for (const { name, spec } of sources) settings.setIn(["overrides", nameInSite(name)], spec);
  /** @type {string[]} */
  const allowed = settings.toJS().onlyBuiltDependencies ?? [];
  const builds = [...allowed.filter((id) => !id.startsWith("@kit/")), ...sources.flatMap((each) => each.builds)];
  if (builds.length > 0) settings.set("onlyBuiltDependencies", builds);
  else settings.delete("onlyBuiltDependencies");
}

/** Makes a slip, such as `npm install @kit/rss`, fail rather than fetch a stranger's package. @param {string} file */
function guardScope(file) {
  const text = textOf(file);
  if (/^@kit:registry\s*=/m.test(text)) return;
  const guard =
    "# The @kit scope on the public registry is not Kit's, so never fetch from it.\n@kit:registry=kit-is-on-no-registry:/\n";
  fs.writeFileSync(file, text.trim() ? `${text.trimEnd()}\n${guard}` : guard);
}

/** @template T @param {string} file @param {(text: string) => T} parse */
function read(file, parse) {
  try {
    return parse(textOf(file));
  } catch (error) {
    throw new Error(`${file}: ${error instanceof Error ? error.message : error}`);
  }
}

function main() {
  const { values, positionals } = parseArgs({ options: { git: { type: "string" } }, allowPositionals: true });
  const folder = values.git ? "." : positionals.shift();
  if (!folder) throw new Error(USAGE);
  // biome-ignore lint/suspicious/noUndeclaredEnvVars: pnpm sets it to where the user stands; turbo never runs this.
  const site = resolve((!values.git && process.env.INIT_CWD) || ".", folder);
  if (site === ROOT) throw new Error(`That folder is Kit itself.\n${USAGE}`);

  const [manifestFile, settingsFile] = [join(site, "package.json"), join(site, "pnpm-workspace.yaml")];
  // Eleventy sites without a package.json have CommonJS scripts.
  const blank = { private: true, ...(!positionals.some((name) => name.endsWith("eleventy")) && { type: "module" }) };
  /** @type {Manifest} */
  const manifest = read(manifestFile, (text) => (text ? JSON.parse(text) : blank));
  const settings = read(settingsFile, (text) => {
    const document = parseDocument(text);
    if (document.errors[0]) throw document.errors[0];
    return document;
  });
  const chosen = choose(positionals, manifest);
  const sources = values.git ? fromGit(chosen, values.git) : fromTarballs(chosen, site);

  listForNpm(manifest, sources);
  listForPnpm(settings, sources);
  guardScope(join(site, ".npmrc"));
  const indent = /^[ \t]+/m.exec(textOf(manifestFile))?.[0] ?? 2;
  fs.writeFileSync(manifestFile, `${JSON.stringify(manifest, null, indent)}\n`);
  fs.writeFileSync(settingsFile, settings.toString({ lineWidth: 0 }));
  const next = values.git ? "npx pnpm@10 install" : "npm install (or pnpm install)";
  console.log(`Added ${chosen.map((each) => each.short).join(", ")} to ${site}.\nNow run there: ${next}`);
}

try {
  main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
