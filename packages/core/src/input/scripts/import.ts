import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { currentUrl, forgetFailed } from "@kit/modules";
import type { Data } from "../../base/objects.ts";
import { decode } from "../decode.ts";
import { explainImport } from "./errors.ts";

/** How Node says that neither it nor a registered loader can read a file. */
const NO_LOADER = ["ERR_UNKNOWN_FILE_EXTENSION", "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX"];

/**
 * A JavaScript or TypeScript file's exports, as the file is now. Those of a CommonJS file are its `default`. A script
 * that ran before, and may have read other files as it did, runs again unless `stillGood` says that it need not.
 */
export function importFile(absolute: string, root: string, stillGood?: (exports: Data) => boolean): Promise<Data>;
/** With `nodeLoaders`, TypeScript and JSX are tried with Node's own `import` first, for a registered loader to take. */
export function importFile(
  absolute: string,
  root: string,
  stillGood: ((exports: Data) => boolean) | undefined,
  options: { nodeLoaders?: boolean },
): Promise<Data>;
export async function importFile(
  absolute: string,
  root: string,
  stillGood?: (exports: Data) => boolean,
  { nodeLoaders = false } = {},
): Promise<Data> {
  const load = (url: string): Promise<Data> => {
    const bytes = readFileSync(absolute);
    const { text } = decode(bytes);
    const isUtf8 = text === bytes.toString().replace(/^\ufeff/, "");
    const usual = isUtf8 && /\.[cm]?[jt]s$/.test(absolute);
    if (usual && absolute.endsWith("js")) return import(url);
    const translate = (): Promise<Data> => importTranslated(absolute, usual ? undefined : text);
    if (!nodeLoaders || !isUtf8) return translate();
    return import(url).catch((error) => (NO_LOADER.includes(error?.code) ? translate() : Promise.reject(error)));
  };
  try {
    const { url, mayBeOld } = currentUrl(absolute, false);
    const exports = await load(url);
    return mayBeOld && !stillGood?.(exports) ? await load(currentUrl(absolute, true).url) : exports;
  } catch (error) {
    forgetFailed(absolute);
    throw explainImport(error, absolute, root);
  }
}

/** Node itself loads only JavaScript, in UTF-8, with a lower-case extension. */
async function importTranslated(absolute: string, decoded?: string): Promise<Data> {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(absolute, { fsCache: false });
  const options = { filename: absolute, ext: extname(absolute).toLowerCase(), async: true, forceTranspile: true };
  const loading = decoded === undefined ? jiti.import(absolute) : jiti.evalModule(decoded, options);
  const exported = (await loading) as Data;
  if (exported !== Object(exported)) return { default: exported };
  // So that CommonJS can be imported, jiti wraps every module in a proxy that claims a default export.
  return "__esModule" in exported || "default" in exported ? { ...exported } : { default: exported.default };
}
