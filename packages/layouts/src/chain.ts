import { posix } from "node:path";
import { type Build, KitError, type Place, type Source, suggest } from "@kit/core";

/** The layout of a name, then that layout's own, and so on. */
export function chainOf(name: string, build: Build): Source[] {
  const follow = (): Source[] => {
    const chain = [build.load(find(name, build, () => ({})))];
    for (const { path, data } of chain) {
      if (!data.layout) break;
      const place = (): Place => ({ file: path, line: lineOfLayout(path, build) });
      const next = find(String(data.layout), build, place);
      const paths = chain.map((each) => each.path);
      if (paths.includes(next)) {
        const cycle = [...paths.slice(paths.indexOf(next)), next].join(" → ");
        throw new KitError("layout-cycle", `These layouts wrap each other without end: ${cycle}`, place());
      }
      chain.push(build.load(next));
    }
    return chain;
  };
  return build.value(`the layout ${name}`, follow).get();
}

function find(name: string, build: Build, place: () => Place): string {
  const { files, settings, templates, hooks } = build;
  const written = (hooks.first("layoutAlias", name) as string | undefined) ?? name;
  const path = files.path(settings.layouts, written.replace(/^\/+/, ""));
  const found = files.firstFile(["", ...templates.extensions].map((extension) => path + extension));
  if (found && templates.match(found)) return found;
  const names = files.walk(settings.layouts).map((each) => files.inside(settings.layouts, each) as string);
  const foreign = found ?? names.find((each) => each.replace(/\.\w+$/, "") === written && !templates.match(each));
  if (foreign) {
    const file = found ?? files.path(settings.layouts, foreign);
    const hint = hintForLanguage(posix.extname(file).slice(1), build);
    throw new KitError("unknown-engine", `No template engine takes the layout ${file}.`, { ...place(), hint });
  }
  const elsewhere = names.find((each) => `/${each}`.includes(`/${written}`));
  const hint = elsewhere
    ? `Did you mean "${elsewhere}"?`
    : suggest(
        written,
        names.flatMap((each) => [each, each.replace(/\.\w+$/, "")]),
      );
  throw new KitError("layout-not-found", `There is no layout "${written}" in ${settings.layouts}.`, {
    ...place(),
    hint,
  });
}

/** The core names the plugin for a language when it is asked for one that the site lacks. */
function hintForLanguage(extension: string, { templates }: Build): string {
  try {
    templates.engine(extension);
  } catch (error) {
    const { hint } = KitError.from(error).details;
    if (hint?.includes("core.use")) return hint;
  }
  return "Install the plugin for its language and add it with core.use().";
}

function lineOfLayout(path: string, { files }: Build): number | undefined {
  return (
    files
      .text(path)
      .split("\n")
      .findIndex((line) => /^(?!\s*(?:#|\/\/)).*\blayout["']?\s*[:=]/.test(line)) + 1 || undefined
  );
}
