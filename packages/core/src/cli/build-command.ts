import type { Command } from "../site/command.ts";

export const buildCommand: Command = {
  summary: "Build the site (the default)",
  flags: {
    "dry-run": { summary: "Build, but write nothing" },
    incremental: { summary: "Skip the pages that nothing has changed for" },
    profile: { summary: "Show where the time goes" },
  },
  async run({ core, flags, options, reporter, configFile }) {
    const [incremental, profile] = [flags.incremental === true, flags.profile === true];
    const result = await core.build({ ...options, write: !flags["dry-run"], incremental, profile });
    if (result.ok && result.counts.pages + result.counts.files === 0) {
      const hint = configFile
        ? "Check the input setting, and that a plugin takes your files' extensions."
        : "This folder has no kit.config.js, and without plugins only .html files are pages.";
      result.warnings.push({
        code: "no-pages",
        message: `The input folder "${core.settings.input}" makes no page.`,
        hint,
      });
    }
    reporter.result(result, flags["dry-run"] ? undefined : core.settings.output);
    return result.ok ? 0 : 1;
  },
};
