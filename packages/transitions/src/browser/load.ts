import { all, baseOf, pinUrls, withoutHash } from "./dom.ts";

type Answer = [text: string, url: string];

const PREFETCH_LIFE = 10_000;
const prefetched = new Map<string, Promise<Answer>>();

async function request(url: string, signal?: AbortSignal): Promise<Answer> {
  const response = await fetch(url, { signal, mode: "same-origin" });
  if (response.ok && response.headers.get("content-type")?.includes("html"))
    return [await response.text(), response.url];
  response.body?.cancel();
  throw Error(`No page at ${url} (${response.status})`);
}

export function prefetch(href: string): void {
  const url = withoutHash(href);
  if (prefetched.has(url)) return;
  const forget = (): unknown => prefetched.delete(url);
  const answer = request(url);
  prefetched.set(url, answer);
  answer.then(() => setTimeout(forget, PREFETCH_LIFE), forget);
}

/** A page, its markup, and its address after any redirect. */
export async function load(url: URL, signal: AbortSignal): Promise<[page: Document, ...Answer]> {
  const asked = withoutHash(url.href);
  const [text, found] = await (prefetched.get(asked) ?? request(asked, signal));
  signal.throwIfAborted();
  const page = new DOMParser().parseFromString(text, "text/html");
  // The parser takes scripting to be off, and so makes live elements of what they hold.
  for (const fallback of all("noscript", page)) fallback.remove();
  pinUrls(all(":not(base)", page), baseOf(page, found));
  return [page, text, found + url.hash];
}
