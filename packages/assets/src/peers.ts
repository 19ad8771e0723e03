import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { KitError, type Place } from "@kit/core";
import { foldersUp, type Job } from "./job.ts";

const INSTALLERS = [
  ["pnpm-lock.yaml", "pnpm add -D"],
  ["yarn.lock", "yarn add -D"],
  ["bun.lock", "bun add -D"],
  ["package-lock.json", "npm install -D"],
] as const;

/** An optional tool. */
export interface Peer {
  title: string;
  /** What a site must install. */
  packages: string;
  /** Packages that bring it along, so that a site with one of them needs nothing more. */
  within?: string[];
}

/** The file that a package's name leads to from another file, if it is installed. */
export function resolveFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

export function loadPeer<Exports>(job: Job, peer: Peer, names: string[], place: Place): Exports {
  return createRequire(import.meta.url)(findPeer(job, peer, names, place));
}

/** The main file of the first of some packages that is installed. The site's own comes first. */
export function findPeer(job: Job, peer: Peer, names: string[], place: Place): string {
  const site = join(job.root, "package.json");
  const bringers = (peer.within ?? []).flatMap((name) => resolveFrom(site, name) ?? []);
  for (const from of [site, ...bringers, import.meta.url]) {
    for (const name of names) {
      const found = resolveFrom(from, name);
      if (found) return found;
    }
  }
  throw missingPeer(job, peer, place);
}

export function missingPeer(job: Job, { title, packages }: Peer, place: Place): KitError {
  const installers = foldersUp(job.root).flatMap((folder) =>
    INSTALLERS.filter(([lock]) => existsSync(join(folder, lock))),
  );
  return new KitError("missing-package", `This file needs ${title}, which is not installed.`, {
    ...job.place(place),
    hint: `Install it: ${installers[0]?.[1] ?? "npm install -D"} ${packages}`,
  });
}
