// What the tests of divided builds share.

/** A config with the preset and these lines, which can call `log(kind, text)`. */
export const config = (lines = "") => `import fs from "node:fs";
import preset from "@kit/preset";
const log = (kind, text) => fs.appendFileSync("log", kind + " " + text + "\\n");
export default (core) => { core.use(preset()); ${lines} };`;

/** Eight posts, and pages that list them. */
export function blog(lines) {
  const post = (number) => [
    `posts/${number}.md`,
    `---\n{ title: Post ${number}, date: 2024-01-0${number + 1}, tags: post, layout: base.njk }\n---\n*Text* ${number}`,
  ];
  return {
    "kit.config.js": config(lines),
    "_includes/base.njk": "<h1>{{ title }}</h1>{{ content | safe }}",
    "index.njk":
      "---\npagination: { data: collections.post, size: 3 }\n---\n{% for post in pagination.items %}{{ post.content | safe }}{% endfor %}",
    ...Object.fromEntries(Array.from({ length: 8 }, (_, number) => post(number))),
  };
}

export async function result(made, ...args) {
  const { stdout, stderr } = await made.run(["build", "--json", ...args]);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

export function logged(made, kind) {
  const lines = String(made.read("log")).split("\n");
  return lines.filter((line) => line.startsWith(`${kind} `)).map((line) => line.slice(kind.length + 1));
}
