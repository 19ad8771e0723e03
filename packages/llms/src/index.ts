import { localeOf, siteLocalesOf } from "@kit/contracts/locale";
import { placeInVersions } from "@kit/contracts/versions";
import { after, type Build, escapeHtml, type Page, type Plugin, readOptions } from "@kit/core";
import { encodePath } from "@kit/urls";
import { copyOf, copyPathOf, titleOf } from "./copy.ts";
import { listOf } from "./list.ts";

export type {} from "@kit/contracts";

export interface Options {
  /** The heading of `llms.txt`. Default: the title of the first page. */
  title?: string;
  /** A line below that heading. */
  description?: string;
}

const defaults: Options = { title: undefined, description: undefined };

/** Writes `llms.txt`, and a Markdown copy of each Markdown page for it to link to. */
export default function llms(given: Options = {}): Plugin {
  const options = readOptions("llms", defaults, given, { title: ["string"], description: ["string"] });
  return {
    name: "llms",
    tracked: true,
    setup(core) {
      core.on("render", (_, page) => {
        const path = copyPathOf(page);
        return path ? after(copyOf(page), (content) => void page.build.emit({ path, content })) : undefined;
      });
      core.html("head", (head, page) => {
        const path = copyPathOf(page);
        const href = path && escapeHtml(page.build.prefixed(`/${encodePath(path)}`, true));
        if (href) head.append(`<link rel="alternate" type="text/markdown" href="${href}">\n`);
      });
      core.on("finish", (build) => emitLists(build, options), { before: "links" });
    },
  };
}

/** Each locale has a list, of the pages that are in the latest version or in none. A site's own file wins. */
function emitLists(build: Build, { title, description }: Options): void {
  const current = build.pages.filter((page) => placeInVersions(page).version?.isLatest !== false);
  for (const [folder, pages] of Map.groupBy(current, folderOf)) {
    const content = (): string => listOf(pages, `/${folder}`, title ?? titleOf(pages[0] as Page), description);
    const path = `${folder}llms.txt`;
    if (!build.outputAt(path)) build.emit({ path, content });
  }
}

function folderOf({ given }: Page): string {
  const own = siteLocalesOf(given).find(({ locale }) => locale === localeOf(given));
  return own?.prefix && !own.isDefault ? `${own.prefix.slice(1)}/` : "";
}
