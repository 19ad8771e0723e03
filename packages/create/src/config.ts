/** The usual start of a config's function, with its parameter, where its body starts on the next line. */
const OPENING = /^export default (?:async )?(?:function ?\w*)?\((\w+)(?:: [^(),]+)?\)(?:: [^{=]+)? (?:=> )?\{(\r?\n)/gm;

/** The options that a plugin cannot do without. */
const REQUIRED: Record<string, string> = { "locale-yaml": '{ locales: ["en"] }' };

const variableFor = (name: string): string => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

export function linesFor(name: string, core: string): [string, string] {
  const variable = variableFor(name);
  return [`import ${variable} from "@kit/${name}";`, `${core}.use(${variable}(${REQUIRED[name] ?? ""}));`];
}

/** A whole config that uses one plugin. */
export function configWith(name: string): string {
  const [importLine, useLine] = linesFor(name, "core");
  return typed(`${importLine}\n\nexport default function (core) {\n  ${useLine}\n}\n`);
}

/** A config with a plugin added, or nothing if it is not of the usual shape or uses the plugin's name for something. */
export function withPlugin(config: string, name: string): string | undefined {
  const [opening, second] = config.matchAll(OPENING);
  const code = config.replace(/"[^"\n]*"|'[^'\n]*'|\/\/.*/g, "");
  if (!opening || second || new RegExp(`(?<![.\\w$])${variableFor(name)}\\b(?!:)`).test(code)) return undefined;
  const [head, core = "", newline] = opening;
  const [importLine, useLine] = linesFor(name, core);
  const start = opening.index + head.length;
  const [top, body] = [config.slice(0, start), config.slice(start)];
  const indent = /^\s*?^([ \t]+)\S/m.exec(body)?.[1] ?? "  ";
  // The order of plugins does not matter, so any line of the function's own will do.
  const own = body.slice(0, Math.max(0, body.search(/^\}/m)));
  const use = endOfLast(own, new RegExp(`^${indent}${core}\\.use\\(.*\\);\\r?\\n`, "gm")) ?? 0;
  const imported = endOfLast(top, /^import .* from ["']@kit\/.*\r?\n/gm) ?? /^(?:\/\/.*\r?\n)*/.exec(top)?.[0].length;
  return [
    top.slice(0, imported),
    importLine + newline,
    top.slice(imported) + body.slice(0, use),
    indent + useLine + newline,
    body.slice(use),
  ].join("");
}

function endOfLast(text: string, pattern: RegExp): number | undefined {
  const last = [...text.matchAll(pattern)].at(-1);
  return last && last.index + last[0].length;
}

/** A config whose parameter has a type, so that editors complete and check what it calls. */
export function typed(config: string): string {
  if (config.includes('import("@kit/core")')) return config;
  return config.replace(OPENING, (head, core) => `/** @param {import("@kit/core").Core} ${core} */\n${head}`);
}
