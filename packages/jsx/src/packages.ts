import { pathToFileURL } from "node:url";
import { type Build, type Data, KitError } from "@kit/core";
import { resolve } from "import-meta-resolve";

/** The address of a package as a file of the site would import it, if it is installed. */
export function findPackage(name: string, from: string, build: Build): string | undefined {
  try {
    return resolve(name, pathToFileURL(build.files.absolute(from)).href);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

/** A package's exports. Node loads it, so that the site and the packages it uses share one copy of each. */
export function importPackage(name: string, from: string, build: Build): Data {
  const url = findPackage(name, from, build);
  if (!url) {
    const whole = /^(?:@[^/]+\/)?[^/]+/.exec(name)?.[0];
    throw new KitError("module-failed", `The package ${whole} is not installed.`, {
      // The registry's `@kit` scope is not Kit's.
      hint: name.startsWith("@kit/") ? "Add it as you added @kit/core." : `Run: npm install ${whole}`,
    });
  }
  const load = async (): Promise<{ exports: Data }> => {
    const found = (await import(url, url.endsWith(".json") ? { with: { type: "json" } } : undefined)) as Data;
    // Node does not see every name that a CommonJS package exports.
    const common = found.default as Data | undefined;
    return { exports: common?.__esModule ? common : { ...common, ...found, __esModule: true } };
  };
  return build.value(`the package ${url}`, load).get().exports;
}
