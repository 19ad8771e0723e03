import { existsSync, readdirSync, readFileSync } from "node:fs";

const inProject = (path) => new URL(`../${path}`, import.meta.url);

export const read = (path) => readFileSync(inProject(path), "utf8");

/** The Markdown files that the manual is made of, beside the project's README. */
export function findPages() {
  const filesIn = (folder, options) =>
    readdirSync(inProject(folder), options)
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
      .sort();
  const readmesIn = (folder) =>
    filesIn(folder)
      .map((path) => `${path}/README.md`)
      .filter((path) => existsSync(inProject(path)));
  return {
    docs: filesIn("docs", { recursive: true }).filter((path) => path.endsWith(".md")),
    starters: readmesIn("examples"),
    packages: readmesIn("packages"),
  };
}
