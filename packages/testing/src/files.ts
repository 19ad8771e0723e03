/** A site's files: one string that `-- path --` lines split, or an object of paths and their content. */
export type SiteFiles = string | Record<string, string | Uint8Array>;

/**
 * The files in a string. The indent of the first `-- path --` line is taken off every line. A file's text ends without
 * a line break, unless a blank line follows it.
 */
export function parseFiles(files: SiteFiles): Record<string, string | Uint8Array> {
  if (typeof files !== "string") return files;
  const indent = /^([ \t]*)-- .+ --$/m.exec(files)?.[1] ?? "";
  const text = files.replace(/\n[ \t]*$/, "").replace(new RegExp(`^${indent}`, "gm"), "");
  const [before = "", ...parts] = text.split(/(?:^|\n)-- (.+) --(?=\n|$)/);
  if (before.trim()) throw new Error('A site in a string starts with a "-- path --" line.');
  return Object.fromEntries(
    parts.flatMap((path, index) => (index % 2 ? [] : [[path, parts[index + 1]?.slice(1) ?? ""]])),
  );
}
