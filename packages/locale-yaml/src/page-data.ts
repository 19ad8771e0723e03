import { posix } from "node:path";
import { type Data, KitError, Page, Value } from "@kit/core";
import { type Alternate, alternatesOf, switcherOf, urlTable } from "./alternates.ts";
import { markingOf } from "./groups.ts";
import type { Locale } from "./locales.ts";
import type { Translations } from "./translations.ts";

const OWNER = Symbol("localised page");

interface Owner {
  page: Page;
  site: Translations;
  collections: Data;
  found?: Record<string, Value<unknown>>;
}

const FINDERS: Record<string, (owner: Owner) => unknown> = {
  alternates: ({ page, site }) => alternatesOf(page, site),
  switcher: ({ page, site }) => switcherOf(page, site),
  localeCollections: ({ page, site, collections }) => collectionsIn(site.localeOf(page), collections, site),
  localeUrls: ({ site }) => urlTable(site),
};

/** All pages share these getters. One for each page would make every read of its data slow. */
const ON_DEMAND = Object.entries(FINDERS).map(([key, find]): [string, PropertyDescriptor] => [
  key,
  {
    enumerable: !key.startsWith("locale"),
    configurable: true,
    get(this: { [OWNER]: Owner }) {
      const owner = this[OWNER];
      // Until then, there may be pages and URLs to come.
      if (!owner.site.routed || !owner.page.build.expanded) return find(owner);
      owner.found ??= {};
      owner.found[key] ??= new Value(`the ${key} of ${owner.page.id}`, () => find(owner), owner.page);
      return owner.found[key].get();
    },
  },
]);

/** Adds what is worked out only when a template asks for it. */
export function addOnDemand(data: Data, page: Page, site: Translations): void {
  const owner: Owner = { page, site, collections: (data.collections ?? {}) as Data, found: undefined };
  Object.defineProperty(data, OWNER, { value: owner, configurable: true });
  for (const [key, descriptor] of ON_DEMAND) {
    // Computed data of the same name is the site's own.
    if (!Object.getOwnPropertyDescriptor(data, key)?.get) Object.defineProperty(data, key, descriptor);
  }
  if (page.given.localize !== false) unmark(data.page as Data, page, site);
}

/** The file slug of `about.fr.md` is `about`. */
function unmark(variable: Data, page: Page, site: Translations): void {
  const { stem } = page.source;
  if (!stem.includes(".")) return;
  const suffix = stem.slice(stem.lastIndexOf("."));
  if (markingOf(stem, site.locales).stem + suffix !== stem) return;
  const path = String(variable.filePathStem).slice(0, -suffix.length);
  variable.filePathStem = path;
  variable.fileSlug = posix.basename(path.replace(/\/index$/, "")).replace(/^\d{4}-\d\d-\d\d-/, "");
}

/** `collections`, with only the pages of one locale in each list. */
function collectionsIn(locale: Locale, collections: Data, site: Translations): Data {
  const { build } = site;
  const belongs = (item: unknown): boolean => {
    const page = Page.of(item);
    return !page || site.localeOf(page) === locale;
  };
  const get = (name: string | symbol): unknown => {
    if (typeof name !== "string") return undefined;
    const narrow = (): unknown => {
      const whole = collections[name];
      return Array.isArray(whole) ? whole.filter(belongs) : whole;
    };
    return build.kept(`the collection ${name} in ${locale.locale}${build.expanded ? "" : ", so far"}`, narrow);
  };
  return new Proxy(
    {},
    {
      get: (_, name) => get(name),
      has: (_, name) => name in collections,
      ownKeys: () => Reflect.ownKeys(collections),
      getOwnPropertyDescriptor: (_, name) =>
        name in collections ? { enumerable: true, configurable: true, get: () => get(name) } : undefined,
    },
  );
}

// biome-ignore lint/suspicious/noExplicitAny: the keys are the site's own, and a site can name their types.
type Keys = Record<string, any>;

/** What `useLocale` gives. */
export interface PageLocale<Globals = Keys, PageKeys = Keys> {
  readonly locale: string;
  readonly globals: Globals;
  readonly page: PageKeys;
  readonly alternates: Alternate[];
}

/** The locale and its data, for the page that is being rendered. Any function that the page calls can ask. */
export function useLocale<Globals = Keys, PageKeys = Keys>(): PageLocale<Globals, PageKeys> {
  const page = Value.current?.page;
  if (!page || page.given.locales === undefined) {
    const hint = "Call it inside a template's function or a component, on a site that uses @kit/locale-yaml.";
    throw new KitError("no-locale", "useLocale() was called where no localised page is being rendered.", { hint });
  }
  return {
    locale: page.data.locale as string,
    globals: page.data.globals as Globals,
    page: page.data.page as PageKeys,
    get alternates() {
      return page.data.alternates as Alternate[];
    },
  };
}
