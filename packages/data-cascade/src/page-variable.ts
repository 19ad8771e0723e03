import { posix } from "node:path";
import { type Data, isPlainObject, KitError, Page, Value } from "@kit/core";
import { dateOf } from "./page-date.ts";
import type { Rules } from "./rules.ts";

const OWN_KEYS = [
  "date",
  "inputPath",
  "fileSlug",
  "filePathStem",
  "url",
  "outputPath",
  "outputFileExtension",
  "templateSyntax",
  "rawInput",
];

/** One getter serves every page, which makes a page's variable cheap. A value that is set takes its place. */
function onDemand(key: string, read: (page: Page) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get() {
      return read(Page.of(this) as Page);
    },
    set(value) {
      Object.defineProperty(this, key, { value, enumerable: true, writable: true, configurable: true });
    },
  };
}

/** A permalink's function may copy the whole variable, whose URL it is about to decide. */
function onceRouted(read: (page: Page) => unknown): (page: Page) => unknown {
  return (page) => (Value.current === page.route ? undefined : read(page));
}

/** Makes the function that gives a page what templates know as `page`. */
export function pageVariables(rules: Rules): (page: Page) => Data {
  const getters = Object.entries({
    date: (page: Page) => dateOf(page, rules),
    rawInput: (page: Page) => page.source.body,
    url: onceRouted((page) => page.url),
    outputPath: onceRouted(
      ({ outputPath, build }) => outputPath && fromProject(posix.join(build.settings.output, outputPath)),
    ),
  }).map(([key, read]) => [key, onDemand(key, read)] as const);
  return (page) => {
    const variable = factsOf(page);
    for (const [key, descriptor] of getters) Object.defineProperty(variable, key, descriptor);
    return page.claim(variable);
  };
}

function fromProject(path: string): string {
  return path.startsWith("../") ? path : `./${path}`;
}

function withoutDate(name: string): string {
  return /\d{4}-\d\d-\d\d-(.*)/.exec(name)?.[1] ?? name;
}

function factsOf(page: Page): Data {
  const { source, given, build } = page;
  const stem = source.stem.normalize("NFC");
  const folder = stem.slice(0, stem.lastIndexOf("/") + 1);
  const name = withoutDate(stem.slice(folder.length));
  const facts: Data = {
    inputPath: fromProject(source.path),
    fileSlug: name === "index" ? withoutDate(posix.basename(folder)) : name,
    filePathStem: `/${folder}${name}`,
    outputFileExtension: build.templates.engine(source.engine).outputExtension ?? "html",
    templateSyntax: page.engines.join(),
  };
  return given.page ? { ...given.page, ...facts } : facts;
}

/** Refuses data that Kit would have to overwrite. */
export function checkReserved(page: Page): void {
  const { given } = page;
  const refuse = (...path: string[]): never => {
    const hint =
      path[1] === "date" ? 'Set "date" itself.' : path[1] === "url" ? 'Set "permalink".' : "Give it another name.";
    throw new KitError("reserved-data", `"${path.join(".")}" is set by Kit, and cannot be given as data.`, {
      ...page.placeOf(...path),
      hint,
    });
  };
  if (given.content !== undefined) refuse("content");
  if (given.collections !== undefined) refuse("collections");
  if (given.page === undefined) return;
  if (!isPlainObject(given.page)) refuse("page");
  for (const key of OWN_KEYS) if (key in (given.page as Data)) refuse("page", key);
}
