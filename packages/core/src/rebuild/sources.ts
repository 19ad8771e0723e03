import type { Build } from "../build.ts";
import { isPromise, type Maybe } from "../maybe.ts";
import { type Data, isPlainObject } from "../objects.ts";
import type { Source } from "../page.ts";
import { hashOf } from "./prints.ts";
import type { Stamps } from "./stamps.ts";

interface Kept {
  stamp: string;
  source: Source;
  bodyHash?: string;
}

/** Pages' files as they were last read and split, so that a rebuild reads only those that have changed. */
export class Sources {
  readonly #kept = new Map<string, Kept>();

  read(build: Build, path: string, stamps: Stamps): Maybe<Source> {
    if (!build.options.history) return build.read(path);
    const kept = this.#kept.get(path);
    const stamp = stamps.stamp(path);
    if (kept && kept.stamp === stamp) return copyOf(kept.source);
    this.#kept.delete(path);
    const warned = build.warnings.length;
    const source = build.read(path);
    // Data that had to be waited for came from a script, which must run again.
    if (isPromise(source) || source.virtual || warned !== build.warnings.length) return source;
    if (stamp && build.templates.engine(source.engine).read !== false)
      this.#kept.set(path, { stamp, source: copyOf(source) });
    return source;
  }

  hashOfBody({ path, body }: Source): string {
    const kept = this.#kept.get(path);
    if (kept?.source.body !== body) return hashOf(body);
    kept.bodyHash ??= hashOf(body);
    return kept.bodyHash;
  }

  /** Forgets the files that the site no longer has. */
  keepOnly(paths: readonly string[]): void {
    if (this.#kept.size <= paths.length) return;
    const wanted = new Set(paths);
    for (const path of this.#kept.keys()) if (!wanted.has(path)) this.#kept.delete(path);
  }
}

/** Sites change their data in place, which must not reach the next build. */
function copyOf(source: Source): Source {
  return { ...source, data: copy(source.data, 0) as Data };
}

function copy(value: unknown, depth: number): unknown {
  if (typeof value !== "object" || depth > 100) return value;
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map((each) => copy(each, depth + 1));
  if (!isPlainObject(value)) return value;
  const copied = { ...value };
  for (const key in copied) if (typeof copied[key] === "object") copied[key] = copy(copied[key], depth + 1);
  return copied;
}
