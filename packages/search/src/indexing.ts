import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { type Build, KitError } from "@kit/core";
import { browserFile } from "./box.ts";
import { type Document, documentsOf, type Filter } from "./pages.ts";

export const FOLDER = "pagefind/";

type Files = [path: string, content: Uint8Array][];

/** The box's own words, and the marks that only number footnotes, are no part of a page's text. */
const NOT_TEXT = ["kit-search", ".footnote-ref", ".footnote-backref", "[data-footnote-ref]", "[data-footnote-backref]"];

/** How many pages are on their way to Pagefind at a time. */
const AT_ONCE = 64;

/** Every file of `/pagefind/`, by its path from the output folder. */
export async function indexFiles(
  build: Build,
  { filter, exclude }: { filter: Filter | undefined; exclude: string[] },
): Promise<Map<string, Uint8Array | string>> {
  const documents = await documentsOf(build, filter);
  const files = new Map<string, Uint8Array | string>();
  for (const [path, content] of await cached(build, documents, [...NOT_TEXT, ...exclude]))
    files.set(FOLDER + path, content);
  files.set(`${FOLDER}kit-search.js`, browserFile("results.js"));
  files.set(`${FOLDER}kit-search.css`, browserFile("results.css"));
  return files;
}

/** One entry holds the last index, after the hash of what went into it. An entry for each would pile up with every edit. */
async function cached(build: Build, documents: Document[], exclude: string[]): Promise<Files> {
  const hash = createHash("sha256").update(JSON.stringify([pagefindVersion(), exclude]));
  for (const { url, content } of documents) hash.update(`${url} ${content.length} `).update(content);
  const digest = hash.digest();
  const key = build.cache.key("search", "1", process.version, build.settings.output);
  const stored = build.cache.get(key);
  if (stored?.subarray(0, digest.length).equals(digest)) return deserialize(stored.subarray(digest.length));
  const files = await runPagefind(build, documents, exclude).catch((error) => {
    const hint = "Its program is an optional dependency of the package pagefind: install without leaving those out.";
    throw new KitError("search-failed", `Pagefind could not index the site: ${error?.message ?? error}`, { hint });
  });
  build.cache.set(key, Buffer.concat([digest, serialize(files)]));
  return files;
}

function pagefindVersion(): string {
  // The package does not export its package.json.
  for (const folder of createRequire(import.meta.url).resolve.paths("pagefind") ?? []) {
    try {
      return JSON.parse(readFileSync(join(folder, "pagefind", "package.json"), "utf8")).version;
    } catch {}
  }
  return "";
}

async function runPagefind(build: Build, documents: Document[], exclude: string[]): Promise<Files> {
  const { createIndex } = await import("pagefind");
  const { index } = checked(await createIndex({ excludeSelectors: exclude }));
  if (!index) throw new Error("it made no index.");
  try {
    for (let done = 0; done < documents.length; done += AT_ONCE) {
      const added = await Promise.all(documents.slice(done, done + AT_ONCE).map((each) => index.addHTMLFile(each)));
      added.forEach(checked);
      build.progress("Indexing for search", done + added.length, documents.length);
    }
    const { files } = checked(await index.getFiles());
    const paths = files.map(({ path, content }): Files[number] => [path.replaceAll("\\", "/"), content]);
    return paths.sort(([a], [b]) => (a < b ? -1 : 1));
  } finally {
    // The process is shared with any other build, and ends with Node's.
    await index.deleteIndex();
  }
}

function checked<Answer extends { errors: string[] }>(answer: Answer): Answer {
  if (answer.errors.length > 0) throw new Error(answer.errors.join(" "));
  return answer;
}
