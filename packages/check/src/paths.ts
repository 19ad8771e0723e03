import { EACH } from "./site-data.ts";
import { isScript } from "./sources.ts";

/** A path into a page's data, as a template's text has it. */
export interface WrittenPath {
  /** From the page's data, with the template's own variables resolved. */
  path: string[];
  /** Where each key stands in the text. Keys that a variable stands for have no place. */
  offsets: (number | undefined)[];
}

const NAME = String.raw`[A-Za-z_$][\w$]*`;
const KEY = String.raw`(?:\??\.${NAME}|\[(?:\d+|"[\w -]+"|'[\w -]+')\])`;
const CHAIN = `${NAME}${KEY}*`;
const CHAINS = new RegExp(String.raw`(?<![\w$./"'-])(?:use(?:Locale|Data)\(\)\.)?(${CHAIN})`, "g");
const LOOP = new RegExp(String.raw`\b(?:for|each)\b[\s(="]*(?:const |let |var )?(${NAME}) (?:in|of) (${CHAIN})`, "g");
const CALLBACK = new RegExp(String.raw`(${CHAIN})\.(?:map|forEach|filter|find)\(\s*\(?(${NAME})`, "g");
/** The keys that a script takes out of the page's data by name. */
const DESTRUCTURED =
  /(?:export default (?:async )?(?:function ?\w*)?|\brender)\s*\(\s*\{([^{}]*)\}|\{([^{}]*)\}\s*=\s*(?:data|props|useData\(\))\s*[;\n]/dg;

/** The paths that a template's code names. This reads text and not meaning, so only a sure slip in one is a finding. */
export function* pathsIn(code: string, file: string): Generator<WrittenPath> {
  const variables = new Map<string, string[]>(isScript(file) ? ["data", "props"].map((name) => [name, []]) : []);
  variables.set("$data", []);
  const resolved = ([root = "", ...keys]: string[]): string[] => [...(variables.get(root) ?? [root]), ...keys];
  const loops = [
    ...Array.from(code.matchAll(LOOP), ([, name = "", list = ""]) => ({ name, list })),
    ...Array.from(code.matchAll(CALLBACK), ([, list = "", name = ""]) => ({ name, list })),
  ];
  for (const { name, list } of loops) {
    const isOneList = loops.every((other) => other.name !== name || other.list === list);
    const keys = keysOf(list).map(({ key }) => key);
    variables.set(name, isOneList ? [...resolved(keys), EACH] : [EACH]);
  }
  for (const { 0: whole, 1: chain = "", index } of code.matchAll(CHAINS)) {
    const keys = keysOf(chain, index + whole.length - chain.length);
    if (/^[(-]/.test(code.charAt(index + whole.length))) keys.pop();
    if (keys.length < 2) continue;
    // Whatever `post` is, `post.data.title` is most likely the data of a page.
    const data = keys.findIndex(({ key }, at) => key === "data" && at === 1);
    const above = variables.get(keys[0]?.key as string);
    const own = keys.slice(above ? 1 : data + 1);
    const start = above ?? [];
    yield {
      path: [...start, ...own.map(({ key }) => key)],
      offsets: [...start.map(() => undefined), ...own.map(({ offset }) => offset)],
    };
  }
  for (const match of isScript(file) ? code.matchAll(DESTRUCTURED) : []) {
    const group = match[1] === undefined ? 2 : 1;
    const from = match.indices?.[group]?.[0] ?? 0;
    for (const { 0: whole, 1: key = "", index } of (match[group] ?? "").matchAll(/(?:^|,)\s*([\w$]+)/g)) {
      yield { path: [key], offsets: [from + index + whole.length - key.length] };
    }
  }
}

function keysOf(chain: string, from = 0): { key: string; offset: number }[] {
  return Array.from(chain.matchAll(/[\w$][\w$ -]*/g), ({ 0: key, index }) => ({ key, offset: from + index }));
}
