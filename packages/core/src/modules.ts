import { spawnSync } from "node:child_process";
import { KitError, messageOf, placeInStack } from "./error.ts";
import type { Data } from "./objects.ts";
import { currentUrl, forgetFailed } from "./reloading.ts";
import { projectPath } from "./settings.ts";

/**
 * A JavaScript or TypeScript file's exports, as the file is now. Those of a CommonJS file are its `default`. A script
 * that ran before, and may have read other files as it did, runs again unless `stillGood` says that it need not.
 */
export async function importFile(
  absolute: string,
  root: string,
  stillGood?: (exports: Data) => boolean,
): Promise<Data> {
  const load = (url: string): Promise<Data> =>
    /\.[cm]?ts$/i.test(absolute) ? importTypeScript(absolute) : import(url);
  try {
    const { url, mayBeOld } = currentUrl(absolute, false);
    const exports = await load(url);
    return mayBeOld && !stillGood?.(exports) ? await load(currentUrl(absolute, true).url) : exports;
  } catch (error) {
    forgetFailed(absolute);
    throw explainImport(error, absolute, root);
  }
}

async function importTypeScript(absolute: string): Promise<Data> {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(absolute, { fsCache: false, interopDefault: false });
  const exported = (await jiti.import(absolute)) as Data | undefined;
  return exported?.__esModule || exported?.default ? exported : { default: exported };
}

function explainImport(error: unknown, absolute: string, root: string): KitError {
  const message = messageOf(error);
  const inTypeScript = /^ParseError: (?:[A-Z]:[^:]*: )?(.*?)\s*\n\s*(.+):(\d+):(\d+)/s.exec(message);
  if (inTypeScript) {
    const [, reason = "", file = "", line, column] = inTypeScript;
    const place = { file: projectPath(root, file), line: Number(line), column: Number(column) + 1 };
    return new KitError("module-failed", reason, place);
  }
  const place =
    placeInStack(error, root) ?? (error instanceof SyntaxError ? findSyntaxError(absolute, root) : undefined);
  const missing = /^Cannot find (?:package|module) '((?:@[^/]+\/)?[^./][^/']*)/.exec(message)?.[1];
  const known = missing
    ? new KitError("module-failed", `The package ${missing} is not installed.`, { hint: `Run: npm install ${missing}` })
    : error;
  return KitError.from(known, { code: "module-failed", file: projectPath(root, absolute), ...place });
}

/** Node prints where an ES module's syntax is wrong, but does not put it in the error. */
function findSyntaxError(absolute: string, root: string): ReturnType<typeof placeInStack> {
  const { stderr } = spawnSync(process.execPath, ["--check", absolute], { encoding: "utf8" });
  return placeInStack({ stack: stderr }, root);
}
