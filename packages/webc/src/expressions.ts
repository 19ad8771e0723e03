import { attempt, type Data, type Page, type Place, valueAt } from "@kit/core";
import type { Node } from "./library.ts";

const IS_CODE = /^(?::(?!:)|@(?:text|html|raw|attributes)$|webc:(?:if|elseif|for)$)/;
const PRINTS = /^(?::[^:@]|@(?:text|html|raw)$)/;
const DATE_CALL = /(?<![\w$.'"`])date\(/g;

/** A node in whose expressions `date(…)` calls the filter, though `date` alone is the page's data or a prop. */
export function withDateCalls(node: Node): Node {
  if (!node.attrs?.some(({ value }) => value.includes("date("))) return node;
  const call = '(typeof date === "function" ? date : webc.helpers.date)(';
  const attrs = node.attrs.map((each) =>
    IS_CODE.test(each.name) ? { ...each, value: each.value.replace(DATE_CALL, call) } : each,
  );
  return { ...node, attrs };
}

/**
 * Tells `missingValue` of the paths into the page's data that a node prints and that have no value. A component has
 * that data only as `$data`, and a node with a test or loop may never print.
 */
export function checkPrinted(node: Node, data: Data, page: Page, place: Place, inComponent: boolean): unknown {
  if (!node.attrs?.length || node.attrs.some(({ name }) => /^webc:(?:if|else|elseif|for)$/.test(name))) return;
  return attempt(() => {
    for (const { name, value } of node.attrs ?? []) {
      if (!PRINTS.test(name) || !/^\s*[\w$]+(?:\.[\w$]+)+\s*$/.test(value)) continue;
      if (inComponent && !value.includes("$data.")) continue;
      const path = value
        .trim()
        .replace(/^\$data\./, "")
        .split(".");
      const isMissing =
        (path[0] as string) in data && !isLoopName(path[0] as string, node) && valueAt(data, path) === undefined;
      if (isMissing) page.build.hooks.all("missingValue", path, place, page);
    }
  });
}

function isLoopName(name: string, { parentNode }: Node): boolean {
  if (!parentNode) return false;
  const names = parentNode.attrs?.find((each) => each.name === "webc:for")?.value.split(/ (?:of|in) /)[0];
  return Boolean(names?.split(/\W+/).includes(name)) || isLoopName(name, parentNode);
}
