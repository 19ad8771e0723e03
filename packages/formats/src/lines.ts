/**
 * The line, counted from 1, on which a path of keys is set in YAML, JSON, TOML or JavaScript. For a key that is not
 * spelt out, it is the line of the nearest key above it that is.
 */
export function lineOfKey(text: string, path: readonly string[]): number | undefined {
  const lines = text.split("\n");
  let found: number | undefined;
  for (const key of path) {
    const name = key.replace(/[^\w\s]/g, "\\$&");
    const setting = new RegExp(String.raw`(?:^|[\s{,.[])["']?(?:override:)?${name}["']?\s*[:=(\].]`);
    let best: { index: number; depth: number } | undefined;
    for (let index = found ?? 0; index < lines.length; index++) {
      const line = lines[index] as string;
      const indent = line.search(/\S/);
      if (found !== undefined && index > found && indent >= 0 && closes(lines[found] as string, line)) break;
      // The same name deeper down belongs to another object.
      const depth = line.search(setting);
      if (depth >= 0 && !/^\s*(?:#|\/\/)/.test(line) && depth < (best?.depth ?? Number.POSITIVE_INFINITY))
        best = { index, depth };
    }
    if (!best) break;
    found = best.index;
  }
  return found === undefined ? undefined : found + 1;
}

/** Whether a line lies outside the block that `opening` began. */
function closes(opening: string, line: string): boolean {
  if (opening.startsWith("[")) return line.startsWith("[");
  return line.search(/\S/) <= opening.search(/\S/) && !line.trimStart().startsWith("-");
}
