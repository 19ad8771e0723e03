import type { Build } from "@kit/core";
import { type Query, Workings } from "@kit/core/observer";
import { codeOf } from "@kit/modules";
import { type Fingerprint, fingerprintOf, hashOf } from "./fingerprints.ts";
import type { Stamps } from "./stamps.ts";

/** The fingerprints of what one build answers to questions about its files, pages and output. */
export class Queries {
  readonly #build: Build;
  readonly #workings: Workings;
  readonly #stamps: Stamps;
  readonly #fingerprints = new Map<string, Fingerprint | undefined>();

  constructor(build: Build, stamps: Stamps) {
    this.#build = build;
    this.#workings = new Workings(build);
    this.#stamps = stamps;
  }

  fingerprintOf(kind: Query, name: string): Fingerprint | undefined {
    if (kind === "file" && !this.#workings.virtualFiles.has(name)) return this.#stamps.hash(name) ?? "";
    const key = kind + name;
    if (kind === "output" && !this.#workings.output.plan.early) return undefined;
    if (!this.#fingerprints.has(key)) this.#fingerprints.set(key, this.#find(kind, name));
    return this.#fingerprints.get(key);
  }

  #find(kind: Query, name: string): Fingerprint | undefined {
    const build = this.#build;
    const { files, settings } = build;
    switch (kind) {
      case "kind":
        return files.kind(name) ?? "";
      case "found":
        return files.find(name) ?? "";
      case "variable":
        // Hashed, since the record is saved and the value may be a secret.
        return hashOf(JSON.stringify([process.env[name]]));
      case "input":
        return name ? String(build.isInput(name)) : hashOf(build.inputFiles.join("\0"));
      case "entries": {
        const isOurs = (path: string): boolean => path === settings.output || path === ".cache";
        const entries = [...files.entries(name)];
        return hashOf(String(entries.filter(([each, type]) => type === "file" || !isOurs(files.path(name, each)))));
      }
      case "pages":
        return hashOf((name ? build.pagesOf(name) : this.#workings.pages).map(({ id }) => id).join("\0"));
      case "output": {
        // What pages emit is left out, since it hangs on which of them are skipped.
        const routed = this.#workings.output.plan.early;
        return hashOf(`${this.#workings.output.plan.pages.get(name)?.id} ${routed?.has(name)} ${routed?.get(name)}`);
      }
      default:
        return this.#workings.virtualFiles.has(name)
          ? fingerprintOf(this.#workings.virtualFiles.get(name))
          : this.#fingerprintOfCode(name);
    }
  }

  #fingerprintOfCode(path: string): Fingerprint | undefined {
    const { files } = this.#build;
    const code = codeOf(files.absolute(path));
    const hashes = code.files.map((file) => this.#stamps.hash(files.path(file)));
    return code.looksOutside ? undefined : hashOf(`${hashes} ${code.environment}`);
  }
}
