import { type Frame, library, type Node } from "./library.ts";

/** What all compiled code can use. */
const SHARED = ["env", "context", "frame", "runtime"];

/**
 * Moves a template's inner generators, such as its macros, to its top level. V8 makes a new prototype each time that it
 * meets a `function*`, which is slow, and keeps all that the function can reach until the next full collection.
 */
export class Hoister {
  readonly declarations: string[] = [];
  /** The JavaScript variables that the code so far reads. */
  readonly reads: string[] = [];

  /** Call it before a generator is compiled. What it gives takes that code, and gives code to put in its place. */
  begin(frame: Frame | undefined): (generator: string) => string {
    const outer = new Set<unknown>();
    for (let each = frame; each; each = each.parent) for (const id of Object.values(each.variables)) outer.add(id);
    const first = this.reads.length;
    return (generator) => {
      const name = `hoisted_${this.declarations.length}`;
      const passed = [...SHARED, ...new Set(this.reads.slice(first).filter((id) => outer.has(id)))].join(", ");
      const head = "function* (";
      this.declarations.push(`function* ${name}(${passed}, ${generator.slice(head.length)}\n`);
      return `(...given) => ${name}(${passed}, ...given)`;
    };
  }
}

/** Whether a node is of one of these types, or has one in it. `findAll` misses the bodies of extensions and of `set`. */
export function holds(node: unknown, types: string[]): boolean {
  if (Array.isArray(node)) return node.some((each) => holds(each, types));
  if (!(node instanceof library.nodes.Node)) return false;
  return types.includes((node as Node).typename) || holds(Object.values(node), types);
}
