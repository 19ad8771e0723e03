import { type Build, type Data, isPromise, type Maybe, type Source } from "@kit/core";
import { unobserved } from "@kit/core/observer";
import { hashOf, type Stamps } from "@kit/reads";
import { deserialize, serialize } from "./serialize.ts";

/** A page's file as it was last read and split, less its body. It is JSON. */
export interface CachedSource extends Pick<Source, "engine" | "stem" | "line"> {
  stamp: string;
  /** Serialized. */
  data: unknown;
  bodyHash?: string;
}

/** What keeping sources needs of the recorder. */
interface Recorder {
  readonly stamps: Stamps;
  /** How many questions have been asked. */
  readonly reads: number;
}

const UNREAD = Symbol("unread");

type Restored = Source & { [UNREAD]?: Sources };

/** One accessor serves all restored sources. A body that has been read or set takes its place. */
const BODY: PropertyDescriptor & ThisType<Restored> = {
  enumerable: true,
  configurable: true,
  get() {
    this.body = (this[UNREAD] as Sources).bodyOf(this.path);
    return this.body;
  },
  set(value) {
    Object.defineProperty(this, "body", { value, writable: true });
    this[UNREAD] = undefined;
  },
};

/** The pages' files of one build. One that has not changed is read only if its body is wanted. */
export class Sources {
  /** For the next build. */
  readonly cached = new Map<string, CachedSource>();
  readonly #build: Build;
  readonly #before: ReadonlyMap<string, CachedSource>;
  readonly #recorder: Recorder;
  /** The bodies of kept files as they were read, since a plugin may change a source's. */
  readonly #bodies = new Map<string, string>();

  constructor(build: Build, before: ReadonlyMap<string, CachedSource>, recorder: Recorder) {
    this.#before = before;
    this.#build = build;
    this.#recorder = recorder;
  }

  read(path: string): Maybe<Source> {
    const stamp = this.#recorder.stamps.stamp(path);
    const cached = this.#before.get(path);
    if (!cached || cached.stamp !== stamp) return this.#readAnew(path, stamp);
    this.cached.set(path, cached);
    const { engine, stem, line, data } = cached;
    const source = { path, engine, stem, virtual: false, data: deserialize(data) as Data, line, [UNREAD]: this };
    return Object.defineProperty(source, "body", BODY) as unknown as Source;
  }

  bodyOf(path: string): string {
    const [build, recorder] = [this.#build, this.#recorder];
    const { body } = build.kept(`the source ${path}`, () => unobserved.loadSource(path, build));
    if (recorder.stamps.stamp(path) === this.cached.get(path)?.stamp) this.#bodies.set(path, body);
    return body;
  }

  hashOfBody(source: Restored): string {
    const cached = this.cached.get(source.path);
    // Asked for, so that whoever watches the source knows that its body counts.
    if ("body" in source && source[UNREAD] && cached?.bodyHash) return cached.bodyHash;
    const { path, body } = source;
    if (!cached || this.#bodies.get(path) !== body) return hashOf(body);
    const bodyHash = cached.bodyHash ?? hashOf(body);
    if (!cached.bodyHash) this.cached.set(path, { ...cached, bodyHash });
    return bodyHash;
  }

  #readAnew(path: string, stamp: string | undefined): Maybe<Source> {
    const build = this.#build;
    const [reads, warnings] = [this.#recorder.reads, build.warnings.length];
    const source = unobserved.loadSource(path, build);
    // Data that had to be waited for came from a script, which must run again.
    if (!stamp || isPromise(source) || source.virtual) return source;
    // Only the file's own stamp is looked at later, and no warning is kept.
    const isAlone = this.#recorder.reads === reads + 1 && build.warnings.length === warnings;
    const data = isAlone && build.templates.engine(source.engine).read !== false ? serialize(source.data) : undefined;
    if (data === undefined) return source;
    this.cached.set(path, { stamp, engine: source.engine, stem: source.stem, line: source.line, data });
    this.#bodies.set(path, source.body);
    return source;
  }
}
