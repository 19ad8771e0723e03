import { type Plugin, readOptions } from "@kit/core";
import { joinServer } from "./serve.ts";

export type {} from "@kit/contracts";

export interface Options {
  /** What is no mistake on this site: codes such as `missing-alt`, names such as `site.banner`, or how URLs start. */
  ignore?: string[];
}

const defaults = { ignore: [] as string[] };

/** Adds `kit check`, which finds likely mistakes, and `kit types`. A plain build loads neither. */
export default function check(given: Options = {}): Plugin {
  const { ignore } = readOptions("check", defaults, given);
  return {
    name: "check",
    tracked: true,
    setup(core) {
      core.addCommand("check", {
        summary: "Find likely mistakes, and write nothing",
        run: async (invocation) => (await import("./command.ts")).runCheck(invocation, ignore),
      });
      core.addCommand("types", {
        summary: "Write kit-env.d.ts, with the types of the site's data",
        run: async (invocation) => (await import("./types/command.ts")).runTypes(invocation),
      });
      // Engines watch for missing values as soon as anyone listens, so only a server may join that hook in advance.
      if (process.env.KIT_RUN_MODE === "serve") joinServer(core, ignore);
    },
  };
}
