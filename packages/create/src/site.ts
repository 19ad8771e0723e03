import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Document, parseDocument } from "yaml";
import { named, type Offer, withNeeds } from "./catalogue.ts";
import { parsed, textOf, toJson } from "./files.ts";

type Manifest = Partial<Record<"dependencies" | "devDependencies" | "overrides", Record<string, string>>>;

/** New text for a site's files, by their absolute paths. */
export type Changes = Map<string, string>;

const ELEVENTY = "@11ty/eleventy";

/** The name that a site knows a package by. */
const nameInSite = ({ name }: Offer): string => (name === "eleventy" ? ELEVENTY : `@kit/${name}`);

/** What points a site at the packages named, and at those that it lists already. Nothing is written yet. */
export function changesFor(site: string, names: string[], offers: Offer[]): Changes {
  const [manifestFile, settingsFile, npmrc] = [
    join(site, "package.json"),
    join(site, "pnpm-workspace.yaml"),
    join(site, ".npmrc"),
  ];
  // Eleventy sites without a package.json have CommonJS scripts.
  const blank = { private: true, ...(!names.some((name) => name.endsWith("eleventy")) && { type: "module" }) };
  const manifest: Manifest = parsed(manifestFile, (text) => (text ? JSON.parse(text) : blank));
  const settings = parsed(settingsFile, (text) => {
    const document = parseDocument(text);
    if (document.errors[0]) throw document.errors[0];
    return document;
  });
  const wanted = [...names, ...listedIn(manifest)];
  if (wanted.length === 0) throw new Error('Name the packages that the site needs, such as "core preset".');
  // The core has the command, and every plugin has it as a peer.
  const chosen = named(["core", ...wanted], offers);
  listInManifest(manifest, chosen, offers);
  listForPnpm(settings, withNeeds(chosen, offers));
  // Sites may import a package that the preset brings, as under npm. pnpm would ask before it relinks an installed site.
  if (!settings.has("publicHoistPattern") && !existsSync(join(site, "node_modules", ".modules.yaml"))) {
    settings.set("publicHoistPattern", ["@kit/*"]);
  }
  return new Map([
    [manifestFile, toJson(manifest, /^[ \t]+/m.exec(textOf(manifestFile))?.[0])],
    [settingsFile, settings.toString({ lineWidth: 0 })],
    [npmrc, guardingScope(textOf(npmrc))],
  ]);
}

export function apply(changes: Changes): void {
  for (const [file, text] of changes) writeFileSync(file, text);
}

function listedIn({ dependencies, devDependencies }: Manifest): string[] {
  const listed = { ...dependencies, ...devDependencies };
  const hasAdapter = /kit-eleventy-|path:\/packages\/eleventy$/.test(listed[ELEVENTY] ?? "");
  return [...Object.keys(listed).filter((name) => name.startsWith("@kit/")), ...(hasAdapter ? ["eleventy"] : [])];
}

function listInManifest(manifest: Manifest, chosen: Offer[], offers: Offer[]): void {
  const development = manifest.devDependencies ?? {};
  const usual = "@kit/core" in development || ELEVENTY in development ? "devDependencies" : "dependencies";
  for (const offer of chosen) {
    const name = nameInSite(offer);
    const section = name in development ? "devDependencies" : manifest.dependencies?.[name] ? "dependencies" : usual;
    manifest[section] = { ...manifest[section], [name]: offer.spec };
  }
  for (const offer of offers) {
    const name = nameInSite(offer);
    // Without an override, npm asks the registry about a peer, and refuses a plugin that has Eleventy as one.
    const isPeer = chosen.includes(offer) && (offer.name === "core" || offer.name === "eleventy");
    const isKept = name !== ELEVENTY && manifest.overrides?.[name] !== undefined;
    if (isPeer || isKept) manifest.overrides = { ...manifest.overrides, [name]: offer.spec };
  }
}

/** pnpm resolves each package's needs anew, unless they are overridden. */
function listForPnpm(settings: Document, needed: Offer[]): void {
  const { overrides, onlyBuiltDependencies = [] } = (settings.toJS() ?? {}) as Manifest & {
    onlyBuiltDependencies?: string[];
  };
  const names = needed.map(nameInSite);
  for (const name of Object.keys(overrides ?? {})) {
    if (name.startsWith("@kit/") && !names.includes(name)) settings.deleteIn(["overrides", name]);
  }
  for (const offer of needed) settings.setIn(["overrides", nameInSite(offer)], offer.spec);
  const others = onlyBuiltDependencies.filter((id) => !id.startsWith("@kit/"));
  const builds = [...others, ...needed.flatMap((each) => each.builds)];
  if (builds.length > 0) settings.set("onlyBuiltDependencies", builds);
  else settings.delete("onlyBuiltDependencies");
}

/** Makes a slip, such as `npm install @kit/rss`, fail rather than fetch a stranger's package. */
function guardingScope(npmrc: string): string {
  if (/^@kit:registry\s*=/m.test(npmrc)) return npmrc;
  const guard =
    "# The @kit scope on the public registry is not Kit's, so never fetch from it.\n@kit:registry=kit-is-on-no-registry:/\n";
  return npmrc.trim() ? `${npmrc.trimEnd()}\n${guard}` : guard;
}
