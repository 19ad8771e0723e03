import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { blog, TEMPLATES } from "./blog.ts";
import { docs, docsTheme } from "./docs.ts";
import { median, type Row } from "./measure.ts";
import { post } from "./posts.ts";
import { beside, PORT, until } from "./rebuilds.ts";
import { type Site, writeSite } from "./sites.ts";
import { starter } from "./starter.ts";
import type { Bodies, Entrant, Files } from "./workload.ts";

/** Something that an author does, and the URL at which it shows. */
interface Edit {
  name: string;
  /** Puts a word in the site that is not there yet. */
  save(site: Site, word: string): void;
  url: string;
}

const isHugo = ({ entrant }: Site): boolean => entrant.generator === "hugo";

/** An edit to a file, which for Hugo is another. */
function change(kit: string, hugo: string, edit: (text: string, word: string) => string): Edit["save"] {
  return (site, word) => {
    const file = join(site.folder, isHugo(site) ? hugo : kit);
    writeFileSync(file, edit(readFileSync(file, "utf8"), word));
  };
}

function ofPage(kit: string, hugo: string, url: string, listUrl = url): Edit[] {
  return [
    { name: "a body", url, save: change(kit, hugo, (text, word) => `${text}\n\n${word}\n`) },
    {
      name: "a title",
      url: listUrl,
      save: change(kit, hugo, (text, word) => text.replace(/^title: (?:edit\d+x )?/m, `title: ${word} `)),
    },
  ];
}

function ofBlog(count: number): Edit[] {
  const path = `posts/post-${count / 2}.md`;
  const text = post(count / 2, count);
  const tagUrl = `/tags/${/topic-\d+/.exec(text)?.[0]}/`;
  const url = `/posts/post-${count / 2}/`;
  const addPost: Edit["save"] = (site, word) =>
    writeFileSync(
      join(site.folder, isHugo(site) ? "content" : "", `posts/${word}.md`),
      text.replace("title: ", `title: ${word} `).replace(/^date: \d+/m, "date: 2020"),
    );
  const inLayout = (layout: string, word: string): string => layout.replace(/<article[^>]*>/, `<article id="${word}">`);
  return [
    ...ofPage(path, `content/${path}`, url, tagUrl),
    { name: "a layout", url, save: change("_includes/post.njk", "layouts/_default/single.html", inLayout) },
    { name: "a new post", url: tagUrl, save: addPost },
  ];
}

/** The blog with one text of its header in a locale file. */
function localised({ files, ...entrant }: Entrant): Entrant {
  async function withLocale(): Promise<Files> {
    const all = new Map(await files());
    const add = (path: string, from: string, to: string): unknown =>
      all.set(path, String(all.get(path)).replace(from, to));
    if (entrant.generator === "hugo") {
      add("layouts/partials/header.html", "</header>", '{{ T "motto" }}</header>');
      return all.set("i18n/en.yaml", "motto: Tea\n");
    }
    add("kit.config.js", "export", 'import localeYaml from "@kit/locale-yaml";\nexport');
    add("kit.config.js", "(preset());", '(preset());\n  config.use(localeYaml({ locales: ["en", "fr"] }));');
    all.set(
      "_includes/header.njk",
      TEMPLATES["_includes/header.njk"].replace("</header>", '{{ "motto" | t }}</header>'),
    );
    return all.set("locales/globals/en.yaml", "motto: Tea\n").set("locales/globals/fr.yaml", "motto: Thé\n");
  }
  return { ...entrant, files: withLocale };
}

const LOCALE_KEY: Edit = {
  name: "a key of a locale file",
  url: "/posts/post-1000/",
  save: change("locales/globals/en.yaml", "i18n/en.yaml", (_, word) => `motto: ${word}\n`),
};

let words = 0;

/** Serves a site, and times each edit from its being saved to its being served. The rebuild is over before the next. */
async function serve(site: Site, label: string, edits: Edit[], runs: number): Promise<Row[]> {
  const args = isHugo(site) ? ["server", "--port", String(PORT)] : ["serve", "--port", String(PORT)];
  const served = (url: string): Promise<string> =>
    fetch(`http://127.0.0.1:${PORT}${url}`)
      .then((response) => response.text())
      .catch(() => "");
  return beside(site, args, async (builds) => {
    await until(builds);
    const rows: Row[] = [];
    for (const { name, save, url } of edits) {
      const [shown, done]: [number[], number[]] = [[], []];
      // Hugo renders again only the pages that have been visited.
      await served(url);
      while (shown.length < runs) {
        await sleep(1000);
        const [word, before] = [`edit${++words}x`, builds()];
        save(site, word);
        const seconds = await until(async () => (await served(url)).includes(word));
        shown.push(seconds);
        done.push(seconds + (await until(() => builds() > before)));
      }
      const row = `${site.entrant.generator === "hugo" ? "Hugo" : "Kit"}, ${label}, ${name}`;
      rows.push({ name: `${row}: served`, seconds: median(shown) });
      if (!isHugo(site)) rows.push({ name: `${row}: all done`, seconds: median(done) });
    }
    return rows;
  });
}

/** Ordinary edits under `kit serve` and `hugo server`: to the blog at two sizes, to the blog starter, and to a manual. */
export async function edits(
  runs: number,
  folder: string,
  bodies: Bodies,
  takesPart: (generator: string) => boolean,
): Promise<Row[]> {
  const sites: [label: string, entrants: (Entrant | undefined)[], edits: Edit[]][] = [2000, 20_000].flatMap((count) => {
    const { kit, hugo } = blog(count);
    return [
      [`${count} posts`, [kit, hugo], ofBlog(count)],
      [`${count} posts`, [kit, hugo].map(localised), [LOCALE_KEY]],
    ] satisfies (typeof sites)[number][];
  });
  const topic = "topic-1/topic-13/topic-157/topic-1885";
  sites.push(
    [
      "the starter",
      starter(bodies).entrants,
      ofPage("src/posts/post-1500.md", "content/posts/post-1500.md", "/posts/post-1500/"),
    ],
    [
      "@kit/docs",
      [docsTheme(bodies).entrants[0], docs(bodies).entrants[1]],
      ofPage(`${topic}.md`, `content/${topic}.md`, `/${topic}/`),
    ],
  );
  const rows: Row[] = [];
  for (const [label, entrants, each] of sites) {
    for (const entrant of entrants)
      if (entrant && takesPart(entrant.generator))
        rows.push(...(await serve(await writeSite(entrant, folder), label, each, runs)));
  }
  return rows;
}
