export { parseCsv } from "./csv.ts";
export { parseDate } from "./dates.ts";
export { parseJson } from "./json.ts";
export { lineOfKey } from "./lines.ts";
export type { Parser, Reading } from "./reading.ts";
export { parseToml } from "./toml.ts";
export { parseYaml } from "./yaml.ts";
