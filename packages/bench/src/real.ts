import { article } from "./articles.ts";
import { withAssets } from "./assets.ts";
import { FILTERS, HUGO_LAYOUTS, hugoConfig, TEMPLATES } from "./blog.ts";
import { corpus } from "./corpus.ts";
import { frontMatter } from "./posts.ts";
import { Prose } from "./prose.ts";
import type { Entrant, Files, Workload } from "./workload.ts";

const POSTS = 3000;

const REAL_CONFIG = `import preset from "@kit/preset";

export default function (config) {
  config.use(preset());
${FILTERS}
}
`;

// Hugo neither checks links nor publishes the files that they name.
const FULL_CONFIG = `import highlight from "@kit/highlight";
import links from "@kit/links";
import preset from "@kit/preset";
import sitemap from "@kit/sitemap";

export default function (config) {
  config.configure({ url: "https://example.com" });
  config.use(preset());
  config.use(highlight());
  config.use(links({ deadLinks: "ignore", publishFiles: false }));
  config.use(sitemap());
${FILTERS}
}
`;

// Eleventy would run the braces in code as Liquid.
const ELEVENTY_CONFIG = `export const config = { markdownTemplateEngine: false };
export default function (config) {
${FILTERS}
}
`;

const CHECK = { name: "kit check", args: ["check"], mayFind: true, apart: true, limit: { times: 2, of: "Kit" } };

/** Hugo's Markdown does what Kit's does: raw HTML and GitHub's extensions, without curly quotes. */
const hugoMarkup = (isFull: boolean): string => `baseURL = "https://example.com/"
paginate = 20
disableHugoGeneratorInject = true
[markup.highlight]
codeFences = ${isFull}
[markup.goldmark.renderer]
unsafe = true
[markup.goldmark.extensions]
typographer = false
definitionList = false
[markup.goldmark.parser]
autoHeadingID = ${isFull}
`;

/**
 * `real` is the blog with posts as people write them, and `full` adds highlighting, heading ids and a sitemap. The
 * posts' bodies are generated, or come from the Markdown in `corpusFolder`.
 */
export function realAndFull(corpusFolder?: string): Workload[] {
  let bodies: string[] | undefined;
  const site = (folder: string, files: Record<string, string>): Entrant["files"] =>
    function* (): Files {
      bodies ??= corpusFolder ? corpus(corpusFolder, POSTS) : Array.from({ length: POSTS }, (_, n) => article(n));
      yield* Object.entries(files);
      for (const [number, body] of bodies.entries())
        yield [`${folder}/post-${number}.md`, frontMatter(number, new Prose(number)) + body];
    };
  const kit = (config: string): Entrant => ({
    name: "Kit",
    generator: "kit",
    files: site("posts", { ...TEMPLATES, "kit.config.js": config }),
  });
  const hugo = (isFull: boolean): Entrant => ({
    name: "Hugo",
    generator: "hugo",
    files: site("content/posts", { ...HUGO_LAYOUTS, "config.toml": hugoConfig(hugoMarkup(isFull), isFull) }),
  });
  const eleventy: Entrant = {
    name: "Eleventy",
    generator: "eleventy",
    files: site("posts", { ...TEMPLATES, "eleventy.config.js": ELEVENTY_CONFIG }),
  };
  const warm = { ...kit(FULL_CONFIG), name: "Kit, cache kept", warm: true, sameBytesAs: "Kit" };
  return [
    {
      name: "real",
      title: "A blog of 3,000 technical posts",
      runs: 5,
      profiled: true,
      entrants: [kit(REAL_CONFIG), hugo(false), eleventy],
    },
    {
      name: "full",
      title: "The same, with highlighted code, heading ids and a sitemap",
      runs: 5,
      profiled: true,
      entrants: [
        kit(FULL_CONFIG),
        warm,
        { ...withAssets(kit(FULL_CONFIG)), limit: { times: 1.15, of: "Kit" } },
        { ...kit(FULL_CONFIG), ...CHECK },
        hugo(true),
      ],
    },
  ];
}
