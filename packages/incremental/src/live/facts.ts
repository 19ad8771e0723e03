import { lstatSync, type Stats, statSync } from "node:fs";
import { posix } from "node:path";
import type { Build } from "@kit/core";
import { type Query, Workings } from "@kit/core/observer";
import { codeOf } from "@kit/modules";
import { hashOfFile, isSettled } from "@kit/reads";
import type { Graph } from "./graph.ts";
import type { Node, Readable } from "./nodes.ts";

/** The answer to a question, such as what a file holds or which page has a path. */
interface Fact extends Readable {
  /** What will differ once the answer has changed, where that can be told by looking. */
  version?: string;
  /** The hash of a file that was too fresh for its time to tell. */
  hash?: string;
}

type Kind = Exclude<Query, "module">;
type Listing = Map<string, "file" | "folder">;

/** Knows who has asked what about the site's files, pages and output, and tells them when the answer changes. */
export class Facts {
  readonly #build: Build;
  readonly #workings: Workings;
  readonly #graph: Graph;
  readonly #facts = new Map<Kind, Map<string, Fact>>();
  /** The version of each folder when it was listed, if it was not too fresh to tell. */
  readonly #listed = new Map<string, string | undefined>();

  #input: readonly string[] | undefined;
  /** The files that have come or gone since then, as far as the watcher has seen. */
  readonly #told = new Set<string>();

  constructor(build: Build, graph: Graph) {
    this.#build = build;
    this.#workings = new Workings(build);
    this.#graph = graph;
    const { folders } = this.#workings;
    folders.onList = (folder) => this.#listed.set(folder, this.#settledVersionOf(folder));
    for (const folder of folders.listings.keys()) this.#listed.set(folder, undefined);
  }

  /** Notes that the calling code asks something, and has it answered. */
  ask<T>(query: Query, name: string, answer: () => T): T {
    const reader = this.#graph.current;
    if (!reader || reader.paused > 0) return answer();
    if (query === "module") this.#readModule(name);
    else this.#read(query, name, reader);
    if (query !== "pages" && query !== "input" && query !== "output") return answer();
    reader.paused++;
    try {
      return answer();
    } finally {
      reader.paused--;
    }
  }

  /** Marks as out of date whoever has asked one question. */
  changed(kind: Kind, name: string): void {
    const fact = this.#of(kind).get(name);
    this.#of(kind).delete(name);
    if (fact) this.#graph.invalidate(fact.readers.keys());
  }

  /** Takes in that a file has been saved, made or deleted. It gives `false` if only listing its folder again can tell. */
  fileChanged(path: string): boolean {
    const { folders } = this.#workings;
    const [folder, name] = [posix.dirname(path), posix.basename(path)];
    const listing = folders.listings.get(folder);
    const wasRead = this.#of("file").has(path);
    this.changed("file", path);
    const stats = quietly(() => lstatSync(this.#build.files.absolute(path)));
    if (!listing) return wasRead;
    if ((stats && !stats.isFile()) || listing.get(name) === "folder") return false;
    if (listing.has(name) === (stats !== undefined) || folders.litter.test(name)) return true;
    // Listing a folder of thousands again would take longer than the rest of the edit.
    folders.listings.set(folder, stats ? withFile(listing, name) : without(listing, name));
    this.#listed.set(folder, undefined);
    this.#listingChanged(folder, [name]);
    this.#told.add(path);
    for (const each of [path, ""]) this.changed("input", each);
    return true;
  }

  /** Looks at each file and folder that has been read. It yields often, with a step to take if something has changed. */
  *sweep(): Iterable<(() => void) | undefined> {
    for (const [path, fact] of this.#of("file")) {
      if (fact.readers.size === 0) this.#of("file").delete(path);
      else yield this.#isAsItWas(path, fact) ? undefined : () => this.changed("file", path);
    }
    // What a link leads to can change while its folder does not.
    const { listings, withLinks } = this.#workings.folders;
    for (const folder of listings.keys()) {
      const version = this.#listed.get(folder);
      const isKnown = version !== undefined && !withLinks.has(folder) && version === this.#versionOf(folder);
      yield isKnown ? undefined : () => this.#listAgain(folder);
    }
    for (const step of this.#changedAnswers("variable")) yield step;
  }

  /** Tells those who asked about the input files, if these are now others. */
  inputIs(paths: readonly string[]): void {
    const before = this.#input ?? paths;
    this.#input = paths;
    const changed = before === paths ? [] : [...new Set(before).symmetricDifference(new Set(paths))];
    // Some were told when the watcher saw the file, and have had the right answer since.
    const news = changed.filter((path) => !this.#told.has(path));
    this.#told.clear();
    for (const name of news.length > 0 ? [...news, ""] : []) this.changed("input", name);
  }

  /** Tells those who asked what is at a path of the output, if that is now something else. */
  outputChanged(): void {
    for (const step of this.#changedAnswers("output")) step();
  }

  #changedAnswers(kind: "variable" | "output"): (() => void)[] {
    const facts = [...this.#of(kind)];
    const changed = facts.filter(
      ([name, fact]) => fact.readers.size === 0 || fact.version !== this.#answer(kind, name),
    );
    return changed.map(([name]) => this.changed.bind(this, kind, name));
  }

  #answer(kind: "variable" | "output", name: string): string | undefined {
    if (kind === "variable") return process.env[name];
    const early = this.#workings.output.plan.early;
    return `${this.#workings.output.plan.pages.get(name)?.id} ${early?.has(name)} ${early?.get(name)}`;
  }

  #read(kind: Kind, name: string, reader: Node): void {
    const facts = this.#of(kind);
    let fact = facts.get(name);
    if (!fact) {
      fact = { readers: new Map() };
      if (kind === "file") this.#stamp(name, fact);
      // What is asked before pages have their paths has the same answer in every build.
      else if (kind === "output" && !this.#workings.output.plan.early) return;
      else if (kind === "variable" || kind === "output") fact.version = this.#answer(kind, name);
      facts.set(name, fact);
    }
    reader.follow(fact);
  }

  #readModule(path: string): void {
    const { files } = this.#build;
    if (this.#workings.virtualFiles.has(path)) return;
    // One node for each script, so that its imports are not looked for again for every page.
    const read = (): void => {
      const code = codeOf(files.absolute(path));
      const node = this.#graph.current as Node;
      if (code.looksOutside) this.#graph.volatile.add(node);
      for (const variable of code.environment) this.#read("variable", variable.split("=")[0] as string, node);
      for (const file of [path, ...code.files.map((each) => files.path(each))]) {
        this.#read("file", file, node);
        // An import may come to mean a new file.
        if (code.files.length > 1) files.entries(posix.dirname(file));
      }
    };
    this.#workings.observer.unrecorded(() => this.#build.value(`the files of the script ${path}`, read).get());
  }

  #stamp(path: string, fact: Fact): void {
    const stats = this.#statsOf(path);
    fact.version = versionIn(stats);
    fact.hash = stats && !isSettled(stats) ? this.#hashOf(path) : undefined;
  }

  #isAsItWas(path: string, fact: Fact): boolean {
    const { version, hash } = fact;
    if (version !== this.#versionOf(path)) return false;
    if (hash === undefined) return true;
    if (hash !== this.#hashOf(path)) return false;
    if (this.#settledVersionOf(path)) fact.hash = undefined;
    return true;
  }

  #listAgain(folder: string): void {
    const { folders } = this.#workings;
    const before = folders.listings.get(folder) ?? new Map();
    for (const name of before.keys()) folders.links.delete(folder === "." ? name : `${folder}/${name}`);
    folders.listings.delete(folder);
    const now = folders.entries(folder);
    // Kit's own folders come with the first build, and are never input.
    const isOurs = (name: string): boolean =>
      [this.#build.settings.output, ".cache"].includes(posix.join(folder, name));
    const names = [...before.keys(), ...now.keys()].filter((name) => before.get(name) !== now.get(name));
    if (!names.every(isOurs)) this.#listingChanged(folder, names);
    else for (const name of names) this.changed("kind", posix.join(folder, name));
  }

  #listingChanged(folder: string, names: string[]): void {
    // The hook `start` may have looked.
    this.#graph.outdated++;
    this.changed("entries", folder);
    for (const name of names) this.changed("kind", posix.join(folder, name));
    // A typed name can mean a file that is spelt otherwise, and so can each folder on the way to it.
    const spelling = (path: string): string => `${path.normalize("NFC").toLowerCase()}/`;
    const spellings = new Set(names.map((name) => spelling(posix.join(folder, name))));
    const isTouched = (path: string): boolean =>
      spellings.has(spelling(path)) || (path !== posix.dirname(path) && isTouched(posix.dirname(path)));
    for (const path of [...this.#of("found").keys()]) if (isTouched(path)) this.changed("found", path);
  }

  #versionOf(path: string): string {
    return versionIn(this.#statsOf(path));
  }

  #settledVersionOf(path: string): string | undefined {
    const stats = this.#statsOf(path);
    return stats && !isSettled(stats) ? undefined : versionIn(stats);
  }

  #statsOf(path: string): Stats | undefined {
    return quietly(() => statSync(this.#build.files.absolute(path), { throwIfNoEntry: false }));
  }

  #hashOf(path: string): string | undefined {
    return quietly(() => hashOfFile(this.#build.files.absolute(path)));
  }

  #of(kind: Kind): Map<string, Fact> {
    return this.#facts.get(kind) ?? this.#facts.getOrInsert(kind, new Map());
  }
}

function versionIn(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "missing";
}

/** A listing is sorted, and its readers may hold on to the old one. */
function withFile(listing: Listing, name: string): Listing {
  const more: Listing = new Map();
  const key = name.normalize("NFC");
  let isIn = false;
  listing.forEach((kind, each) => {
    if (!isIn && each.normalize("NFC") > key) {
      more.set(name, "file");
      isIn = true;
    }
    more.set(each, kind);
  });
  return more.set(name, "file");
}

function without(listing: Listing, name: string): Listing {
  const rest = new Map(listing);
  rest.delete(name);
  return rest;
}

/** A path that leads through a file, or may not be read, has nothing to compare. */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
