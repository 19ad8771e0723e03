import { onDemand } from "@kit/contracts/on-demand";
import { type Data, KitError, type Page, type Plugin, readOptions } from "@kit/core";
import { parseDate } from "@kit/formats";
import { editUrlOf, type Repository } from "./edit.ts";
import { lastCommitOf, warnOfMissingHistory } from "./git.ts";

export type {} from "@kit/contracts";

export interface Options {
  /** The repository's address, such as `https://github.com/you/project`. */
  url?: string;
  /** The branch that edits are made on. */
  branch?: string;
  /** Where the project lies in the repository. Default: what git says. */
  folder?: string;
  /** An address with `{path}` in it, in place of the host's editor, or `false` for no links. */
  edit?: string | boolean;
  /** `false` gives no dates from git. With `true`, a missing history is a warning. */
  lastUpdated?: boolean;
}

const defaults: Repository & Pick<Options, "lastUpdated"> = {
  url: undefined,
  branch: "main",
  folder: undefined,
  edit: true,
  lastUpdated: undefined,
};

/** Gives templates `editUrl` and `lastUpdated`: where a page's source can be edited, and when it last was. */
export default function repository(given: Options = {}): Plugin {
  const options = readOptions("repository", defaults, given, {
    url: ["string"],
    folder: ["string"],
    edit: ["string", "boolean"],
    lastUpdated: ["boolean"],
  });
  const { url, edit, lastUpdated } = options;
  if (url !== undefined && !/^https?:$/.test(URL.parse(url)?.protocol ?? "")) {
    throw new KitError(
      "invalid-option",
      `A repository's address is like https://github.com/you/project, not "${url}".`,
    );
  }
  if (typeof edit === "string" && !edit.includes("{path}")) {
    throw new KitError("invalid-option", `The repository's "edit" address needs {path} in it, for the page's file.`);
  }
  const addEditUrl = onDemand("editUrl", (page) => editUrlOf(page, options));
  const addDate = onDemand("lastUpdated", (page, data) => dateOf(page, data, lastUpdated !== false));
  const addBoth = (data: Data, page: Page): void => {
    if (!("editUrl" in data)) addEditUrl(data, page);
    addDate(data, page);
  };
  return {
    name: "repository",
    tracked: true,
    needs: ["@kit/data-cascade"],
    setup(core) {
      core.on("compute", addBoth, { after: "data-cascade" });
      if (lastUpdated) core.on("start", warnOfMissingHistory);
    },
  };
}

function dateOf(page: Page, { updated }: Data, usesGit: boolean): Date | undefined {
  const { build, given, source } = page;
  const own = updated ?? given.lastUpdated;
  if (own === false) return undefined;
  if (!own || own === true) return usesGit ? lastCommitOf(source.path, build) : undefined;
  try {
    return own instanceof Date ? own : parseDate(String(own), build.settings.timeZone);
  } catch (error) {
    throw KitError.from(error, page.placeOf(updated ? "updated" : "lastUpdated"));
  }
}
