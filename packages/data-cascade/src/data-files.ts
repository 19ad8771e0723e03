import type { DataFormat } from "@kit/contracts";
import { after, type Build, type Data, explaining, KitError, type Maybe } from "@kit/core";
import { type Parser, parseCsv, parseJson, parseToml, parseYaml } from "@kit/formats";
import type { Rules } from "./rules.ts";

export type { DataFormat };

/** Kit's own formats, which read nothing but the text that they are given. */
const STANDARD = new WeakSet<DataFormat>();

/** The formats of a build by extension, weakest first. Scripts are not among them, and win over all. */
function formatsOf(build: Build): Record<string, DataFormat> {
  const { timeZone } = build.settings;
  const format = (parse: Parser): DataFormat => {
    const read: DataFormat = (text, file) => parse(text, { file, timeZone, warn: (warning) => build.warn(warning) });
    STANDARD.add(read);
    return read;
  };
  const [yaml, table] = [format(parseYaml), format(parseCsv)];
  const standard = { csv: table, tsv: table, toml: format(parseToml), yml: yaml, yaml, json: format(parseJson) };
  return build.value("the data formats", () => build.hooks.pipe("dataFormats", standard, build)).get();
}

/** The extensions of data files, weakest first. */
export function dataExtensions(build: Build, rules: Rules): string[] {
  return [...new Set([...Object.keys(formatsOf(build)), ...rules.scripts])];
}

/** What a data file holds. A script's function is called once in a build, with what `argument` gives. */
export function readDataFile(
  build: Build,
  file: string,
  extension: string,
  argument: () => Data,
  rules: Rules,
): unknown {
  const read = (): unknown => {
    const format = formatsOf(build)[extension];
    if (!format) return build.once(`the data in ${file}`, () => runScript(build, file, argument(), rules));
    if (!STANDARD.has(format)) build.recheck();
    if (typeof format === "function") return format(build.files.text(file), file);
    if (format.read === false) build.files.depend(file);
    return format.parse(format.read === false ? build.files.absolute(file) : build.files.text(file), file);
  };
  const explain = (error: unknown): KitError => KitError.from(error, { code: "data-failed", file });
  return build.keptData(`the data in ${file}`, () => explaining(read, explain));
}

function runScript(build: Build, file: string, argument: Data, rules: Rules): Maybe<unknown> {
  return after(rules.dataOfModule(build.files.import(file)), (value) =>
    typeof value === "function" ? value.call(build.functions.all("javascript"), argument) : value,
  );
}
