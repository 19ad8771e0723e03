import type { Build, Page } from "@kit/core";
import { DEFAULT, notesOf, openNotes, ownBlocks, stateOf } from "./blocks.ts";
import { isHtml } from "./fill.ts";

/** Notes the buckets that a page added code to and never printed. */
export function noteUnused(page: Page): void {
  const { printed, isFilled } = stateOf(page);
  if (!isFilled) return;
  const unused = ownBlocks(page).filter(([bundle, bucket]) => !printed.has(`${bundle}:${bucket}`));
  if (unused.length === 0 || !isHtml(page)) return;
  const distinct = new Map(unused.map(([bundle, bucket]) => [`${bundle}:${bucket}`, [bundle, bucket] as const]));
  openNotes(page).unused = Array.from(distinct.values(), (pair) => [...pair]);
}

/** One warning for each such bucket, however many pages have it. */
export function warnOfUnused(build: Build): void {
  const found = new Map<string, { bundle: string; bucket: string; file: string; count: number }>();
  for (const page of build.pages) {
    for (const [bundle, bucket] of notesOf(page)?.unused ?? []) {
      const entry = found.get(`${bundle}:${bucket}`) ?? { bundle, bucket, file: page.source.path, count: 0 };
      found.set(`${bundle}:${bucket}`, { ...entry, count: entry.count + 1 });
    }
  }
  for (const { bundle, bucket, file, count } of found.values()) {
    const where = bucket === DEFAULT ? `the bundle "${bundle}"` : `the bucket "${bucket}" of the bundle "${bundle}"`;
    const others = count > 1 ? ` The same goes for ${count - 1} more.` : "";
    const call = bucket === DEFAULT ? `"${bundle}"` : `"${bundle}", "${bucket}"`;
    build.warn({
      code: "unused-bundle",
      message: `This page adds code to ${where}, and never prints it.${others}`,
      hint: `Put {% getBundle ${call} %} or {% getBundleFileUrl ${call} %} in its layout.`,
      file,
    });
  }
}
