import { after, type Build, isPlainObject, KitError, type Plugin, readOptions } from "@kit/core";
import { compileComponent, compileTranslated } from "./guests.ts";
import type { LibraryName } from "./library.ts";
import { type Loaded, loadModule } from "./modules.ts";
import { placing } from "./placing.ts";
import { type Root, renderPage } from "./render.ts";
import { siteComponent } from "./stand-ins.ts";

export type {} from "@kit/contracts";
export { raw } from "./raw.ts";
export { useData, useFilters } from "./rendering.ts";

/** The props of the site's components, by their names. `kit types` fills it in. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be added to.
export interface SiteComponents {}

type ComponentProps = keyof SiteComponents extends never
  ? { is: string; [prop: string]: unknown }
  : { [Name in keyof SiteComponents]: { is: Name; children?: unknown } & SiteComponents[Name] }[keyof SiteComponents];

/** Renders the site's component that `is` names, in whatever language it is written. It needs @kit/components. */
// biome-ignore lint/suspicious/noExplicitAny: it must pass for a component of either library.
export const Component: (props: ComponentProps) => any = siteComponent("Component");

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
  const open = (file: string, build: Build): Loaded => {
    const loaded = loadModule(file, build, library);
    const { exports } = loaded;
    if (typeof exports.default === "function" && !exports.default.prototype?.render) return loaded;
    const hint = `Components that are not pages belong in ${build.settings.includes}.`;
    throw new KitError("invalid-template", "A page's or layout's default export must be a function component.", {
      file,
      hint,
    });
  };
  return {
    name: "jsx",
    tracked: true,
    setup(core) {
      core.addEngine("jsx", {
        extensions,
        read: false,
        values: "liquid",
        compile(_, { build, file }) {
          const loaded = open(file, build);
          return (data, page) => renderPage(loaded.exports.default as Root, loaded, data, page, library);
        },
      });
      core.on("compileComponent", (file, build) =>
        build.templates.match(file)?.[1] === "jsx" ? compileComponent(file, build, library) : undefined,
      );
      core.on("compileJsx", (code, template) => compileTranslated(code, template, library));
      core.on("load", (source, build) => {
        if (source.engine !== "jsx") return;
        const { data: exported = {} } = open(source.path, build).exports;
        if (typeof exported === "function") build.alwaysRun("its data is a function");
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
