import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @typedef {object} Package
 * @property {string} name
 * @property {string} version
 * @property {string} short The name without its scope, which is also the name of its folder.
 * @property {string} folder
 * @property {boolean} [private]
 * @property {Record<string, { types: string, default?: string }>} exports
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

export const ROOT = join(import.meta.dirname, "..");
export const TARBALLS = join(ROOT, "dist");

/** @type {Package[]} Every package that users can install. */
export const packages = readdirSync(join(ROOT, "packages"))
  .map((short) => ({ short, folder: join(ROOT, "packages", short) }))
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((place) => ({ ...JSON.parse(readFileSync(join(place.folder, "package.json"), "utf8")), ...place }))
  .filter((each) => !each.private);

/** Where `pnpm tarballs` leaves a package. @param {Package} each */
export const tarballOf = (each) => join(TARBALLS, `kit-${each.short}-${each.version}.tgz`);

/** These packages, and all of Kit's that they need. @param {Package[]} wanted */
export function withNeeds(wanted) {
  const found = new Set(wanted);
  for (const each of found) {
    const needs = { ...each.dependencies, ...each.peerDependencies };
    for (const other of packages) if (other.name in needs) found.add(other);
  }
  return packages.filter((each) => found.has(each));
}
