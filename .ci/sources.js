// The two places that a site can take Kit's packages from.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { basename, join } from "node:path";
import { tarballOf } from "./packages.js";

/** @import { Package } from "./packages.js" */
/** @typedef {{ name: string, spec: string, builds: string[] }} Source `builds` is what pnpm must be allowed to build. */

/**
 * Copies the tarballs into the site, so that it installs wherever it is deployed.
 * @param {Package[]} packages
 * @param {string} site
 * @returns {Source[]}
 */
export function fromTarballs(packages, site) {
  const tarballs = packages.map((each) => {
    if (!fs.existsSync(tarballOf(each)))
      throw new Error('Nothing is packed. Run "pnpm vendor" in a clone, or pass --git.');
    const content = fs.readFileSync(tarballOf(each));
    // Lock files and caches take one name for one content, and Kit changes between versions.
    const hash = createHash("sha256").update(content).digest("hex").slice(0, 8);
    return { name: each.name, content, file: `${basename(tarballOf(each), ".tgz")}-${hash}.tgz` };
  });
  const folder = join(site, "vendor", "kit");
  fs.mkdirSync(folder, { recursive: true });
  for (const old of fs.readdirSync(folder)) if (/^kit-.+-[\da-f]{8}\.tgz$/.test(old)) fs.rmSync(join(folder, old));
  for (const { file, content } of tarballs) fs.writeFileSync(join(folder, file), content);
  return tarballs.map(({ name, file }) => ({ name, spec: `file:vendor/kit/${file}`, builds: [] }));
}

/**
 * Pins every package to one commit: they must match, and pnpm allows a build from git by its commit.
 * @param {Package[]} packages
 * @param {string} address
 * @returns {Source[]}
 */
export function fromGit(packages, address) {
  const [url = "", ref = "HEAD"] = address.replace(/^git\+/, "").split("#");
  const commit = /^[\da-f]{40}$/.test(ref) ? ref : commitOf(url, ref);
  // pnpm takes a public GitHub repository as an archive, and knows the package by that address.
  const github = /\/\/github\.com\/(.+?)(?:\.git)?$/.exec(url)?.[1];
  return packages.map(({ name, short }) => {
    const spec = `git+${url}#${commit}&path:/packages/${short}`;
    const archives = github ? [`https://codeload.github.com/${github}/tar.gz/${commit}#path:/packages/${short}`] : [];
    return { name, spec, builds: [spec, ...archives].map((id) => `${name}@${id}`) };
  });
}

/** @param {string} url @param {string} ref */
function commitOf(url, ref) {
  // The second pattern finds the commit behind an annotated tag, which is listed after the tag.
  const listed = execFileSync("git", ["ls-remote", "--", url, ref, `${ref}^{}`], { encoding: "utf8", stdio: "pipe" });
  const ours = listed.split("\n").filter((line) => line && !line.includes("\trefs/remotes/"));
  const commit = ours.at(-1)?.slice(0, 40);
  if (!commit) throw new Error(`${url} has no branch or tag "${ref}".`);
  return commit;
}
