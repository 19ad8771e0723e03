/** What a template asked for: a bundle's code, or the URL of a file that holds it. */
export interface Request {
  kind: "get" | "file";
  name: string;
  /** Bucket names, between commas. */
  buckets: string;
}

/** The text that stands for a request until the page has added all its code. */
export interface Placeholders {
  /** Text without this has no placeholder. */
  sign: string;
  /** Matches a placeholder where a sign stands. */
  pattern: RegExp;
  write(request: Request): string;
  /** Gives nothing for one that a filter has cut short. */
  read(placeholder: string): Request | undefined;
}

export function requestOf(text: string): Request {
  const [kind, name = "", ...buckets] = text.split(":");
  return { kind: kind === "file" ? "file" : "get", name, buckets: buckets.join(":") };
}

/**
 * Markdown, escaping and JSON leave letters and digits alone. The colon makes it a URL with a scheme, which nothing
 * that prefixes, resolves or checks links will touch.
 */
export const opaque: Placeholders = {
  sign: "qb7x",
  pattern: /qb7x(?::|%3A)[\da-f]*z?/y,
  write: ({ kind, name, buckets }) => `qb7x:${Buffer.from(`${kind}:${name}:${buckets}`).toString("hex")}z`,
  read(placeholder) {
    const hex = /([\da-f]+)z$/.exec(placeholder)?.[1];
    return hex ? requestOf(Buffer.from(hex, "hex").toString()) : undefined;
  },
};

/** Text and placeholders in turn, with text at both ends. */
export function split(text: string, { sign, pattern }: Placeholders): string[] {
  const parts: string[] = [];
  let from = 0;
  for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, Math.max(from, at + 1))) {
    pattern.lastIndex = at;
    if (!pattern.test(text)) continue;
    parts.push(text.slice(from, at), text.slice(at, pattern.lastIndex));
    from = pattern.lastIndex;
  }
  parts.push(text.slice(from));
  return parts;
}
