import { after, type Build, type Data, explaining, KitError, type Maybe } from "@kit/core";
import { type Parser, parseCsv, parseJson, parseToml, parseYaml } from "@kit/formats";

/** Turns a data file into data: from its text, or with `read: false` from its absolute path. */
export type DataFormat =
  ((text: string, file: string) => unknown) | { read?: boolean; parse(textOrPath: string, file: string): unknown };

export const SCRIPTS = ["js", "cjs", "mjs", "ts", "cts", "mts"];

/** The formats of a build by extension, weakest first. Scripts are not among them, and win over all. */
function formatsOf(build: Build): Record<string, DataFormat> {
  const { timeZone } = build.settings;
  const format = (parse: Parser): DataFormat => {
    return (text, file) => parse(text, { file, timeZone });
  };
  const [yaml, table] = [format(parseYaml), format(parseCsv)];
  const standard = { csv: table, tsv: table, toml: format(parseToml), yml: yaml, yaml, json: format(parseJson) };
  return build.value("the data formats", () => build.hooks.pipe("dataFormats", standard, build)).get();
}

/** The extensions of data files, weakest first. */
export function dataExtensions(build: Build, compatible = false): string[] {
  return [...new Set([...Object.keys(formatsOf(build)), ...(compatible ? ["mjs", "cjs", "js"] : SCRIPTS)])];
}

/** What a data file holds. A script's function is called once in a build, with `argument`. */
export function readDataFile(
  build: Build,
  file: string,
  extension: string,
  argument: Data,
  compatible = false,
): unknown {
  const read = (): unknown => {
    const format = formatsOf(build)[extension];
    if (!format) return runScript(build, file, argument, compatible);
    if (typeof format === "function") return format(build.files.text(file), file);
    return format.parse(format.read === false ? build.files.absolute(file) : build.files.text(file), file);
  };
  const explain = (error: unknown): KitError => KitError.from(error, { code: "data-failed", file });
  return build.value(`the data in ${file}`, () => explaining(read, explain)).get();
}

function runScript(build: Build, file: string, argument: Data, compatible: boolean): Maybe<unknown> {
  const exports = build.files.import(file);
  const exported = "default" in exports && !(compatible && hasOwnNames(exports)) ? exports.default : { ...exports };
  return after(exported, (value) =>
    typeof value === "function" ? value.call(build.functions.all("javascript"), argument) : value,
  );
}

/** Whether a module has named exports, beside those that Node repeats from a CommonJS file's object. */
function hasOwnNames({ default: main, "module.exports": _, __esModule, ...named }: Data): boolean {
  return Object.entries(named).some(([name, value]) => (main as Data | undefined)?.[name] !== value);
}
