import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, posix, relative, resolve } from "node:path";
import { quietly } from "./tree.ts";

const ENV_FILE = /^\.env(?:\.(?!.*(?:\.sw.|~)$).+)?$|.\.env$/;
const SCRIPT = /\.[cm]?[jt]sx?$/i;
/** Where package managers note what is installed, at any depth. */
const RECORDS = [
  ...["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb", ".pnp.cjs"],
  ...[".package-lock.json", ".pnpm/lock.yaml", ".yarn-state.yml", ".yarn-integrity"].map(
    (name) => `node_modules/${name}`,
  ),
];
/** In milliseconds. */
const LEAST_WAIT = 300;
const MOST_WAIT = 2000;

type Survey = Map<string, string>;

/**
 * What a Node process takes in once and cannot take in again: the installed packages, `package.json`, the variables of
 * `.env` files, and where a link to scripts leads.
 */
export class Installation {
  readonly #root: string;
  readonly #envFiles = new Set<string>();
  /** Where each of the project's links leads. */
  readonly #links = new Map<string, string | undefined>();
  #first: Survey = new Map();
  #relinked: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  /** Tell it of each of the project's files, before `record`. */
  readonly found = (path: string, isLink: boolean): void => {
    if (isLink) this.#links.set(path, this.#targetOf(path));
    if (ENV_FILE.test(posix.basename(path))) this.#envFiles.add(resolve(this.#root, path));
  };

  /** Takes things as they are now for what the process has. */
  record(): void {
    this.#first = this.#survey();
    this.#relinked = undefined;
  }

  /** Tell it of the project's files that change. */
  changed(paths: string[]): void {
    for (const path of paths) {
      const target = this.#targetOf(path);
      if (target === undefined || target === this.#links.get(path)) continue;
      if (this.#links.has(path) && holdsScript(target)) this.#relinked = path;
      this.#links.set(path, target);
    }
  }

  /** Resolves with a file that differs from the record, once an installation that is under way has come to rest. */
  nextChange(): Promise<string> {
    return new Promise((resolve) => {
      const check = (before: Survey): void => {
        const began = performance.now();
        const now = this.#survey();
        const wait = Math.max(LEAST_WAIT, (performance.now() - began) * 100);
        const file = difference(this.#first, now);
        const cause = this.#relinked ?? (file && relative(this.#root, file));
        if (cause && !difference(before, now)) {
          this.record();
          resolve(cause);
        } else this.#timer = setTimeout(check, cause ? LEAST_WAIT : Math.min(wait, MOST_WAIT), now);
      };
      this.#timer = setTimeout(check, LEAST_WAIT, this.#first);
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #targetOf(path: string): string | undefined {
    const absolute = resolve(this.#root, path);
    return quietly(() => (lstatSync(absolute).isSymbolicLink() ? realpathSync(absolute) : undefined));
  }

  #survey(): Survey {
    const survey: Survey = new Map();
    const byText = [...this.#envFiles];
    for (const folder of foldersUpFrom(this.#root)) {
      const isProject = folder === this.#root || existsSync(join(folder, "package.json"));
      const names = isProject ? namesIn(folder).filter((name) => name === "package.json" || ENV_FILE.test(name)) : [];
      byText.push(...names.map((name) => join(folder, name)));
      for (const name of isProject ? RECORDS : []) survey.set(join(folder, name), stampAt(join(folder, name)));
      for (const path of packagesIn(join(folder, "node_modules")))
        survey.set(path, stampAt(join(path, "package.json")));
    }
    // A Python environment may be a folder of such a name, and a password manager's `.env` a pipe.
    for (const file of byText)
      survey.set(file, quietly(() => (statSync(file).isFile() ? readFileSync(file, "utf8") : "")) ?? "");
    return survey;
  }
}

function difference(a: Survey, b: Survey): string | undefined {
  return [...a.keys(), ...b.keys()].find((path) => a.get(path) !== b.get(path));
}

function foldersUpFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

function namesIn(folder: string): string[] {
  return quietly(() => readdirSync(folder)) ?? [];
}

function packagesIn(folder: string): string[] {
  const names = namesIn(folder).filter((name) => !name.startsWith("."));
  return names.flatMap((name) => (name.startsWith("@") ? packagesIn(join(folder, name)) : join(folder, name)));
}

/** Without the time of the last change of status, which moves whenever pnpm links the same file into another project. */
function stampAt(file: string): string {
  const stats = quietly(() => statSync(file, { throwIfNoEntry: false }));
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : "";
}

function holdsScript(path: string): boolean {
  const entries = quietly(() => readdirSync(path, { withFileTypes: true })) ?? [];
  return (
    SCRIPT.test(path) ||
    entries.some((entry) => (entry.isDirectory() ? holdsScript(join(path, entry.name)) : SCRIPT.test(entry.name)))
  );
}
