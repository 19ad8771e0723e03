import type { Core, Page } from "@kit/core";
import type { Project } from "../config/project.ts";

// Enough for most sites whole. Once eleventy-img 6 has finished a picture it forgets those in hand, and makes one that
// is on every page again for each page that is begun later.
const AT_ONCE = 1024;

/**
 * Eleventy runs the layouts and transforms of all pages at once, and its image plugin relies on that to keep every
 * processor busy. So when a site's code makes the build wait, later pages are begun meanwhile.
 */
export function useOverlap(core: Core, project: Project): void {
  if (project.env.runMode !== "build" || !mayWait(project)) return;
  const begun = new WeakSet<Page>();
  let timer: NodeJS.Immediate | undefined;
  core.on("render", (_, page) => void begun.add(page), { before: "layouts" });
  core.on("routed", (build) => {
    const waiting = build.pages.values();
    const work = async (): Promise<void> => {
      for (const page of waiting) {
        // A failure is reported when the page's own turn comes.
        try {
          if (!begun.has(page) && page.outputPath) await build.open(page.outputPath);
        } catch {}
      }
    };
    timer = setImmediate(() => Array.from({ length: AT_ONCE }, work));
  });
  for (const hook of ["finish", "done"] as const) core.on(hook, () => clearImmediate(timer));
}

function mayWait({ config }: Project): boolean {
  const { javascript, nunjucks, liquid, transforms, htmlTransformer } = config;
  const own = [javascript.functions, nunjucks.shortcodes, liquid.shortcodes, transforms].flatMap(Object.values);
  const isAsync = own.some((callback) => callback.constructor.name === "AsyncFunction");
  return isAsync || htmlTransformer.mayTransform();
}
