import type { Build, Source } from "@kit/core";
import type { Loose } from "../library.ts";
import { dotted } from "../paths.ts";

/** What the event `eleventy.contentMap` carries. Paths are spelt as in `page.inputPath`. */
export interface ContentMap {
  inputPathToUrl: Record<string, (string | false)[]>;
  urlToInputPath: Record<string, { inputPath: string; groupNumber: number }>;
}

export function contentMapOf(build: Build): ContentMap {
  const make = (): ContentMap => {
    const { inputPathToUrl, urlToInputPath }: ContentMap = { inputPathToUrl: {}, urlToInputPath: {} };
    for (const { source, url, given } of build.pages) {
      const inputPath = dotted(source.path);
      const groupNumber = (given.pagination as Loose)?.items?.[0]?.eleventyPaginationGroupNumber || 0;
      inputPathToUrl[inputPath] ??= [];
      inputPathToUrl[inputPath].push(url);
      urlToInputPath[String(url)] = { inputPath, groupNumber };
    }
    return { inputPathToUrl, urlToInputPath };
  };
  return build.value("Eleventy's content map", make).get();
}

/** What the event `eleventy.layouts` carries: for each layout, the pages and layouts that it wraps. */
export function layoutMapOf(build: Build): Record<string, string[]> {
  const users = new Map<string, Set<string>>();
  for (const { source, data } of build.pages) {
    const chain = data.layout ? (build.hooks.first("layoutChain", String(data.layout), build) as Source[]) : [];
    const inner = [dotted(source.path)];
    for (const path of chain.map((layout) => dotted(layout.path))) {
      const known = users.get(path) ?? new Set();
      for (const each of inner) known.add(each);
      users.set(path, known);
      inner.push(path);
    }
  }
  return Object.fromEntries(Array.from(users, ([path, paths]) => [path, [...paths]]));
}
