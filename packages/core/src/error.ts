import { isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** A place in one of the site's files. The path is from the project's folder; lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/** An error or a warning, as it is reported. */
export interface Diagnostic extends Place {
  /** A stable name for this kind of fault, such as `layout-not-found`. */
  code: string;
  message: string;
  /** The likely fix. */
  hint?: string;
  plugin?: string;
  /** The source of the page that was being built. */
  page?: string;
  /** The lines around the place. */
  frame?: string;
  /** How many times the same thing was reported. */
  count?: number;
}

type Details = Omit<Diagnostic, "code" | "message">;

/** A fault that the site's author can mend. The core fills in the details that the thrower leaves out. */
export class KitError extends Error {
  override name = "KitError";
  readonly code: string;
  readonly details: Details;

  constructor(code: string, message: string, { cause, ...details }: Details & { cause?: unknown } = {}) {
    super(message, { cause });
    this.code = code;
    this.details = details;
  }

  /** Any thrown value as a KitError. What it already says of itself is kept; `details` fill the gaps. */
  static from(error: unknown, { code = "unexpected", ...details }: Details & { code?: string } = {}): KitError {
    const known = error instanceof KitError ? error : new KitError(code, messageOf(error), { cause: error });
    const { file, line, column, ...rest } = details;
    if (known.details.file === undefined) Object.assign(known.details, { file, line, column });
    return Object.assign(known, { details: { ...rest, ...known.details } });
  }
}

export function messageOf(error: unknown): string {
  const message = (error as Error | undefined)?.message;
  return typeof message === "string" ? message : String(error);
}

/** The innermost place in the site's own JavaScript that an error's stack names. */
export function placeInStack(error: unknown, root: string): Place | undefined {
  const stack = String((error as Error | undefined)?.stack);
  const frames = /(?:^|\(|at (?:async )?)((?:file:\/\/)?(?:\/|[A-Z]:\\)[^\n?]*?)(?:\?\S*?)?:(\d+)(?::(\d+))?\)?$/gm;
  for (const [, found = "", line, column] of stack.matchAll(frames)) {
    const file = relative(root, found.startsWith("file:") ? fileURLToPath(found) : found).replaceAll(sep, "/");
    if (file.startsWith("../") || isAbsolute(file) || file.includes("node_modules/")) continue;
    return { file, line: Number(line), column: column ? Number(column) : undefined };
  }
  return undefined;
}

/** `Did you mean "x"?` for the nearest of `names`, if one is near enough to be what was meant. */
export function suggest(wrong: string, names: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(wrong.length > 4 ? 2 : 1, wrong.length / 3) + 0.1;
  for (const name of names) {
    const distance = editDistance(wrong.toLowerCase(), name.toLowerCase());
    if (distance < least) [best, least] = [name, distance];
  }
  return best && `Did you mean "${best}"?`;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  let earlier = row;
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const change = (row[j] as number) + (from[i] === to[j] ? 0 : 1);
      // Two letters in the wrong order are one slip.
      const swap = i > 0 && from[i] === to[j - 1] && from[i - 1] === to[j] ? (earlier[j - 1] as number) + 1 : change;
      next.push(Math.min(change, swap, (row[j + 1] as number) + 1, (next[j] as number) + 1));
    }
    [earlier, row] = [row, next];
  }
  return row[to.length] as number;
}
