import { dirname } from "node:path";
import type { OnLoadResult } from "esbuild";
import type { Bundler } from "../esbuild.ts";
import type { Job } from "../job.ts";
import { scopeClasses } from "./lightning.ts";
import { cssOf } from "./load.ts";

/** Marks the import by which a CSS module's script brings in its styles. */
const STYLES = "?scoped";

/**
 * Teaches esbuild CSS modules. Its own names for classes are unique only within one run, and a page may have scripts
 * from several.
 */
export function loadCssModules(job: Job): (bundler: Bundler) => void {
  return (bundler) => {
    bundler.onLoad(
      { filter: /\.module\.(p?css|s[ac]ss)$/, namespace: "file" },
      async ({ path, suffix }): Promise<OnLoadResult> => {
        const { css, exports } = scopeClasses(job, await cssOf(job, path));
        if (suffix === STYLES) return { contents: css, loader: "css" };
        // Lightning CSS gives them in no fixed order, and the script's hash must not change.
        const classes = Object.entries(exports).sort(([a], [b]) => Number(a > b) - Number(a < b));
        const others = classes.flatMap(([, { composes }]) =>
          composes.flatMap((each) => (each.type === "dependency" ? each.specifier : [])),
        );
        const members = classes.map(([key, { name, composes }]): [string, string] => {
          const parts = composes.map((each) =>
            each.type === "dependency"
              ? `other${others.indexOf(each.specifier)}[${JSON.stringify(each.name)}]`
              : JSON.stringify(each.name),
          );
          return [JSON.stringify(key), [JSON.stringify(name), ...parts].join(' + " " + ')];
        });
        const lines = [
          ...others.map((other, index) => `import other${index} from ${JSON.stringify(other)};`),
          `import ${JSON.stringify(path + STYLES)};`,
          ...members.map(
            ([key, value], index) =>
              `const name${index} = ${value};${key === '"default"' ? "" : ` export { name${index} as ${key} };`}`,
          ),
          `export default { ${members.map(([key], index) => `${key}: name${index}`)} };`,
        ];
        return { contents: lines.join("\n"), loader: "js", resolveDir: dirname(path) };
      },
    );
  };
}
