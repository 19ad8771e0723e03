import { posix } from "node:path";
import { type Diagnostic, KitError, type Place } from "../base/error.ts";
import type { Maybe } from "../base/maybe.ts";
import { pathInside, projectPath } from "../base/paths.ts";
import type { Content } from "../base/source.ts";
import type { Page } from "../base/stand-ins.ts";
import { whyNotOnWindows } from "./portable.ts";

/** A file that a plugin adds to the output. */
export interface EmittedFile {
  /** From the output folder. */
  path: string;
  /** What it holds. A function is called only when the file is really wanted, perhaps beside others. */
  content?: Content | (() => Maybe<Content>);
  /** In place of `content`: the project's file that it is a copy of. */
  from?: string;
  /** Set if a page with the same path may take its place. */
  yields?: boolean;
  /** @internal The skipped page that made it in an earlier build, and can make it again. */
  skippedPage?: Page;
  /** @internal Set if that earlier file is known to be in place. */
  onDisk?: boolean;
}

/** Which page or emitted file has each path of the output. It sees to it that no path has two owners. */
export class OutputPlan {
  readonly pages = new Map<string, Page>();
  readonly emitted = new Map<string, EmittedFile>();
  readonly #settings: { root: string; output: string };
  readonly #warn: (warning: Diagnostic) => void;
  /** What the files that were emitted before the first page rendered are copies of. These do not hang on the order of pages. */
  early: Map<string, string | undefined> | undefined;
  readonly #spellings = new Map<string, string>();

  constructor(settings: { root: string; output: string }, warn: (warning: Diagnostic) => void) {
    this.#settings = settings;
    this.#warn = warn;
  }

  at(path: string): (EmittedFile & { page?: Page }) | undefined {
    const page = this.pages.get(path);
    return page ? { path, page } : this.emitted.get(path);
  }

  /** Gives a page its path, or throws if the path is not free. */
  reserve(page: Page, path: string): void {
    const place = (): Place => page.placeOf("permalink");
    const { root, output } = this.#settings;
    if (path.startsWith("../") && pathInside(".", projectPath(root, output, path)) === undefined) {
      throw new KitError("outside-output", `${page.id} would be written outside the project.`, place());
    }
    this.#checkPortable(path, place);
    const rival = this.pages.get(path);
    if (rival?.source === page.source) {
      const message = `Several pages of ${page.source.path} would be written to ${path}: ${rival.id} and ${page.id}.`;
      const hint = "Put what tells them apart in the permalink, such as {{ pagination.pageNumber }}.";
      throw new KitError("output-conflict", message, { ...place(), hint });
    }
    if (rival) throw conflict(path, rival.id, page.id, place());
    const spelling = this.#spellings.get(path.toLowerCase());
    if (spelling) {
      const message = `${path} (${page.id}) and ${spelling} (${this.pages.get(spelling)?.id}) differ only in case.`;
      const hint = "On Windows and macOS they are one file.";
      this.#warn({ code: "case-conflict", message, hint, ...place() });
    }
    this.#spellings.set(path.toLowerCase(), path);
    this.pages.set(path, page);
  }

  emit(file: EmittedFile): EmittedFile {
    const path = posix.normalize(file.path.replaceAll("\\", "/").replace(/^\/+/, ""));
    if (path === "." || path === ".." || path.startsWith("../")) {
      throw new KitError("outside-output", `${nameOf(file)} would be written outside the output folder, at ${path}.`);
    }
    const rival = this.emitted.get(path);
    if (!rival) this.#checkPortable(path, () => ({ file: file.from }));
    const emitted = { ...file, path };
    if (!rival || (rival.skippedPage && !file.skippedPage)) this.emitted.set(path, emitted);
    else if (!file.skippedPage && !alike(rival, file)) throw conflict(path, nameOf(rival), nameOf(file), {});
    return emitted;
  }

  /** The paths that are wanted as a file and as a folder. */
  *folderConflicts(): Iterable<KitError> {
    const owners: [string, string][] = [
      ...Array.from(this.pages, ([path, page]): [string, string] => [path, page.id]),
      ...Array.from(this.emitted, ([path, file]): [string, string] => [path, nameOf(file)]),
    ];
    for (const [path, owner] of owners) {
      for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1)) {
        const page = this.pages.get(path.slice(0, end));
        if (!page) continue;
        const message = `${page.id} makes ${path.slice(0, end)} a file, and ${owner} needs it to be a folder.`;
        const hint = "End the permalink with a slash.";
        yield new KitError("output-conflict", message, { hint, ...page.placeOf("permalink") });
      }
    }
  }

  /** Call once every page has its path, and before any is rendered. */
  close(): void {
    this.early = new Map(Array.from(this.emitted, ([path, { from }]) => [path, from]));
  }

  /** Whether a page has a path, or a file that was emitted before `close`. Until then, nothing has. */
  hasEarly(path: string): boolean {
    return this.early !== undefined && (this.pages.has(path) || this.early.has(path));
  }

  /** Whether an emitted file gives way to a page. It throws if a page has its path and it does not. */
  givesWay(file: EmittedFile): boolean {
    const page = this.pages.get(file.path);
    if (page && !file.yields) throw conflict(file.path, page.id, nameOf(file), page.placeOf("permalink"));
    return page !== undefined;
  }

  #checkPortable(path: string, place: () => Place): void {
    const reason = whyNotOnWindows(path);
    if (!reason) return;
    const message = `${path} cannot be written on Windows: ${reason}.`;
    const details = { hint: "Give it another path, as the slugify filter would.", ...place() };
    if (process.platform === "win32") throw new KitError("windows-path", message, details);
    this.#warn({ code: "windows-path", message, ...details });
  }
}

function nameOf({ from }: EmittedFile): string {
  return from ? `the copy of ${from}` : "a file from a plugin";
}

/** Content that is made later cannot be compared, so its path must be named after it. */
function alike(a: EmittedFile, b: EmittedFile): boolean {
  if (a.from || b.from) return a.from === b.from;
  if (typeof a.content === "function" || typeof b.content === "function" || a.content === b.content) return true;
  return Buffer.from(a.content ?? "").equals(Buffer.from(b.content ?? ""));
}

function conflict(path: string, first: string, second: string, place: Place): KitError {
  const message = `Both ${first} and ${second} would be written to ${path}.`;
  return new KitError("output-conflict", message, { ...place, hint: "Give one of them another path." });
}
