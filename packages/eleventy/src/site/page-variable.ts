import { isAbsolute, posix } from "node:path";
import type { Core, Data, Page } from "@kit/core";
import type { Project } from "../config/project.ts";
import { dotted } from "../paths.ts";

/** The `page` variable, where Eleventy's differs from Kit's. */
export function usePageVariable(core: Core, project: Project): void {
  const { input, output } = project.config.directories;
  core.on(
    "compute",
    (data, page) => {
      const variable = data.page as Data;
      // Eleventy does not find an absolute input folder in a page's path, so it takes nothing off.
      if (isAbsolute(input)) variable.filePathStem = posix.join("/", core.settings.input, `${variable.filePathStem}`);
      if (isAbsolute(output)) redefine(variable, "outputPath", (path) => path && outputPathOf(page, project));
      if ((page.given.eleventyComputed as Data | undefined)?.permalink !== undefined) hideUntilRouted(variable, page);
    },
    { after: "data-cascade" },
  );
}

/** A page's file as Eleventy spells it: absolute if the config's output folder is. */
export function outputPathOf({ outputPath }: Page, { config }: Project): string | false {
  return outputPath && dotted(posix.join(config.directories.output, outputPath));
}

/** WebC looks at the URL whenever it renders, even the computed permalink that is about to decide it. */
function hideUntilRouted(variable: Data, page: Page): void {
  for (const key of ["url", "outputPath"]) {
    const own = Object.getOwnPropertyDescriptor(variable, key);
    const get = (): unknown => (page.route.waitsForCaller() ? undefined : own?.get?.call(variable));
    Object.defineProperty(variable, key, { ...own, get });
  }
}

function redefine(variable: Data, key: string, change: (value: unknown) => unknown): void {
  const own = Object.getOwnPropertyDescriptor(variable, key);
  Object.defineProperty(variable, key, { ...own, get: () => change(own?.get?.call(variable)) });
}
