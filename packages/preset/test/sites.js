// Sites that use the preset, for the tests of the packages in it.
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { expect } from "vitest";

/** A site with the preset, for builds in this process. */
export function presetSite(files, configure) {
  return site(files, (core) => {
    core.use(preset());
    return configure?.(core);
  });
}

/** The text of every file that a site puts out. It must build with no warning. */
export async function built(files, configure, options) {
  const { output, warnings } = await presetSite(files, configure).build(options);
  expect(warnings).toEqual([]);
  return output;
}

/** The text of a site's home page. */
export async function home(files, configure, options) {
  return (await built(files, configure, options))["index.html"];
}

/** Errors or warnings, each as `file:line code`. */
export function places(diagnostics) {
  return diagnostics.map(({ file, line, code }) => `${[file, line].filter(Boolean).join(":")} ${code}`.trim());
}

/** A site for the `kit` command. `lines` go in its config after the preset, from line 4. */
export function commandSite(files, lines = "") {
  const made = site({
    "kit.config.js": `import preset, * as kit from "@kit/preset";\nexport default function (core) {\n  core.use(preset());\n${lines}\n}\n`,
  });
  made.write(files);
  return made;
}

/** Checks that a run of `kit` failed with these errors (`file:line code`), exit code 1 and no stack trace. */
export function expectFailure({ code, stderr }, errors) {
  expect(stderr).not.toMatch(/^\s*at .*:\d+:\d+\)?$|node:internal/m);
  const printed = Array.from(stderr.matchAll(/^error \[([\w-]+).*?\] ?([^:\n]*)(?::(\d+))?/gm));
  expect(places(printed.map(([, code, file, line]) => ({ code, file, line }))), stderr).toEqual([errors].flat());
  expect(code).toBe(1);
  return stderr;
}

/** Runs `kit` on a site that must fail with these errors, and gives what it printed. */
export async function refused(errors, files, lines) {
  return expectFailure(await commandSite(files, lines).run(), errors);
}
