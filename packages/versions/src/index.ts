import { mapPages } from "@kit/contracts/map-pages";
import { onDemand } from "@kit/contracts/on-demand";
import { placeInVersions, type SiteVersion } from "@kit/contracts/versions";
import { type Build, type Element, escapeHtml, KitError, type Page, type Plugin } from "@kit/core";
import { counterpartOf, entranceOf } from "./counterparts.ts";
import { type Options, readVersions, type Version } from "./options.ts";

export type {} from "@kit/contracts";

export type { Options, Version };

/** A version, as one page sees it. */
export interface VersionLink {
  label: string;
  /** This page in that version, or else the version's first page. It has no path prefix, like `page.url`. */
  url: string;
  /** Whether that version has this page. */
  hasPage: boolean;
  isCurrent: boolean;
  isLatest: boolean;
}

/** What templates know as `versioning`. */
export interface Versioning {
  /** Newest first. */
  all: VersionLink[];
  /** A page that is in no version's folder has none. */
  current: VersionLink | undefined;
  latest: VersionLink | undefined;
  /** How this page's version stands to the latest. */
  status: "latest" | "old" | "unreleased" | undefined;
}

/** Treats folders as versions of the same pages, and gives templates `versioning`. */
export default function versions(given: Options): Plugin {
  const all = readVersions(given);
  const latest = all.find(({ isLatest }) => isLatest) as SiteVersion;
  const addVersioning = onDemand("versioning", (page) => versioningOf(page, all));
  const addCanonical = onDemand("canonical", (page) => {
    const url = counterpartOf(page, latest);
    return url && page.build.prefixed(url, true);
  });
  const isSuperseded = (page: Page): boolean => placeInVersions(page).version?.isLatest === false;
  return {
    name: "versions",
    tracked: true,
    setup(core) {
      core.on("versions", () => all);
      core.on("loaded", (build) => checkFolders(build, all));
      core.on("compute", addVersioning, { after: "data-cascade" });
      core.on(
        "compute",
        (data, page) => void (!("canonical" in data) && isSuperseded(page) && addCanonical(data, page)),
        {
          after: "data-cascade",
        },
      );
      // @kit/meta writes canonical links only for a site that has an address.
      core.html("head", (head, page) => !page.build.settings.url && isSuperseded(page) && linkCanonical(head, page));
    },
  };
}

function versioningOf(page: Page, versions: SiteVersion[]): Versioning {
  const own = placeInVersions(page).version;
  const all = versions.flatMap((version) => {
    const counterpart = counterpartOf(page, version);
    const url = counterpart ?? entranceOf(page, version);
    const { label, isLatest } = version;
    return url ? { label, url, hasPage: counterpart !== undefined, isCurrent: version === own, isLatest } : [];
  });
  const age = own && versions.indexOf(own) - versions.findIndex(({ isLatest }) => isLatest);
  return {
    all,
    current: all.find(({ isCurrent }) => isCurrent),
    latest: all.find(({ isLatest }) => isLatest),
    status: age === undefined ? undefined : age === 0 ? "latest" : age > 0 ? "old" : "unreleased",
  };
}

function linkCanonical(head: Element, { data: { canonical } }: Page): void {
  if (typeof canonical !== "string" || head.children.some((child) => child.get("rel") === "canonical")) return;
  head.append(`<link rel="canonical" href="${escapeHtml(canonical)}">\n`);
}

function checkFolders(build: Build, versions: SiteVersion[]): void {
  const versionOf = (page: Page): SiteVersion | undefined => placeInVersions(page).version;
  const used = build.kept(
    "the versions that have pages",
    () => new Set(mapPages("the versions of pages", build.sourcePages, versionOf)),
  );
  for (const { label, folder } of versions.filter((version) => !used.has(version))) {
    const message = `The version "${label}" has no pages in ${build.files.path(build.settings.input, folder)}/.`;
    const hint = `For the pages that are in no other version's folder, write { label: "${label}", folder: "" }.`;
    build.fail(new KitError("empty-version", message, { hint, plugin: "versions" }));
  }
}
