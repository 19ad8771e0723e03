import {
  after,
  type Build,
  type Data,
  explaining,
  isPlainObject,
  KitError,
  type Maybe,
  type Plugin,
  readOptions,
} from "@kit/core";
import type { LibraryName } from "./library.ts";
import { loadModule } from "./modules.ts";
import { type Component, renderPage } from "./render.ts";

export { raw } from "./raw.ts";
export { useData, useFilters } from "./rendering.ts";

export interface Options {
  /** What renders the components. Default: the one that the site has installed. */
  library?: LibraryName;
  /** The endings that make a file a template. */
  extensions?: string[];
}

const defaults = {
  library: undefined as LibraryName | undefined,
  extensions: ["", "kit.", "11ty."].flatMap((mark) => [`${mark}jsx`, `${mark}tsx`]),
};

/** Renders `.jsx` and `.tsx` pages and layouts to static HTML, with the site's own React or Preact. */
export default function jsx(given: Options = {}): Plugin {
  const { library, extensions } = readOptions("jsx", defaults, given);
  if (library !== undefined && library !== "react" && library !== "preact") {
    throw new KitError("invalid-option", `"library" must be "react" or "preact", not "${library}".`);
  }
  const open = (file: string, build: Build): Data => {
    const exports = loadModule(file, build, library);
    if (typeof exports.default === "function" && !exports.default.prototype?.render) return exports;
    const hint = `Components that are not pages belong in ${build.settings.includes}.`;
    throw new KitError("invalid-template", "A page's or layout's default export must be a function component.", {
      file,
      hint,
    });
  };
  return {
    name: "jsx",
    setup(core) {
      core.addEngine("jsx", {
        extensions,
        read: false,
        values: "liquid",
        compile(_, { build, file }) {
          const component = open(file, build).default as Component;
          return (data, page) => placing(file, build, () => renderPage(component, data, page, library));
        },
      });
      core.on("load", (source, build) => {
        if (source.engine !== "jsx") return;
        const { data: exported = {} } = open(source.path, build);
        const found = placing(source.path, build, () => (typeof exported === "function" ? exported() : exported));
        return after(found, (data) => {
          if (!isPlainObject(data)) {
            throw new KitError("invalid-data", "A template's data must be an object.", { file: source.path });
          }
          source.data = { ...source.data, ...data };
        });
      });
    },
  };
}

/** A filter's failure is placed at the component that called it. The core places other errors by their stacks. */
function placing<T>(file: string, build: Build, work: () => Maybe<T>): Maybe<T> {
  return explaining(work, (error) => {
    const [, caller, line] =
      (error instanceof KitError && /(?:\(|at )([^(\n]+\.[jt]sx):(\d+)/.exec(`${error.stack}`)) || [];
    const place = caller ? { file: build.files.path(caller), line: Number(line) } : { file };
    return KitError.from(error, { code: "template-failed", ...place });
  });
}
