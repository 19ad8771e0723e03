import { createRequire } from "node:module";
import { posix } from "node:path";
import type { Build } from "@kit/core";
import { decodePath, splitUrl } from "./parts.ts";

const require = createRequire(import.meta.url);

/** Says whether one of a host's rules answers a path. */
type Rule = (path: string) => boolean;

/** A rule as a host's config has it. Each host uses some of these fields. */
interface Written {
  from?: string;
  source?: string;
  src?: string;
  regex?: string;
  dest?: string;
  status?: number | string;
  statusCode?: number;
}

interface Section {
  redirects?: Written[];
  rewrites?: Written[];
  routes?: Written[];
}

const READERS: Record<string, (text: string, site?: string) => Rule[]> = {
  _redirects: (text, site) => netlifyRules(text.split("\n").map(ruleOnLine), site),
  "netlify.toml": (text, site) => {
    const { parse } = require("smol-toml") as typeof import("smol-toml");
    return netlifyRules((parse(text) as Section).redirects ?? [], site);
  },
  "vercel.json": (text) => {
    const { redirects = [], rewrites = [], routes = [] } = JSON.parse(text) as Section;
    // A route with no destination only sets headers.
    const old = routes.filter(answers).flatMap(({ src, dest, status }) => (src && (dest || status) ? src : []));
    return [...[...redirects, ...rewrites].filter(answers).map(({ source }) => route(source)), ...old.map(whole)];
  },
  "firebase.json": (text) => {
    const sites = [(JSON.parse(text) as { hosting?: Section | Section[] }).hosting ?? []].flat();
    return sites.flatMap(({ redirects = [], rewrites = [] }) => [...redirects, ...rewrites].map(firebaseRule));
  },
};

/**
 * Reads the redirects and rewrites in `_redirects`, `netlify.toml`, `vercel.json` and `firebase.json`. The result says
 * whether the host answers a URL from the site's root, with the path prefix or without. Call it in `finish`.
 */
export function hostRedirects(build: Build): (url: string) => boolean {
  const { url: site, pathPrefix } = build.settings;
  const rules = Object.entries(READERS).flatMap(([name, read]) =>
    textsOf(name, build).flatMap(([file, text]) => {
      try {
        return read(text, site);
      } catch (error) {
        const [reason] = (error as Error).message.split("\n");
        build.warn({ code: "unreadable-redirects", message: `The redirects here cannot be read: ${reason}`, file });
        return [];
      }
    }),
  );
  return (url) => {
    const [written] = splitUrl(url);
    // Hosts take a path with and without its last slash for the same.
    const paths = [written, pathPrefix + written.slice(1)]
      .flatMap((path) => [path, decodePath(path)])
      .flatMap((path) => [path, path.endsWith("/") ? path.slice(0, -1) : `${path}/`]);
    return rules.some((rule) => paths.some(rule));
  };
}

/** The texts of that name, each with its file: in the output, the input folder and the project's folder. */
function textsOf(name: string, build: Build): [file: string, text: string][] {
  const { files, settings } = build;
  const { page, from, content } = build.outputAt(name) ?? {};
  const made = page?.content ?? content;
  const onDisk = new Set([from ?? name, posix.join(settings.input, name), name]);
  const texts = [...onDisk].flatMap((file): [string, string][] =>
    files.kind(file) === "file" ? [[file, files.text(file)]] : [],
  );
  return typeof made === "string" ? [...texts, [page?.source.path ?? name, made]] : texts;
}

/** A line is a path, any query parameters, a target, and perhaps a status. */
function ruleOnLine(line: string): Written {
  const [from, ...rest] = line.replace(/(?:^|\s)#.*/, "").match(/\S+/g) ?? [];
  return rest.length > 0 ? { from, status: rest.find((word) => /^\d{3}!?$/.test(word)) } : {};
}

/** A rule that shows an error page does not make a link work. */
function answers({ status, statusCode }: Written): boolean {
  return Number.parseInt(String(status ?? statusCode ?? 301), 10) < 400;
}

function netlifyRules(written: Written[], site = ""): Rule[] {
  const origin = /^https?:\/\/[^/]+/.exec(site)?.[0];
  return written.filter(answers).flatMap(({ from = "" }) => {
    const path = origin && from.startsWith(`${origin}/`) ? from.slice(origin.length) : from;
    // A rule for another host name says nothing of this site's links.
    if (!path || /^https?:/.test(path)) return [];
    const rooted = decodePath(path.replace(/^\/?/, "/"));
    if (!/\*|\/:/.test(rooted)) return (each: string) => each === rooted;
    const pattern = rooted.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replace(/(?<=\/):\w+/g, "[^/]+");
    return whole(pattern.replace(/\*+/g, ".*"));
  });
}

/** Firebase takes a regular expression, a path with captures, or a glob. */
function firebaseRule({ source = "", regex }: Written): Rule {
  if (regex) return whole(regex.replaceAll("(?P<", "(?<"));
  const rooted = source.replace(/^(?![/!])/, "/");
  if (/\/:\w/.test(rooted)) return route(rooted);
  const matches = (require("picomatch") as typeof import("picomatch"))(rooted, { dot: true });
  return (path) => matches(path);
}

function route(source = ""): Rule {
  const { pathToRegexp } = require("path-to-regexp") as typeof import("path-to-regexp");
  const pattern = pathToRegexp(source, undefined, { sensitive: true });
  return (path) => pattern.test(path);
}

function whole(source: string): Rule {
  const pattern = new RegExp(`^(?:${source})$`);
  return (path) => pattern.test(path);
}
