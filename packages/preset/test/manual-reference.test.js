import { existsSync, readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { manualPages, read, rowsOf, spansOf, withoutFences } from "./manual.js";
import { commandSite } from "./sites.js";

const foldersIn = (parent) => readdirSync(parent).filter((name) => existsSync(`${parent}/${name}/package.json`));
const packages = foldersIn("packages");
const source = packages
  .flatMap((name) => readdirSync(`packages/${name}/src`, { recursive: true }).map((file) => `packages/${name}/src/${file}`))
  .filter((file) => file.endsWith(".ts"))
  .map(read)
  .join("\n");

const sorted = (items) => [...new Set(items)].sort();
const found = (text, pattern) => Array.from(text.matchAll(pattern), ([, first]) => first);
/** The code in the first column of a page's tables. */
const namesIn = (page) => rowsOf(read(page)).flatMap(([first]) => spansOf(first));

test("docs/errors.md has every code, once, and no other", () => {
  const given = /(?:\b(?:KitError|super|warn|refusal|faultAt)\(\s*(?:\w+,\s*)?|\bcode(?::| =) )"([a-z]+(?:-[a-z]+)*)"/g;
  expect(namesIn("docs/errors.md").sort()).toEqual(sorted(found(source, given)));
});

test("docs/hooks.md has every hook, with its kind and the number of its arguments", () => {
  const bodies = Array.from(source.matchAll(/^( *)(?:export )?interface Hooks \{(.*?)^\1\}/gms), ([, , body]) => body);
  const members = bodies.join("").matchAll(/(Synchronous\.\s+)?\*\/\s+(\w+): (All|First|Pipe)<.*\[((?:\w+\??: .*)?)\]>;/g);
  const declared = Array.from(members, ([, sync, name, kind, args]) => {
    const count = found(args, /(\w+)\??:/g).length + Number(kind === "Pipe");
    return `${name}: ${kind.toLowerCase()}${sync ? ", sync" : ""}, ${count}`;
  });
  expect(declared).toHaveLength(found(bodies.join(""), /^ {2,4}(\w+):/gm).length);
  const listed = rowsOf(read("docs/hooks.md")).map(
    ([name, kind, args]) => `${spansOf(name)}: ${kind}, ${args.split(",").length}`,
  );
  expect(listed.sort()).toEqual(sorted(declared));
});

test("docs/configuration.md has every command and flag", async () => {
  const locales = 'core.use(localeYaml({ locales: ["en"] }));';
  const made = commandSite({}, locales);
  made.write({ "kit.config.js": `import localeYaml from "@kit/locale-yaml";\n${made.read("kit.config.js")}` });
  const { stdout } = await made.run(["--help"]);
  const listed = namesIn("docs/configuration.md").join("\n");
  expect(sorted(found(listed, /^(?:kit )(\w+)/gm))).toEqual(sorted(found(stdout, /^ {2}(\w+)/gm)));
  expect(sorted(found(listed, /^(--[\w-]+)/gm))).toEqual(sorted(found(stdout, /^ +(--[\w-]+)/gm)));
});

test("docs/contributing.md has the versions of the stored formats, and commands that exist", () => {
  const text = read("docs/contributing.md");
  const formats = [...text.matchAll(/\| (\d+) \| \[.*\]\(\.\.\/(.*)\) \|$/gm)];
  expect(formats).toHaveLength(found(source, /^const VERSION = (\d+)/gm).length);
  for (const [, version, file] of formats) expect(read(file)).toContain(`const VERSION = ${version};`);
  const scripts = Object.keys(JSON.parse(read("package.json")).scripts);
  expect(scripts).toEqual(expect.arrayContaining(found(text, /`pnpm ([\w:]+)`/g)));
});

test("docs/architecture.md names files that exist", () => {
  const files = found(read("docs/architecture.md"), /`([\w/]+\.ts)`/g);
  expect(readdirSync("packages/core/src", { recursive: true }).map((file) => file.replaceAll("\\", "/"))).toEqual(
    expect.arrayContaining(files),
  );
});

describe("links", () => {
  const folders = [...packages.map((name) => `packages/${name}`), ...foldersIn("examples").map((name) => `examples/${name}`)];
  const pages = ["README.md", ...manualPages, ...folders.map((folder) => `${folder}/README.md`).filter(existsSync)];
  const linksIn = (page) =>
    found(withoutFences(read(page)).replace(/`[^`\n]+`/g, "code"), /\]\(([^)\s]+)\)/g).filter((link) => !/^\w+:/.test(link));
  /** As GitHub makes them. */
  const anchorsIn = (page) =>
    found(withoutFences(read(page)), /^#+ (.+)$/gm).map((heading) =>
      heading.toLowerCase().replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-"),
    );

  test("every relative one leads to a file, and to a heading in it", () => {
    const isDead = (page, link) => {
      const [path, anchor] = link.split("#");
      const target = path ? posix.join(posix.dirname(page), path) : page;
      if (!existsSync(target)) return true;
      return anchor && !anchorsIn(statSync(target).isDirectory() ? `${target}/README.md` : target).includes(anchor);
    };
    const dead = pages.flatMap((page) => linksIn(page).flatMap((link) => (isDead(page, link) ? `${page}: ${link}` : [])));
    expect(dead).toEqual([]);
  });

  test("the README has one to each page of the manual, package and starter", () => {
    const links = linksIn("README.md");
    expect([...manualPages, ...folders].filter((path) => !links.includes(path))).toEqual([]);
  });
});
