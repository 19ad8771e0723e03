import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Package } from "./catalogue.ts";
import { parsed } from "./files.ts";
import { runManager } from "./managers.ts";

export interface Packable extends Package {
  /** Where `pack` leaves it. */
  tarball: string;
}

/** The packages that a site can install. `kit` is a clone, or what pnpm takes of one from a git URL. */
export function packagesIn(kit: string): Packable[] {
  const folder = join(kit, "packages");
  return readdirSync(folder).flatMap((name) => {
    const file = join(folder, name, "package.json");
    const manifest = existsSync(file) && name !== "create" ? parsed(file, JSON.parse) : undefined;
    if (!manifest || manifest.private) return [];
    const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).flatMap((each) =>
      each.startsWith("@kit/") ? each.slice("@kit/".length) : [],
    );
    return { name, needs, tarball: join(kit, "dist", `kit-${name}-${manifest.version}.tgz`) };
  });
}

/** Packs every package, already built, into dist/. */
export function pack(kit: string): void {
  const names = [...packagesIn(kit).map(({ name }) => name), "create"];
  const filters = names.flatMap((name) => ["--filter", `@kit/${name}`]);
  rmSync(join(kit, "dist"), { recursive: true, force: true });
  runManager("pnpm", [...filters, "--config.ignore-scripts=true", "pack", "--pack-destination", "dist"], kit);
  console.log(`Packed ${names.length} packages into ${join(kit, "dist")}.`);
}
