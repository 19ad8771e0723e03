import { isScript } from "./code.ts";
import { EACH } from "./site-data.ts";

/** A path into a page's data, as a template's text has it. */
export interface WrittenPath {
  /** From the page's data, with the template's own variables resolved. */
  path: string[];
  /** Where each key stands in the text. Keys that a variable stands for have no place. */
  offsets: (number | undefined)[];
  /** Whether its first key is surely one of the page's data, and not a variable of the template's own. */
  isRooted: boolean;
  /** Whether it is surely a mistake if it has no value. Otherwise it is one only if it is a slip for another. */
  isSure: boolean;
  /** Whether its start is surely what `path` says, as no filter has changed the items of a loop. */
  isExact?: boolean;
}

/** What a file is given. A component has props of its own, and computed data has a function for each key. */
export type Role = "page" | "component" | "computed";

/** From `offset` on, `name` stands for a path. */
interface Variable {
  name: string;
  offset: number;
  path: string[];
  isSure: boolean;
}

const NAME = String.raw`[A-Za-z_$][\w$]*`;
const KEY = String.raw`(?:\??\.${NAME}|\[(?:\d+|"[\w -]+"|'[\w -]+')\])`;
const CHAIN = `${NAME}${KEY}*`;
const CHAINS = new RegExp(String.raw`(?<![\w$./'-]|(?<!=)")(use(?:Locale|Data)\(\)\.)?(${CHAIN})`, "g");
const LOOP = new RegExp(
  String.raw`\b(?:for|each)\b[\s(="]*(?:const |let |var )?(?<name>${NAME}) (?:in|of) (?<list>${CHAIN})(?<rest>.*?)(?:%[}>]|[)"\n])`,
  "g",
);
const CALLBACK = new RegExp(
  String.raw`(?<![\w$.])(?<list>${CHAIN})\.(?:map|forEach|filter|find)\(\s*\(?(?<name>${NAME})`,
  "g",
);
/** What may follow a list in a loop, and leaves its items as they are. */
const SAME_ITEMS = /^(?:\s*\|\s*reverse|\s+reversed|\s+(?:limit|offset):\s*\w+)*[\s-]*$/;

/** What a function's first parameter follows, where that is the page's data. */
const TAKES_DATA: Record<Role, string> = {
  page: String.raw`(?:export default|module\.exports =|(?<![\w$.])render(?=\s*\([^()]*\)\s*\{))\s*(?:async )?(?:function ?\w*)?\s*\(`,
  computed: String.raw`[\w"']\s*:\s*(?:async )?(?:function ?)?\(`,
  component: "(?!)",
};

/** The paths that a template's code names. This reads text and not meaning, so each says how far it can be trusted. */
export function* pathsIn(code: string, file: string, role: Role): Generator<WrittenPath> {
  const inScript = isScript(file);
  const variables = variablesIn(code, inScript ? role : "component");
  for (const { 0: whole, 1: hook, 2: chain = "", index } of code.matchAll(CHAINS)) {
    const end = index + whole.length;
    const keys = keysOf(chain, end - chain.length);
    if (/^(?:\(|-\w)/.test(code.slice(end, end + 2))) keys.pop();
    const names = keys.map(({ key }) => key);
    const offsets = keys.map(({ offset }) => offset);
    const variable = hook ? undefined : variables.findLast(({ name, offset }) => name === names[0] && offset <= index);
    const printed = (): boolean => isPrinted(code.slice(Math.max(0, index - 12), index), code.slice(end, end + 40));
    if (variable && keys.length > 1) {
      const path = [...variable.path, ...names.slice(1)];
      const isSure = (variable.isSure && printed()) || (path[0] === "collections" && path.length === 2);
      const isRooted = variable.path.length === 0;
      yield {
        path,
        offsets: [...variable.path.map(() => undefined), ...offsets.slice(1)],
        isRooted,
        isSure,
        isExact: variable.isSure,
      };
    } else if (hook?.startsWith("useData") && keys.length > 0) {
      yield { path: names, offsets, isRooted: true, isSure: printed() };
    } else if (keys.length > 1) {
      yield { path: names, offsets, isRooted: false, isSure: names[0] === "collections" && !inScript };
    } else if (keys.length === 1 && !variable && role === "page" && file.endsWith(".webc") && printed()) {
      yield { path: names, offsets, isRooted: true, isSure: false };
    }
    // Whatever `post` is, `post.data.title` is most likely the data of a page.
    if (names[1] === "data" && keys.length > 2) {
      yield { path: names.slice(2), offsets: offsets.slice(2), isRooted: true, isSure: false };
    }
  }
  if (inScript) yield* destructuredIn(code, role);
}

/** The variables of loops, and the parameters that hold the page's data, in the order of the text. */
function variablesIn(code: string, role: Role): Variable[] {
  const variables: Variable[] = [{ name: "$data", offset: 0, path: [], isSure: true }];
  for (const { 1: name = "", index } of code.matchAll(new RegExp(String.raw`${TAKES_DATA[role]}\s*(${NAME})`, "g"))) {
    // Another function may have a parameter of the same name.
    const declared = code.match(
      new RegExp(String.raw`\(\s*${name.replaceAll("$", "\\$")}\b[^().]*\)\s*(?:=>|\{)`, "g"),
    );
    if (role === "computed" || (declared?.length ?? 0) < 2)
      variables.push({ name, offset: index, path: [], isSure: role === "page" || name === "data" });
  }
  const loops = [...code.matchAll(LOOP), ...code.matchAll(CALLBACK)].sort((a, b) => a.index - b.index);
  for (const { 0: whole, groups: { name = "", list = "", rest = "" } = {}, index } of loops) {
    const [root = "", ...keys] = keysOf(list).map(({ key }) => key);
    const outer = variables.findLast((each) => each.name === root && each.offset <= index);
    const isSure = (outer?.isSure ?? root === "collections") && SAME_ITEMS.test(rest);
    variables.push({ name, offset: index + whole.length, path: [...(outer?.path ?? [root]), ...keys, EACH], isSure });
  }
  return variables.sort((a, b) => a.offset - b.offset);
}

/** The keys that a script takes out of the page's data by name. */
function* destructuredIn(code: string, role: Role): Generator<WrittenPath> {
  const source = role === "component" ? String.raw`useData\(\)` : String.raw`data|useData\(\)`;
  const pattern = String.raw`${TAKES_DATA[role]}\s*\{([^{}]*)\}|\{([^{}]*)\}\s*=\s*(?:${source})\s*[;\n]`;
  for (const match of code.matchAll(new RegExp(pattern, "dg"))) {
    const group = match[1] === undefined ? 2 : 1;
    const from = match.indices?.[group]?.[0] ?? 0;
    for (const { 0: whole, 1: key = "", index } of (match[group] ?? "").matchAll(/(?:^|,)\s*([\w$]+)/g)) {
      yield { path: [key], offsets: [from + index + whole.length - key.length], isRooted: true, isSure: false };
    }
  }
}

/** Whether what stands between these two texts is printed as it is, with no default. */
function isPrinted(before: string, after: string): boolean {
  const opens = /(?:\{\{-?|\$\{|#\{|[>\s]\{|<%[=-]|@(?:text|html|raw)=")\s*$/;
  return opens.test(before) && /^\s*(?:\|\s*(?:safe|escape|url)\s*)?-?(?:\}|%>|")/.test(after);
}

function keysOf(chain: string, from = 0): { key: string; offset: number }[] {
  return Array.from(chain.matchAll(/[\w$][\w$ -]*/g), ({ 0: key, index }) => ({ key, offset: from + index }));
}
