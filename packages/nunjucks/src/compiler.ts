import type { Place } from "@kit/core";
import { Hoister, holds } from "./hoisting.ts";
import { type Frame, library, type Node } from "./library.ts";
import { pathOf, subjectOf } from "./printed.ts";

const json = JSON.stringify;

/**
 * Nunjucks compiles to callbacks, which cannot wait inside a macro, a `set` block or a loop. This compiler keeps its
 * expressions, scopes and loops, but makes generators, which can wait anywhere and cost little when nothing does.
 * The code calls a `Run` as `runtime`, and tells it the place of each step that can fail.
 */
export class GeneratorCompiler extends library.compiler.Compiler {
  readonly places: Place[] = [];
  readonly #file: string;
  readonly #firstLine: number;
  /** The expressions that are to tell `missingValue` when they have none, if anyone listens. */
  readonly #watched: Set<Node | undefined> | undefined;
  #block: string | undefined;
  #callsSuper = false;
  #hoister: Hoister | undefined;

  constructor(file: string, firstLine: number, throwOnUndefined?: boolean, watches = false) {
    super(file, throwOnUndefined);
    this.#file = file;
    this.#firstLine = firstLine;
    this.#watched = watches ? new Set() : undefined;
  }

  compileRoot(node: Node): void {
    this.buffer = "output";
    // The body of a `call` sees the variables of a macro in the same file, through the `frame` that both close over.
    if (!holds(node, ["Caller"])) this.#hoister = new Hoister();
    this._emit("const blocks = {};\nfunction* root(env, context, frame, runtime) { var output = '', parent = null;\n");
    const frame = new library.runtime.Frame();
    for (const child of node.children) this.compile(child, frame);
    this._emit("return parent ? yield* runtime.enter(parent, context, frame) : output; }\n");
    this.inBlock = true;
    const named = new Set<string>();
    for (const block of node.findAll(library.nodes.Block)) {
      this.#block = block.name.value;
      if (named.has(this.#block)) this.fail(`two blocks are called "${this.#block}"`, block.lineno, block.colno);
      named.add(this.#block);
      this._emit(
        `blocks[${json(this.#block)}] = function* (env, context, frame, runtime) { var output = ''; frame = frame.push(true);\n`,
      );
      this.#compileBlockBody(block.body, this.#block);
      this._emit("return output; };\n");
    }
    this._emit(`${this.#hoister?.declarations.join("") ?? ""}return { root, blocks };`);
  }

  /** Nunjucks renders `super()` once, before the rest of its block, which can then use what that imports. */
  #compileBlockBody(body: Node, name: string): void {
    const start = this.codebuf.length;
    this.#callsSuper = false;
    this.compile(body, new library.runtime.Frame());
    if (!this.#callsSuper) return;
    const first = `const inherited = yield* runtime.parentBlock(context, frame, ${json(name)}, blocks[${json(name)}]);\n`;
    this.codebuf.splice(start, 0, first);
  }

  override compileOutput(node: Node, frame: Frame): void {
    for (const child of node.children) this.#watched?.add(subjectOf(child));
    super.compileOutput(node, frame);
  }

  override compileFor(node: Node, frame: Frame): void {
    if (!node.else_) this.#watched?.add(subjectOf(node.arr));
    super.compileFor(node, frame);
  }

  override compile(node: Node, frame?: Frame): void {
    const path = this.#watched?.has(node) ? pathOf(node) : undefined;
    const isWatched = path !== undefined && !frame?.lookup(path[0] as string);
    if (isWatched) this._emit(`runtime.printed(${this.#place(node)}, context, frame, ${json(path)}, `);
    super.compile(node, frame);
    if (isWatched) this._emit(")");
  }

  override compileSymbol(node: Node, frame: Frame): void {
    const id = frame.lookup(node.value) as string | undefined;
    if (id) this.#hoister?.reads.push(id);
    if (id) super.compileSymbol(node, frame);
    else this.#call("variable", node, frame, "context", "frame", json(node.value));
  }

  override compileIs(node: Node, frame: Frame): void {
    this._emit(`(runtime.at = ${this.#place(node)}, `);
    super.compileIs(node, frame);
    this._emit(")");
  }

  compileLookupVal(node: Node, frame: Frame): void {
    this.#call("member", node, frame, node.target, node.val);
  }

  compileFilter(node: Node, frame: Frame): void {
    this.#call("filter", node, frame, "context", json(node.name.value), node.args.children);
  }

  compileFunCall(node: Node, frame: Frame): void {
    if (this.#block && node.name.typename === "Symbol" && node.name.value === "super") {
      this.#callsSuper = true;
      this._emit(`(inherited ?? runtime.noParentBlock(${this.#place(node)}, ${json(this.#block)}))`);
    } else
      this.#call("invoke", node, frame, "context", node.name, json(this._getNodeName(node.name)), node.args.children);
  }

  compileCallExtension(node: Node, frame: Frame, withCallback = false): void {
    const bodies = node.contentArgs.map((body) => () => (body ? this.#generator(body, frame) : this._emit("null")));
    this._emit(`${this.buffer} += runtime.suppressValue(`);
    this.#call(
      "extension",
      node,
      frame,
      "context",
      json(node.extName),
      json(node.prop),
      node.args?.children ?? [],
      bodies,
      `${withCallback}`,
    );
    this._emit(`, ${node.autoescape !== false} && env.opts.autoescape);\n`);
  }

  compileCallExtensionAsync(node: Node, frame: Frame): void {
    this.compileCallExtension(node, frame, true);
  }

  /** Nunjucks sets each of these by a dotted name, which it splits again in every turn of the loop. */
  _emitLoopBindings(_node: Node, _items: string, index: string, length: string): void {
    this._emit(`runtime.turn(frame, ${index}, ${length});\n`);
  }

  compileAsyncEach(node: Node, frame: Frame): void {
    this.compileFor(node, frame);
  }

  compileAsyncAll(node: Node, frame: Frame): void {
    this.compileFor(node, frame);
  }

  compileCapture(node: Node, frame: Frame): void {
    this._emit("(yield* (");
    this.#generator(node.body, frame);
    this._emit(")())");
  }

  override _compileMacro(node: Node, frame?: Frame): string {
    const start = this.codebuf.length;
    const hoist = holds(node, ["Block", "Extends"]) ? undefined : this.#hoister?.begin(frame);
    const name = super._compileMacro(node, frame);
    const head = this.codebuf.findIndex((code, index) => index >= start && code.startsWith("function ("));
    const generator = this.codebuf.splice(head).join("").replace("function", "function*").slice(0, -");\n".length);
    this._emit(`${hoist && !this.#callsSuper ? hoist(generator) : generator});\n`);
    return name;
  }

  compileBlock(node: Node): void {
    const render = `${this.buffer} += yield* context.getBlock(${json(node.name.value)})(env, context, frame, runtime);\n`;
    this._emit(this.inBlock ? render : `if (!parent) ${render}`);
  }

  compileExtends(node: Node, frame: Frame): void {
    this._emit("parent = ");
    this.#template(node, frame);
    this._emit(";\ncontext.addBlocks(parent.blocks);\n");
  }

  compileInclude(node: Node, frame: Frame): void {
    this._emit(`${this.buffer} += yield* runtime.include(`);
    this.#template(node, frame);
    this._emit(", context, frame);\n");
  }

  compileImport(node: Node, frame: Frame): void {
    this.#bind(node.target.value, this.#exports(node, frame), frame);
  }

  compileFromImport(node: Node, frame: Frame): void {
    const exports = this.#exports(node, frame);
    for (const each of node.names.children) {
      const [name, alias] =
        each.typename === "Pair" ? [each.key.value, (each.value as unknown as Node).value] : [each.value, each.value];
      this.#bind(alias, `runtime.pick(${this.#place(node)}, ${exports}, ${json(name)})`, frame);
    }
  }

  #exports(node: Node, frame: Frame): string {
    const id = this._tmpid();
    this._emit(`var ${id} = yield* runtime.exportsOf(`);
    this.#template(node, frame);
    this._emit(node.withContext ? ", context, frame);\n" : ");\n");
    return id;
  }

  #bind(name: string, code: string, frame: Frame): void {
    const id = this._tmpid();
    frame.set(name, id);
    this._emit(`var ${id} = ${code};\n${frame.parent ? "frame.set" : "context.setVariable"}(${json(name)}, ${id});\n`);
  }

  #template(node: Node, frame: Frame): void {
    this.#call("template", node, frame, node.template, json(this.#file), `${Boolean(node.ignoreMissing)}`);
  }

  #generator(body: Node, frame: Frame): void {
    const outer = this.buffer;
    const start = this.codebuf.length;
    // These assign to variables of the function around them, or read its `parent`.
    const hoist = holds(body, ["Set", "Block", "Extends"]) ? undefined : this.#hoister?.begin(frame);
    this.buffer = "output";
    this._emit("function* () { var output = '';\n");
    this.compile(body, frame);
    this._emit("return output; }");
    this.buffer = outer;
    if (hoist && !this.#callsSuper) this._emit(hoist(this.codebuf.splice(start).join("")));
  }

  /** A call of one of the runtime's methods, whose result is waited for if it is a promise. */
  #call(method: string, node: Node, frame: Frame, ...args: Argument[]): void {
    const write = (arg: Argument): void => {
      if (typeof arg === "string") this._emit(arg);
      else if (typeof arg === "function") arg();
      else if (Array.isArray(arg)) list("[", arg, "]");
      else this.compile(arg, frame);
    };
    const list = (open: string, items: Argument[], close: string): void => {
      this._emit(open);
      for (const item of items) {
        write(item);
        this._emit(", ");
      }
      this._emit(close);
    };
    list(`(runtime.waits(runtime.${method}(`, [this.#place(node), ...args], ")) ? yield runtime.last : runtime.last)");
  }

  #place({ lineno, colno }: Node): string {
    const known = typeof lineno === "number";
    const place = known
      ? { file: this.#file, line: this.#firstLine + lineno, column: colno + 1 }
      : { file: this.#file };
    return `places[${this.places.push(place) - 1}]`;
  }
}

/** Code, a node to compile, a function that emits, or a list of these. */
type Argument = string | Node | (() => void) | Argument[];
