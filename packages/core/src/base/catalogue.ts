/** What Kit's own packages add, by name. It serves messages alone, so that one about a missing name can say who has it. */
const CATALOGUE: Record<string, { filter?: string; shortcode?: string; language?: string; command?: string }> = {
  assets: { filter: "asset" },
  bundle: { shortcode: "getBundle getBundleFileUrl css js" },
  check: { command: "check types" },
  collections: { filter: "getCollectionItem getPreviousCollectionItem getNextCollectionItem getCollectionItemIndex" },
  "dev-server": { command: "serve watch explain" },
  ejs: { language: "ejs" },
  highlight: { filter: "highlight", shortcode: "highlight" },
  image: { shortcode: "image" },
  javascript: { language: "11ty.js" },
  jsx: { language: "jsx" },
  links: { filter: "headings" },
  liquid: { filter: "date", language: "liquid" },
  "locale-yaml": { filter: "t localeDate localeNumber localeUrl", shortcode: "hreflang", command: "locales" },
  markdown: { filter: "markdown", language: "md" },
  nunjucks: { language: "njk" },
  permalinks: { filter: "absoluteUrl slugify url" },
  pug: { language: "pug" },
  rss: {
    filter: "dateToRfc3339 dateToRfc822 enclosure getNewestCollectionItemDate htmlToAbsoluteUrls",
    shortcode: "feedLinks",
  },
  search: { shortcode: "search" },
  webc: { language: "webc" },
};

/** A hint that names the package of Kit's which has something, if one does. */
export function whoHas(kind: "filter" | "shortcode" | "language" | "command", name: string): string | undefined {
  const found = Object.keys(CATALOGUE).find((each) => CATALOGUE[each]?.[kind]?.split(" ").includes(name));
  return found && `@kit/${found} has it. Run: kit add ${found}`;
}
