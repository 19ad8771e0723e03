import { createHash } from "node:crypto";
import { readFileSync, realpathSync } from "node:fs";
import { createRequire, registerHooks } from "node:module";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { codeOf } from "./graph.ts";

const require = createRequire(import.meta.url);

// Node keeps a module for as long as the process lives, by its URL. What follows is the state of that cache, and so
// belongs to the process as the cache does.
const loaded = new Map<string, { content: string; hash: string; version: number }>();
let latest = 0;
let redirect: Redirect | undefined;

/**
 * The URL that imports a script as it is now. If it has changed since it was last imported, or anything that it
 * imports has, each file on the way gets a new URL. With `again`, all do. `mayBeOld` says that it ran before, and may
 * have read other files as it did.
 */
export function currentUrl(absolute: string, again: boolean): { url: string; mayBeOld: boolean } {
  const script = realpathSync(absolute);
  const { imports, looksOutside } = codeOf(script);
  const stale = new Set<string>();
  const earlier = loaded.get(script)?.version;
  for (const [file, direct] of imports) {
    // With the files that it imports, since one of those may have been deleted.
    const content = contentHash(file);
    const hash = `${content} ${direct}`;
    const known = loaded.get(file);
    if (known && (known.hash !== hash || again)) stale.add(file);
    loaded.set(file, { content, hash, version: known?.version ?? 0 });
  }
  const versionOf = (file: string): number => loaded.get(file)?.version ?? 0;
  const version = ++latest;
  const required: string[] = [];
  const renew = (file: string): void => {
    Object.assign(loaded.get(file) ?? {}, { version });
    if (require.cache[file] && /\.(?:c?js|json)$/.test(file)) required.push(file);
    delete require.cache[file];
    // jiti keeps its modules there too, with `/` on Windows.
    delete require.cache[file.replaceAll(sep, "/")];
  };
  for (const file of stale) renew(file);
  // A file is stale too if one that it imports is newer than it, perhaps through another script's reload.
  for (let more = true; more;) {
    const behind = [...imports].filter(([file, direct]) => direct.some((each) => versionOf(each) > versionOf(file)));
    for (const [file] of behind) renew(file);
    more = behind.length > 0;
  }
  // If `import` met these first, it would leave empty modules in the cache, which `require` takes for a cycle.
  for (const file of required) {
    try {
      require(file);
    } catch {}
  }
  const versioned = (file: string): string =>
    `${pathToFileURL(file)}${versionOf(file) ? `?version=${versionOf(file)}` : ""}`;
  for (const file of imports.keys()) {
    if (versionOf(file) === 0 || imports.size === 1) continue;
    redirect ??= hookImports();
    redirect(String(pathToFileURL(file)), versioned(file));
  }
  return { url: versioned(script), mayBeOld: looksOutside && earlier === versionOf(script) };
}

/** Whether a script has been edited since this process last loaded it. */
export function isLoadedOld(absolute: string): boolean {
  const known = loaded.get(absolute)?.content;
  return known !== undefined && known !== contentHash(absolute);
}

function contentHash(file: string): string {
  return createHash("sha1").update(readFileSync(file)).digest("hex");
}

/** Node also remembers that a script failed, although the cause, such as a missing file, may be gone next time. */
export function forgetFailed(absolute: string): void {
  for (const file of codeOf(absolute).files) Object.assign(loaded.get(file) ?? {}, { hash: "" });
}

/** Has every later `import` of one URL load another. */
type Redirect = (from: string, to: string) => void;

function hookImports(): Redirect {
  const urls = new Map<string, string>();
  registerHooks({
    resolve(specifier, context, next) {
      const resolved = next(specifier, context);
      // This hook sees `require` too, which keeps its modules by path.
      const url = [...context.conditions].includes("require") ? undefined : urls.get(resolved.url);
      return url ? { ...resolved, url } : resolved;
    },
  });
  return (from, to) => void urls.set(from, to);
}
