import { randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { type Build, type Data, KitError, type Page, type Place, suggest } from "@kit/core";
import type { Program } from "acorn";
import type { Calls } from "./replay.ts";

const require = createRequire(import.meta.url);

/** The JavaScript that an engine made of a template. */
export interface Script {
  build: Build;
  engine: string;
  /** The body of a function, in which the page's data are variables. */
  code: string;
  /** The names of the function's parameters. */
  parameters: string[];
  /** Whether a variable that is not in the data is `undefined`, as opposed to an error. */
  lenient: boolean;
  /** Where a line of the code, counted from 1, came from. Code of the engine's own has a file and no line. */
  placeOf(line: number): Place;
}

/** Runs a template's code for a page, with the values of its parameters. `data` takes what the code assigns. */
type Run = (data: Data, page: Page, calls: Calls, ...args: unknown[]) => unknown;

/** Compiles a template's code so that it reads only the data that it comes to, and can call the site's functions. */
export function compileScript(script: Script): Run {
  const { build, engine, parameters, lenient, placeOf } = script;
  const all = build.functions.all(engine);
  const filename = `template-${randomUUID()}`;
  const body = `with ($scope) return function (${["$pick", ...parameters]}) {${withCalls(script)}\n}`;
  const open = compileFunction(body, ["$scope"], { filename });
  return (data, page, calls, ...args) => {
    const filters = calls.functions(page, data, engine);
    const scope = new Proxy(data, {
      has: (_, name) => name in data || name === "filters" || (lenient && !(name in globalThis)),
      get(_, name) {
        if (typeof name !== "string") return undefined;
        return name === "filters" && !(name in data) ? filters : data[name];
      },
    });
    const pick = (name: string, own: unknown): unknown => {
      if (typeof own !== "function" || own === (globalThis as Data)[name]) return filters[name];
      return own;
    };
    try {
      return open(scope)(pick, ...args);
    } catch (error) {
      const frames = String((error as Error | undefined)?.stack).matchAll(new RegExp(`${filename}:(\\d+)`, "g"));
      const place = Array.from(frames, ([, line]) => placeOf(Number(line))).find(({ line }) => line) ?? placeOf(0);
      const unknown = /^(\w+) is not (?:defined|a function)$/.exec(String((error as Error | undefined)?.message))?.[1];
      const hint =
        unknown &&
        suggest(
          unknown,
          [...Object.keys(data), ...Object.keys(all)].filter((each) => each !== unknown),
        );
      throw KitError.from(error, { code: "template-failed", hint, ...place });
    }
  };
}

/**
 * Only a name that is called is looked up among the functions. So `if (image)` asks about the page's data, even on a
 * site with an `image` shortcode.
 */
function withCalls(script: Script): string {
  const { code, build, engine } = script;
  const all = build.functions.all(engine);
  const callees: { start: number; end: number; name: string }[] = [];
  (require("acorn-walk") as typeof import("acorn-walk")).simple(parse(script), {
    CallExpression({ callee }) {
      if (callee.type === "Identifier" && Object.hasOwn(all, callee.name)) callees.push(callee);
    },
  });
  let rewritten = "";
  let position = 0;
  for (const { start, end, name } of callees.sort((a, b) => a.start - b.start)) {
    rewritten += `${code.slice(position, start)}$pick("${name}", typeof ${name} === "function" && ${name})`;
    position = end;
  }
  return rewritten + code.slice(position);
}

function parse({ code, placeOf }: Script): Program {
  try {
    const acorn = require("acorn") as typeof import("acorn");
    return acorn.parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true });
  } catch (error) {
    const { message, loc, pos } = error as Error & { loc: { line: number }; pos: number };
    const awaits = /\bawait\s*$/.test(code.slice(0, pos));
    const unclosed = code.slice(pos).trim() === "" ? "A brace or bracket is never closed." : undefined;
    const hint = awaits ? "Leave out await: Kit waits for filters and shortcodes itself." : unclosed;
    const reason = message.replace(/ \(\d+:\d+\)$/, "");
    throw new KitError("invalid-template", `This is not valid JavaScript: ${reason}.`, { ...placeOf(loc.line), hint });
  }
}
