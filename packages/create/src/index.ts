import { addPlugins } from "./add.ts";
import { pack } from "./checkout.ts";
import { newSite } from "./new.ts";
import { vendor } from "./vendor.ts";

const COMMANDS = { new: newSite, vendor, pack: (_: string[], kit: string) => pack(kit) };

/** What `kit add` calls, in the site's own copy of this script. It gives the exit code. */
export default function add(names: string[], site: { root: string; configFile: string | undefined }): Promise<number> {
  return reporting(() => addPlugins(names, site.root, site.configFile));
}

/** Runs one of the commands in bin/. `kit` is the folder that holds Kit's `packages`. */
export function main(command: keyof typeof COMMANDS, args: string[], kit: string): Promise<number> {
  return reporting(() => COMMANDS[command](args, kit));
}

async function reporting(work: () => unknown): Promise<number> {
  try {
    await work();
    return 0;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return 1;
  }
}
