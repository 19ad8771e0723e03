import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { type Build, suggest, Value, version } from "@kit/core";
import type { Info } from "./info.ts";
import type { Options } from "./options.ts";
import type { Shiki } from "./shiki.ts";

const require = createRequire(import.meta.url);

/** A highlighted block, as it is cached. */
interface Block {
  html: string;
  /** Set if its language is unknown. */
  hint?: string;
}

/** Gives a function that highlights a block. It loads Shiki only for one that is not in the cache. */
export function highlighter(options: Required<Options>): (code: string, info: Info, build: Build) => string {
  let opened: Promise<Shiki> | undefined;
  let settings: string | undefined;
  const open = (): Promise<Shiki> => {
    opened ??= import("./shiki.ts").then(({ openShiki }) => openShiki(options));
    return opened;
  };
  const paint = (code: string, info: Info, build: Build): Block => {
    const shiki = build.value("Shiki", open).get();
    const grammars = shiki.grammarsFor(code, info.language);
    const painter = build.value(`Shiki for ${grammars}`, () => shiki.painter(grammars ?? ["text"])).get();
    const html = painter(code, info);
    if (grammars) return { html };
    return { html, hint: suggest(info.language, shiki.names) ?? 'Name it in the option "aliases" or "skip".' };
  };
  const cached = (code: string, info: Info, build: Build): Block => {
    settings ??= fingerprint(options);
    const key = build.cache.key("highlight", settings, JSON.stringify(info), code);
    const kept = build.cache.get(key);
    if (kept) return JSON.parse(kept.toString());
    const block = paint(code, info, build);
    build.cache.set(key, JSON.stringify(block));
    return block;
  };
  return (code, info, build) => {
    // What a transformer does cannot be put in a key.
    const { html, hint } = (options.transformers.length > 0 ? paint : cached)(code, info, build);
    if (hint) warnOfLanguage(info.language, hint, build);
    return html;
  };
}

function fingerprint(options: Options): string {
  const versions = [version, require("../package.json").version, require("shiki/package.json").version];
  return createHash("sha256")
    .update(JSON.stringify([versions, options]))
    .digest("hex");
}

function warnOfLanguage(language: string, hint: string, build: Build): void {
  const source = Value.current?.page?.source;
  const opening = new RegExp(`(?:\`\`\`|~~~|highlight)[\\s"'(:]*${language.replace(/\W/g, "\\$&")}(?!\\w)`, "i");
  const index = source?.body.split("\n").findIndex((line) => opening.test(line)) ?? -1;
  const message = `There is no language called "${language}", so this code is not coloured.`;
  build.warn({ code: "unknown-language", message, hint, line: source && index >= 0 ? source.line + index : undefined });
}
