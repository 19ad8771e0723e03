import type { Build, Page, Place, Source } from "@kit/core";

const textOf = (value: unknown): string => (typeof value === "object" ? "" : String(value));
const isYes = (value: unknown): boolean => /^(?:true|yes|y|on|1)$/i.test(textOf(value));
const isNo = (value: unknown): boolean => /^(?:false|no|n|off|0)$/i.test(textOf(value));
const timeOf = (value: unknown): number => (value instanceof Date ? Number(value) : Date.parse(textOf(value)));
const isNeverRendered = (value: unknown): boolean => /^(?:never|link|false)$/.test(textOf(Object(value).render));

/** Keys with which Jekyll, Hugo, Pelican, Hexo and their like hold a page back, and the values that do so. */
const WITHHOLDS: Record<string, (value: unknown) => boolean> = {
  draft: isYes,
  isDraft: isYes,
  is_draft: isYes,
  unpublished: isYes,
  headless: isYes,
  published: isNo,
  publish: isNo,
  status: (value) => /^(?:draft|private|unpublished|trash|skip)$/i.test(textOf(value)),
  expiryDate: (value) => timeOf(value) < Date.now(),
  publishDate: (value) => timeOf(value) > Date.now(),
  build: isNeverRendered,
  _build: isNeverRendered,
};

/** Some of them read keys in any letter case. */
const BY_SPELLING = new Map(
  Object.entries(WITHHOLDS).flatMap(([key, test]) =>
    [key, key.toLowerCase(), key.toUpperCase(), key.charAt(0).toUpperCase() + key.slice(1)].map(
      (spelling) => [spelling, test] as const,
    ),
  ),
);

const JSON_HEADER = /^\s*(?:;;;\s*\{?|\{)\s*"[^"\n]+"\s*:/;
const KEY_LINES = /^(?:[\w-]+:(?: .*)?\n(?:-? .*\n)*)+(?:---)?/;
const USUAL_KEY = /^(?:title|date|draft|status|published|layout):/gim;

/** Warns of a page that is published, though another generator would hold it back. `draft: false` says that it is meant. */
export function warnIfWithheld(page: Page): void {
  const reason = keyThatWithholds(page) ?? draftsFolder(page);
  if (!reason || !page.outputPath) return;
  const { draft } = page.data;
  const isSettled = /^(?:true|yes|false|no)$/i.test(textOf(draft));
  if (!isSettled) page.build.warn({ plugin: "data-cascade", page: page.source.path, ...reason });
}

type Reason = Place & { code: string; message: string; hint: string };

const SETTLE = "Set draft: true to leave it out, or draft: false to publish it without this warning.";

function keyThatWithholds(page: Page): Reason | undefined {
  const { given } = page;
  for (const key in given) {
    if (!BY_SPELLING.get(key)?.(given[key])) continue;
    const message = `${page.source.path} is published. Its "${key}" would hold it back in another generator, but not in Kit.`;
    return { code: "published-anyway", message, hint: SETTLE, ...page.placeOf(key) };
  }
  return undefined;
}

function draftsFolder({ source }: Page): Reason | undefined {
  const folder = /(?:^|\/)(_drafts?|_unpublished)\//i.exec(source.stem)?.[1];
  if (!folder) return undefined;
  const hint = `Put draft: true in ${folder}/${folder}.yaml to leave the folder out, or draft: false to publish it without this warning.`;
  const message = `This page is published: in Kit, ${folder} is a folder like any other.`;
  return { code: "published-anyway", message, hint, file: source.path };
}

/** Front matter with no fences, as Hugo, Hexo and Pelican allow. It may well say that the page is a draft. */
export function warnOfUnreadHeader(source: Source, build: Build): void {
  if (source.line > 1 || source.engine !== "md") return;
  const start = source.body.slice(0, 2000);
  const lines = KEY_LINES.exec(start)?.[0] ?? "";
  const usual = lines.match(USUAL_KEY)?.length ?? 0;
  const isJson = JSON_HEADER.test(start);
  if (!isJson && usual < (lines.endsWith("---") ? 1 : 2) && !/^(?:status: draft|draft: true)/im.test(lines)) return;
  build.warn({
    plugin: "data-cascade",
    code: "unread-front-matter",
    message: "This looks like front matter, but has no fence above it. It is published as text, even if it says draft.",
    hint: `Put a line of ${isJson ? "---json" : "---"} above it, and one of --- below.`,
    file: source.path,
    line: 1,
  });
}
