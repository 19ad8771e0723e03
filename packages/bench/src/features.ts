import { FILTERS, TEMPLATES } from "./blog.ts";
import { post } from "./posts.ts";
import type { Entrant, Files } from "./workload.ts";

const CONFIG = `import bundle from "@kit/bundle";
import links from "@kit/links";
import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";
import rss from "@kit/rss";
import sitemap from "@kit/sitemap";

export default function (config) {
  config.configure({ url: "https://example.com" });
  config.use(preset());
  config.use(localeYaml({ locales: ["en", "fr"] }));
  config.use(bundle());
  config.use(links({ deadLinks: "error" }));
  config.use(rss({ title: "A blog", author: "The editors", collection: "post", feeds: [{ path: "/{locale}/feed.xml" }] }));
  config.use(sitemap());
${FILTERS}
}
`;

function* files(count: number): Files {
  const { "feed.njk": _, ...templates } = TEMPLATES;
  const head = '{% hreflang %}{% css %}body { margin: 0 auto }{% endcss %}<style>{% getBundle "css" %}</style></head>';
  yield* Object.entries({
    ...templates,
    "kit.config.js": CONFIG,
    "_includes/base.njk": templates["_includes/base.njk"].replace("</head>", head).replace('"en"', '"{{ lang }}"'),
    "_includes/post.njk": `${templates["_includes/post.njk"]}{% css %}article { max-width: 40rem }{% endcss %}{{ globals.thanks }}`,
    "locales/globals/en.yml": "thanks: Thanks for reading.",
    "locales/globals/fr.yml": "thanks: Merci de votre lecture.",
  });
  const half = count / 2;
  for (let number = 0; number < half; number++) {
    yield [`posts/post-${number}.md`, post(number, half)];
    yield [`posts/post-${number}.fr.md`, post(half + number, half)];
  }
}

/** The blog with half its posts as translations of the rest, a CSS bundle, checked links, feeds and a sitemap. */
export function blogWithFeatures(count: number): Entrant {
  return { name: "Kit with five more plugins", generator: "kit", apart: true, files: () => files(count) };
}
