import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { KitError } from "../base/error.ts";
import { absolutePath, folded, isWithin, leadsOut, pathOnDisk, projectPath, realPath } from "../base/paths.ts";
import { hasContent, type Job } from "./batch.ts";
import { listing } from "./disk.ts";
import type { WrittenList } from "./written.ts";

/** Keeps what is written or removed away from the sources. It goes by where files really are, not by their paths. */
export class SourceGuard {
  readonly #root: string;
  readonly #list: WrittenList;
  /** The real paths of the project's folder and the input folder. */
  readonly #project: string;
  readonly #input: string;
  /** An output folder that had to be made holds no link and no source. */
  readonly #hadOutput: boolean;
  /** The real paths of the sources that a file of the output could turn out to be, by their folded form. */
  readonly #sources = new Map<string, string>();
  /** The folded names of the links in each folder of the output. */
  readonly #links = new Map<string, Set<string>>();

  constructor({ root, input }: { root: string; input: string }, list: WrittenList) {
    this.#root = root;
    this.#list = list;
    this.#project = pathOnDisk(root);
    this.#input = pathOnDisk(resolve(root, input));
    this.#hadOutput = existsSync(list.output);
  }

  /** Only then can a page's own file be in the way. */
  get outputHoldsInput(): boolean {
    return isWithin(this.#list.output, this.#input);
  }

  /** Names a file that the build takes as a source. It gives its path from the output folder, if it lies there. */
  protect(absolute: string): string | undefined {
    if (!this.#hadOutput) return undefined;
    const real = realPath(absolute);
    this.#sources.set(folded(real), real);
    return isWithin(this.#list.output, real) ? projectPath(this.#list.output, real) : undefined;
  }

  /** The path from the output folder to where a file really goes, with no link in it. */
  locate(path: string): string {
    if (!leadsOut(path) && !this.#isBehindLink(path)) return path;
    const spelt = resolve(this.#list.output, path);
    return projectPath(this.#list.output, realPath(dirname(spelt)), basename(spelt));
  }

  /** Whether the file at a located path is one of the sources. */
  isSource(located: string): boolean {
    if (this.#sources.size === 0) return false;
    const absolute = absolutePath(this.#list.output, located);
    const source = this.#sources.get(folded(absolute));
    return source !== undefined && (source === absolute || pathOnDisk(source) === pathOnDisk(absolute));
  }

  /** Whether a located path is outside the output and among the project's files, where Kit removes nothing. */
  isInProject(located: string): boolean {
    const absolute = absolutePath(this.#list.output, located);
    return leadsOut(located) && (isWithin(this.#project, absolute) || isWithin(this.#input, absolute));
  }

  /** Why nothing may be written to a path, if that is so. A page that leaves the output on purpose is judged with its `job`. */
  refusal(path: string, job?: Job): KitError | undefined {
    const located = this.locate(path);
    const isSource = this.isSource(located);
    if (!isSource && !this.isInProject(located)) return undefined;
    const absolute = absolutePath(this.#list.output, located);
    const name = projectPath(this.#root, absolute);
    const refuse = (message: string, hint: string): KitError => new KitError("overwrites-source", message, { hint });
    const onPurpose = leadsOut(path);
    const linkHint = "A link in the output folder leads there. Remove the link.";
    if (isSource) {
      const hint = located === path ? "Give the output a folder of its own, such as _site." : linkHint;
      return refuse(`The output's ${path} would be written over ${name}, which is one of the site's sources.`, hint);
    }
    if (!existsSync(absolute)) {
      const wouldBePage = !onPurpose && /\.html?$/i.test(path) && isWithin(this.#input, absolute);
      return wouldBePage
        ? refuse(`The output's ${path} would be written to ${name}, among the sources.`, linkHint)
        : undefined;
    }
    if (this.#list.owned(located) || (onPurpose && (!job || hasContent(absolute, job)))) return undefined;
    const hint = onPurpose ? "Choose another path, or delete that file." : linkHint;
    return refuse(`This would overwrite ${name}, which Kit did not write.`, hint);
  }

  #isBehindLink(path: string): boolean {
    if (!this.#hadOutput) return false;
    for (let start = 0, end = path.indexOf("/"); end > 0; start = end + 1, end = path.indexOf("/", start)) {
      const links = this.#linksIn(path.slice(0, start));
      if (links.size > 0 && links.has(folded(path.slice(start, end)))) return true;
    }
    return false;
  }

  #linksIn(folder: string): Set<string> {
    let links = this.#links.get(folder);
    if (!links) {
      const found = listing(join(this.#list.output, folder)).filter((entry) => entry.isSymbolicLink());
      links = new Set(found.map(({ name }) => folded(name)));
      this.#links.set(folder, links);
    }
    return links;
  }
}
