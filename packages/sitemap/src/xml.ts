import { type EmittedFile, escapeHtml } from "@kit/core";
import { addressOf, encodePath } from "@kit/urls";
import type { Entry } from "./entries.ts";

/** The protocol's limits for one file. That on size is 50 MiB, and pages with many translations reach it first. */
export const MOST_URLS = 50_000;
const MOST_BYTES = 50_000_000;

const HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

/** One sitemap at `path`; or if that would be too large, several beside it, and their index at `path`. */
export function sitemapFiles(entries: Entry[], path: string, site: string, limit: number): EmittedFile[] {
  const parts = split(entries.map(urlElement), limit).map(
    (urls) => `${HEAD}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${urls.join("")}</urlset>\n`,
  );
  if (parts.length === 1) return [{ path, content: parts[0] }];
  const stem = path.replace(/^\/*/, "/").replace(/\.xml$/, "");
  const files = parts.map((content, index) => ({ path: `${stem}-${index + 1}.xml`, content }));
  const listed = files.map(
    (file) => `<sitemap><loc>${escapeHtml(addressOf(encodePath(file.path), site))}</loc></sitemap>\n`,
  );
  return [...files, { path, content: `${HEAD}<sitemapindex ${NAMESPACE}>\n${listed.join("")}</sitemapindex>\n` }];
}

function split(urls: string[], limit: number): string[][] {
  const parts: string[][] = [[]];
  let bytes = 0;
  for (const url of urls) {
    bytes += url.length;
    if (parts.at(-1)?.length === limit || bytes > MOST_BYTES) {
      parts.push([]);
      bytes = url.length;
    }
    parts.at(-1)?.push(url);
  }
  return parts;
}

function urlElement({ address, lastmod, changefreq, priority, alternates }: Entry): string {
  let xml = `<url><loc>${escapeHtml(address)}</loc>`;
  if (lastmod) xml += `<lastmod>${lastmod.toISOString().slice(0, 19)}Z</lastmod>`;
  if (changefreq) xml += `<changefreq>${changefreq}</changefreq>`;
  if (priority !== undefined) xml += `<priority>${Number(priority)}</priority>`;
  for (const { language, address } of alternates) {
    xml += `<xhtml:link rel="alternate" hreflang="${escapeHtml(language)}" href="${escapeHtml(address)}"/>`;
  }
  return `${xml}</url>\n`;
}
