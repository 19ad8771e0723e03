import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { KitError, messageOf, type Place, placeInStack } from "../../base/error.ts";
import { projectPath } from "../../base/paths.ts";

const ES_IN_COMMONJS = /^(?:Cannot use import statement outside a module|Unexpected token 'export')/;

/** Why a script could not be loaded, and where in the site's own files. */
export function explainImport(error: unknown, absolute: string, root: string): KitError {
  const message = messageOf(error);
  const inTypeScript = /^ParseError: (?:[A-Z]:[^:]*: )?(.*?)\s*\n\s*(.+):(\d+):(\d+)/s.exec(message);
  if (inTypeScript) {
    const [, reason = "", file = "", line, column] = inTypeScript;
    const place = { file: projectPath(root, file), line: Number(line), column: Number(column) + 1 };
    return new KitError("module-failed", reason, place);
  }
  const place =
    placeInStack(error, root) ??
    (error instanceof SyntaxError ? findSyntaxError(absolute, root) : findImport(message, root));
  const missing = /^Cannot find (?:package|module) '(?![A-Za-z]:|\\)((?:@[^/]+\/)?[^./][^/']*)/.exec(message)?.[1];
  const known = missing
    ? new KitError("module-failed", `The package ${missing} is not installed.`, { hint: howToInstall(missing) })
    : error;
  const hint = ES_IN_COMMONJS.test(message)
    ? 'Set "type": "module" in package.json, or end the name of this file with .mjs.'
    : undefined;
  return KitError.from(known, { code: "module-failed", file: projectPath(root, absolute), ...place, hint });
}

/** The registry's `@kit` scope is not Kit's, so nobody may be sent there. */
function howToInstall(name: string): string {
  return name.startsWith("@kit/")
    ? "Add it as you added @kit/core. Kit's packages are not on the npm registry."
    : `Run: npm install ${name}`;
}

/**
 * Node prints where an ES module's syntax is wrong, but does not put it in the error. Asking for an export that is not
 * there makes it read the module and all that it imports, and run none of them.
 */
function findSyntaxError(absolute: string, root: string): Place | undefined {
  const code = `import { "no such export" as _ } from ${JSON.stringify(pathToFileURL(absolute))};`;
  const { stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", code], { encoding: "utf8" });
  return stderr.includes("no such export") ? undefined : placeInStack({ stack: stderr }, root);
}

/** The line that asks for a module that is not there. */
function findImport(message: string, root: string): Place | undefined {
  const [, wanted = "", importer = ""] = /^Cannot find \w+ '(.+)' imported from (.+)/.exec(message) ?? [];
  if (!existsSync(importer) || importer.includes("node_modules")) return undefined;
  const lines = readFileSync(importer, "utf8").split("\n");
  const line = lines.findIndex((each) => /\b(?:from|import)\b/.test(each) && each.includes(basename(wanted))) + 1;
  return { file: projectPath(root, importer), line: line || undefined };
}
