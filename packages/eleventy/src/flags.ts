import { version } from "@kit/core";
import { ELEVENTY_VERSION } from "./library.ts";

export const FLAGS: Record<string, [value: string | undefined, summary: string]> = {
  input: ["path", "The folder, file or glob of pages (default: .)"],
  output: ["folder", "The folder to write to (default: _site)"],
  config: ["file", "The config to use in place of eleventy.config.js"],
  formats: ["list", "Build only these formats, such as md,njk"],
  pathprefix: ["path", "The path that the site is served under"],
  to: ["form", "Print the pages as json or ndjson, and write nothing"],
  dryrun: [undefined, "Build, but write nothing"],
  quiet: [undefined, "Keep plugins from printing their progress"],
  json: [undefined, "Print how the build went as JSON, with every warning"],
  serve: [undefined, "Serve the site, and rebuild when files change"],
  port: ["number", "The port to serve on (default: 8080)"],
  watch: [undefined, "Rebuild when files change"],
  incremental: [undefined, "Rebuild only the pages that a change concerns"],
  jobs: ["number", "Render pages in this many processes, or auto"],
  verify: [undefined, "Build with and without jobs, and list the files that differ"],
  "ignore-initial": [undefined, "Accepted: Kit always starts with a build"],
  loader: ["kind", "Accepted: Node tells ES modules from CommonJS"],
  version: [undefined, "Show the version of Eleventy that this stands in for"],
  help: [undefined, "Show this help"],
};

export function help(): string {
  const rows = Object.entries(FLAGS).map(
    ([name, [value, summary]]) => `  ${`--${name}${value ? `=<${value}>` : ""}`.padEnd(22)}${summary}`,
  );
  return [
    `Kit ${version}, standing in for Eleventy ${ELEVENTY_VERSION}`,
    "",
    "Usage: eleventy [flags]",
    "       eleventy compare [folder]   Build with both generators, and list the files that differ",
    "",
    ...rows,
  ].join("\n");
}
