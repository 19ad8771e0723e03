import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { createTar, parseTar } from "nanotar";
import { type Catalogue, named, VENDOR } from "./catalogue.ts";
import type { Packable } from "./checkout.ts";
import { toJson } from "./files.ts";

/**
 * Tarballs for a site to keep, so that it installs wherever it is deployed. Each names those that it needs by their
 * files, so npm finds them though the site's package.json does not list them.
 */
export function fromTarballs(packages: Packable[]): Catalogue {
  const tarballs = new Map<string, Buffer>();
  const files = new Map<string, string>();
  const fileOf = (name: string): string => {
    const known = files.get(name);
    if (known) return known;
    const [{ tarball }] = named([name], packages) as [Packable];
    if (!existsSync(tarball)) throw new Error('Nothing is packed. Run "pnpm vendor" in a clone, or pass --git.');
    const content = withLocalNeeds(readFileSync(tarball), fileOf);
    // Lock files and caches take one name for one content, and Kit changes between versions.
    const file = `${basename(tarball, ".tgz")}-${createHash("sha256").update(content).digest("hex").slice(0, 8)}.tgz`;
    tarballs.set(file, content);
    files.set(name, file);
    return file;
  };
  const offers = packages.map(({ name, needs }) => ({
    name,
    needs,
    spec: `file:${VENDOR}/${fileOf(name)}`,
    builds: [],
  }));
  return { offers, tarballs };
}

function withLocalNeeds(tarball: Buffer, fileOf: (name: string) => string): Buffer {
  const entries = parseTar(new Uint8Array(gunzipSync(tarball))).map(({ name, data, text, attrs }) => {
    // With a fixed time, the same package always gives the same bytes.
    const entry = { name, data: data ?? new Uint8Array(), attrs: { mode: attrs?.mode, mtime: Date.UTC(2000, 0) } };
    if (name !== "package/package.json") return entry;
    const manifest = JSON.parse(text);
    const needs = Object.entries<string>(manifest.dependencies ?? {}).sort();
    manifest.dependencies = Object.fromEntries(
      needs.map(([need, range]) => [
        need,
        need.startsWith("@kit/") ? `file:${fileOf(need.slice("@kit/".length))}` : range,
      ]),
    );
    return { ...entry, data: toJson({ ...manifest, devDependencies: undefined }) };
  });
  // The library may leave out the two empty blocks that end an archive.
  return gzipSync(Buffer.concat([createTar(entries), Buffer.alloc(1024)]));
}
