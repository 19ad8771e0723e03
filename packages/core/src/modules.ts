import { spawnSync } from "node:child_process";
import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { KitError, messageOf, placeInStack } from "./error.ts";
import type { Data } from "./objects.ts";
import { projectPath } from "./settings.ts";

const require = createRequire(import.meta.url);

/** A JavaScript or TypeScript file's exports. Those of a CommonJS file are its `default`. */
export async function importFile(absolute: string, root: string): Promise<Data> {
  try {
    if (/\.[cm]?ts$/i.test(absolute)) return await importTypeScript(absolute);
    // Node keeps a module for good, so a file edited since this process began needs an address of its own.
    const { mtimeMs } = statSync(absolute);
    const url = pathToFileURL(absolute);
    if (mtimeMs > performance.timeOrigin) {
      url.search = `modified=${mtimeMs}`;
      delete require.cache[realpathSync(absolute)];
    }
    return await import(url.href);
  } catch (error) {
    throw explainImport(error, absolute, root);
  }
}

async function importTypeScript(absolute: string): Promise<Data> {
  const { createJiti } = await import("jiti");
  delete require.cache[realpathSync(absolute)];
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
