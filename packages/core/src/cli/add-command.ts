import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { KitError } from "../base/error.ts";
import type { Command } from "../site/command.ts";

/** Installing Kit in a site leaves the installer there, beside the packages. */
const INSTALLER = "vendor/kit/add.mjs";

/** What the installer exports. It gives the exit code. */
type Installer = (names: string[], site: { root: string; configFile: string | undefined }) => Promise<number>;

export const addCommand: Command = {
  summary: "Install plugins of Kit's, and add them to the config",
  args: "<name...>",
  async run({ core, args, configFile }) {
    const { root } = core.settings;
    const file = resolve(root, INSTALLER);
    if (!existsSync(file)) {
      const hint = `Run "pnpm vendor" for this folder once, in a clone of Kit. After that, kit add needs no clone.`;
      throw new KitError("usage", `This site has no ${INSTALLER}, which kit add needs.`, { hint });
    }
    const { default: install }: { default: Installer } = await import(pathToFileURL(file).href);
    return install(args, { root, configFile });
  },
};
