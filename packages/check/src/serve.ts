import type { Build, Core, Diagnostic, Page } from "@kit/core";
import type { Finding } from "./finding.ts";
import { findMistakes } from "./findings.ts";
import { takeNotes } from "./notes.ts";
import { updateTypes } from "./types/command.ts";

/** Milliseconds after a build, so that open pages are served first. */
const PAUSE = 300;

/** Answers `kit serve` with the findings for a page in view, and keeps an existing kit-env.d.ts current. */
export function joinServer(core: Core, ignore: string[]): void {
  takeNotes(core);
  const known = new WeakMap<Build, Finding[]>();
  core.on("findings", (others, build, page) => {
    if (!page) return others;
    if (!known.has(build)) known.set(build, findMistakes(build, ignore));
    const own = (known.get(build) as Finding[]).filter(({ pages }) => pages(page));
    const all = [...others, ...build.warnings.filter((warning) => concerns(warning, page)), ...own];
    return all.filter(({ code }) => !ignore.includes(code));
  });
  let timer: NodeJS.Timeout | undefined;
  core.on("start", () => clearTimeout(timer));
  core.on("done", ({ ok }, build) => {
    if (ok) timer = setTimeout(() => updateTypes(build), PAUSE).unref();
  });
}

function concerns({ file, page: builtFor }: Diagnostic, { source }: Page): boolean {
  return file === source.path || builtFor === source.path;
}
