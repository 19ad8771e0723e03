import type { Build, Invocation } from "@kit/core";
import { findMistakes } from "./findings.ts";
import { takeNotes } from "./notes.ts";

/** `kit check` */
export async function runCheck({ core, flags, options, reporter }: Invocation, ignore: string[]): Promise<number> {
  let build: Build | undefined;
  takeNotes(core);
  const onRouted = (routed: Build): void => {
    build = routed;
  };
  const result = await core.build({ ...options, write: false, lazy: true, onRouted });
  const { errors } = result;
  let warnings = result.warnings;
  if (build) {
    const own = findMistakes(build, ignore).map(({ pages: _, ...finding }) => finding);
    warnings = framed(build.hooks.pipe("findings", [...warnings, ...own], build) as typeof warnings, build);
  }
  warnings = warnings.filter(({ code }) => !ignore.includes(code));
  const count = errors.length + warnings.length;
  if (flags.json) {
    process.stdout.write(`${JSON.stringify({ ok: count === 0, errors, warnings }, null, 2)}\n`);
  } else {
    for (const warning of warnings) reporter.diagnostic(warning, "warning");
    for (const error of errors) reporter.diagnostic(error, "error");
    const pages = `${result.counts.pages} ${result.counts.pages === 1 ? "page" : "pages"}`;
    reporter.say(`Checked ${pages}: ${count || "no"} likely ${count === 1 ? "mistake" : "mistakes"}.`);
  }
  return count === 0 ? 0 : 1;
}

/** The build adds the lines around each place. */
function framed<T extends Build["warnings"][number]>(findings: T[], build: Build): T[] {
  return findings.map((finding) => {
    const known = build.warnings.length;
    if (!finding.frame && finding.line) build.warn(finding);
    return { ...finding, frame: finding.frame ?? build.warnings[known]?.frame };
  });
}
