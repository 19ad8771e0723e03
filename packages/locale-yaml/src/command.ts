import type { Build, Command } from "@kit/core";
import { type Coverage, coverageOf, type Gap } from "./coverage.ts";
import type { Translations } from "./translations.ts";

/** `kit locales` */
export function localesCommand(siteOf: (build: Build) => Translations): Command {
  return {
    summary: "Show how much of each locale is translated",
    flags: { check: { summary: "Exit with 1 if a key is missing or left over" } },
    async run({ core, flags, options, reporter }) {
      let locales: Coverage[] = [];
      const count = (build: Build): void => {
        const site = siteOf(build);
        locales = site.locales.all.map((locale) => coverageOf(locale, site));
      };
      // Nothing need be rendered, and a template may well fail on the very gap that is to be shown.
      const result = await core.build({ ...options, write: false, render: false, onRouted: count });
      const { errors } = result;
      const warnings = result.warnings.filter(
        ({ plugin, code }) => plugin === "locale-yaml" && code !== "untranslated",
      );
      const complete = locales.every(({ missing, leftOver }) => missing.length + leftOver.length === 0);
      const ok = errors.length === 0 && (complete || !flags.check);
      if (flags.json) {
        process.stdout.write(`${JSON.stringify({ ok, locales, errors, warnings }, null, 2)}\n`);
      } else {
        for (const warning of warnings) reporter.diagnostic(warning, "warning");
        for (const error of errors) reporter.diagnostic(error, "error");
        const width = Math.max(...locales.map(({ locale }) => locale.length));
        for (const line of locales.flatMap((each) => describe(each, width))) reporter.say(line);
      }
      return ok ? 0 : 1;
    },
  };
}

function describe({ locale, total, translated, missing, leftOver }: Coverage, width: number): string[] {
  // Rounded down, so that only a whole translation shows as 100%.
  const share = total === 0 ? 100 : Math.floor((100 * translated) / total);
  const row = (kind: string, { file, line, key }: Gap): string =>
    `  ${kind.padEnd(9)}  ${file}${line ? `:${line}` : ""}  ${key ?? "(the whole page)"}`;
  return [
    `${locale.padEnd(width)}  ${String(share).padStart(3)}%  ${translated} of ${total}`,
    ...missing.map((gap) => row("missing", gap)),
    ...leftOver.map((gap) => row("left over", gap)),
  ];
}
