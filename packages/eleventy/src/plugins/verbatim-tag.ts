import { Value } from "@kit/core";
import type { Callback, Loose } from "../library.ts";

/**
 * A paired tag of Nunjucks that hands `run` its body as typed. Unlike Kit's own, and as in Eleventy, it need not be
 * closed, and the options that trim white space around tags pass its end over.
 */
export function verbatimTag(nunjucks: Loose, name: string, run: Callback): object {
  const marks = new RegExp(String.raw`\{%-?\s*(end)?${name}\s*-?%\}`, "g");
  const extension = {
    tags: [name],
    parse(parser: Loose, nodes: Loose): unknown {
      const { lineno, colno } = parser.nextToken();
      const args = parser.parseSignature(true, true);
      parser.advanceAfterBlockEnd(name);
      const rest: string = parser.tokens.str.slice(parser.tokens.index);
      let [depth, end, next] = [1, 0, 0];
      for (const { 0: mark, 1: closes, index } of rest.matchAll(marks)) {
        depth += closes ? -1 : 1;
        next = index + mark.length;
        end = depth === 0 ? index : next;
        if (depth === 0) break;
      }
      parser.tokens.forwardN(next);
      args.children.unshift(...[depth === 0, rest.slice(0, end)].map((each) => new nodes.Literal(lineno, colno, each)));
      return Object.assign(new nodes.CallExtensionAsync(extension, "run", args), { lineno, colno });
    },
    run(scope: Loose, closed: boolean, ...args: Loose[]): Promise<void> {
      const done = args.pop();
      const message = `As in Eleventy, a "${name}" is built although it is never closed.`;
      if (!closed)
        Value.current?.page?.build.warn({ code: "unclosed-tag", message, hint: `End it with {% end${name} %}.` });
      const text = Promise.resolve(run.apply(scope.self ?? scope, args));
      return text.then((result) => done(null, new nunjucks.runtime.SafeString(String(result ?? ""))), done);
    },
  };
  return extension;
}
