import { existsSync, statSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { foldersIn, found, manualPages, packages, read, withoutFences } from "./manual.js";

const folders = [
  ...packages.map((name) => `packages/${name}`),
  ...foldersIn("examples").map((name) => `examples/${name}`),
];
const pages = ["README.md", ...manualPages, ...folders.map((folder) => `${folder}/README.md`).filter(existsSync)];
const linksIn = (page) =>
  found(withoutFences(read(page)).replace(/`[^`\n]+`/g, "code"), /\]\(([^)\s]+)\)/g).filter(
    (link) => !/^\w+:/.test(link),
  );
/** As GitHub makes them. */
const anchorsIn = (page) =>
  found(withoutFences(read(page)), /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every relative link leads to a file, and to a heading in it", () => {
  const isDead = (page, link) => {
    const [path, anchor] = link.split("#");
    const target = path ? posix.join(posix.dirname(page), path) : page;
    if (!existsSync(target)) return true;
    return anchor && !anchorsIn(statSync(target).isDirectory() ? `${target}/README.md` : target).includes(anchor);
  };
  const dead = pages.flatMap((page) => linksIn(page).flatMap((link) => (isDead(page, link) ? `${page}: ${link}` : [])));
  expect(dead).toEqual([]);
});

test("the README links to each page of the manual, package and starter", () => {
  const links = linksIn("README.md");
  expect([...manualPages, ...folders].filter((path) => !links.includes(path))).toEqual([]);
});
