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
  const frames =
    /(?:^|\(|at (?:async )?)((?:file:\/\/)?(?:\/|[A-Za-z]:[\\/])[^\n?]*?)(?:\?\S*?)?:(\d+)(?::(\d+))?\)?$/gm;
  for (const [, found = "", line, column] of stack.matchAll(frames)) {
    const file = relative(root, found.startsWith("file:") ? fileURLToPath(found) : found).replaceAll(sep, "/");
    if (file.startsWith("../") || isAbsolute(file) || file.includes("node_modules/")) continue;
    return { file, line: Number(line), column: column ? Number(column) : undefined };
  }
  return undefined;
}
