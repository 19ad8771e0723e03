import type { Build } from "@kit/core";
import type { Finding } from "./finding.ts";
import { misspeltKeys } from "./front-matter.ts";
import { deadLinks, missingAlts } from "./markup.ts";
import { SiteData } from "./site-data.ts";
import { Sources } from "./sources.ts";
import { unknownNames } from "./variables.ts";

/** The likely mistakes of a finished build, beside those that it warned of itself. */
export function findMistakes(build: Build, ignore: string[]): Finding[] {
  const sources = new Sources(build);
  const all = [
    ...unknownNames(build, sources, new SiteData(build), ignore),
    ...misspeltKeys(build, sources, ignore),
    ...deadLinks(build, sources),
    ...missingAlts(build, sources),
  ];
  return all.map((finding) => ({ ...finding, plugin: "check" }));
}
