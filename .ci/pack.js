// Packs every package, already built, into dist/.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { packages, ROOT, TARBALLS } from "./packages.js";

rmSync(TARBALLS, { recursive: true, force: true });
const filters = packages.map((each) => `--filter ${each.name}`).join(" ");
// pnpm lists every file that it packs, and its errors with them, so the list is shown only on failure.
try {
  execSync(`pnpm ${filters} --config.ignore-scripts=true pack --pack-destination dist`, { cwd: ROOT });
  console.log(`Packed ${packages.length} packages into ${TARBALLS}.`);
} catch (error) {
  console.error(String(/** @type {{ stdout: Buffer }} */ (error).stdout));
  process.exitCode = 1;
}
