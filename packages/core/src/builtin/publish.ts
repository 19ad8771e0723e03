import { matcherOf } from "../input/patterns.ts";
import type { Build } from "../site/build.ts";
import { isReserved } from "../site/settings.ts";

const HIDDEN = /(?:^|\/)\.[^./]/;

/** Copies the input files that match and are not pages. A hidden one, such as `.env`, must be named with its dot. */
export function publishFiles(build: Build, patterns: string[]): void {
  const { files, settings, templates } = build;
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
  const usual = matcherOf(wanted);
  const hidden = matcherOf(wanted.filter((pattern) => HIDDEN.test(pattern)));
  // Kept apart, since in .gitignore nothing can be taken back from a folder that is named.
  const left = matcherOf(patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1)));
  for (const from of build.inputFiles) {
    if (templates.match(from) || isReserved(settings, from)) continue;
    const path = (files.inside(settings.input, from) as string).normalize("NFC");
    const named = files.inside(".", from)?.normalize("NFC") ?? path;
    if ((HIDDEN.test(path) ? hidden : usual).ignores(named) && !left.ignores(named)) build.emit({ path, from });
  }
}
