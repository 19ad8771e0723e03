import { createRequire } from "node:module";
import type { ConfigureOptions, FileSystemLoader, Environment as PublicEnvironment } from "nunjucks";

// Nunjucks publishes types for its environment only. These are the inner parts that Kit builds on, as they are in the
// exact version that package.json names.

export interface Node {
  typename: string;
  lineno: number;
  colno: number;
  value: string;
  children: Node[];
  name: Node;
  args: Node;
  target: Node;
  val: Node;
  key: Node;
  body: Node;
  template: Node;
  arr: Node;
  else_: Node | null;
  names: Node;
  contentArgs: (Node | null)[];
  extName: string;
  prop: string;
  autoescape?: boolean;
  withContext?: boolean;
  ignoreMissing?: boolean;
  findAll(type: unknown): Node[];
  addChild(child: Node): void;
}

/** Variables by name: their values while rendering, and their JavaScript names while compiling. */
export interface Frame {
  parent?: Frame;
  topLevel: boolean;
  variables: Record<string, unknown>;
  set(name: string, value: unknown): void;
  lookup(name: string): unknown;
  push(isolateWrites?: boolean): Frame;
}

export interface Parser {
  tokens: { index: number; str: string; forwardN(count: number): void };
  dropLeadingWhitespace: boolean;
  nextToken(): { value: string; lineno: number; colno: number };
  parseSignature(tolerant: boolean, noParens: boolean): Node;
  advanceAfterBlockEnd(name?: string): void;
  parseUntilBlocks(name: string): Node;
  peekToken(): { value: string; lineno: number; colno: number } | null;
  parseStatement(): Node | null;
  fail(message: string, lineno: number, colno: number): never;
}

export interface Loader {
  searchPaths?: string[];
  getSource(name: string): { src: string; path: string } | null;
}

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

export interface Environment extends PublicEnvironment {
  opts: ConfigureOptions;
  loaders: Loader[];
  globals: Record<string, unknown>;
  filters: Record<string, Callable>;
  asyncFilters: string[];
  extensions: Record<string, Record<string, Callable>>;
  extensionsList: { tags?: string[]; preprocess?(text: string): string }[];
}

declare class Compiler {
  constructor(name: string, throwOnUndefined?: boolean);
  codebuf: string[];
  buffer: string;
  inBlock: boolean;
  compile(node: Node, frame?: Frame): void;
  compileSymbol(node: Node, frame: Frame): void;
  compileOutput(node: Node, frame: Frame): void;
  compileIs(node: Node, frame: Frame): void;
  fail(message: string, lineno: number, colno: number): never;
  compileFor(node: Node, frame: Frame): void;
  _compileMacro(node: Node, frame?: Frame): string;
  _compileAggregate(node: Node, frame: Frame, open: string, close: string): void;
  _getNodeName(node: Node): string;
  _emit(code: string): void;
  _tmpid(): string;
  getCode(): string;
}

export const library = createRequire(import.meta.url)("nunjucks") as {
  Environment: new (loader: unknown, options: ConfigureOptions) => Environment;
  FileSystemLoader: typeof FileSystemLoader;
  compiler: { Compiler: typeof Compiler };
  parser: { Parser: new (tokens: unknown) => Parser & { extensions: unknown; parseAsRoot(): Node } };
  lexer: { lex(text: string, options: ConfigureOptions): { lineno: number; colno: number } };
  nodes: Record<"Block" | "CallExtension" | "Literal" | "Node", new (...args: unknown[]) => Node>;
  lib: { escape(text: string): string };
  runtime: {
    Frame: new () => Frame;
    SafeString: new (text: string) => object;
    makeMacro(names: string[], keywords: string[], body: Callable): Callable;
    memberLookup(target: unknown, key: unknown): unknown;
  };
};
