import { posix } from "node:path";
import { localeOf } from "@kit/contracts/locale";
import { after, type Build, type Data, explaining, KitError, type Maybe, type Origin, type Page } from "@kit/core";
import { SCRIPTS } from "./rules.ts";

/** Finds and runs the `_data/index.js` beside pages, whose result is their `model`. */
export class Models {
  readonly #build: Build;

  constructor(build: Build) {
    this.#build = build;
  }

  /** The script that is the model of the pages in a folder, if there is one. */
  fileIn(folder: string): string | undefined {
    return this.#build.kept(`the model of ${folder}`, () => {
      const { files } = this.#build;
      const home = posix.join(folder, "_data");
      const candidates = files.kind(home) === "folder" ? SCRIPTS.map((extension) => `${home}/index.${extension}`) : [];
      return candidates.find((file) => files.kind(file) === "file");
    });
  }

  /** Whether a file lies in a model's folder, where it is the model's to read and no page. */
  holds(path: string): boolean {
    const at = path.lastIndexOf("/_data/");
    return at >= 0 && this.fileIn(path.slice(0, at)) !== undefined;
  }

  /** Gives a page its folder's model, which runs when a page of its locale first reads it. */
  addTo(data: Data, page: Page): void {
    const file = this.#fileOf(page);
    if (!file) return;
    const locale = localeOf(data);
    const name = `the model in ${file}${locale ? ` (${locale})` : ""}`;
    Object.defineProperty(data, "model", {
      enumerable: true,
      configurable: true,
      get: () => this.#build.keptData(name, () => this.#run(file, locale)),
    });
  }

  /** The model's file, for a path of keys that leads into it. */
  originsOf(page: Page, [root, ...keys]: string[]): Origin[] {
    const file = root === "model" && this.#fileOf(page);
    if (!file) return [];
    return [
      {
        kind: "folder model",
        file,
        // Whoever wants only the place must not have to wait for the model.
        get value() {
          return keys.reduce((found, key) => (found as Data | undefined)?.[key], page.data.model);
        },
      },
    ];
  }

  /** A `model` in a page's own front matter is the stronger. */
  #fileOf({ source }: Page): string | undefined {
    return source.data.model === undefined ? this.fileIn(posix.dirname(source.path)) : undefined;
  }

  #run(file: string, locale: string | undefined): Maybe<unknown> {
    const { files, functions } = this.#build;
    this.#build.alwaysRun("a model may read anything");
    const exports = files.import(file);
    const call = (model: unknown): unknown =>
      typeof model === "function"
        ? model.call(functions.all("javascript"), files.absolute(posix.dirname(file)), locale)
        : model;
    return explaining(
      () => after("default" in exports ? exports.default : { ...exports }, call),
      (error) => KitError.from(error, { code: "model-failed", file }),
    );
  }
}
