import { FILTERS, TEMPLATES } from "./blog.ts";
import { type Measure, type Row, timed } from "./measure.ts";
import { plain } from "./plain.ts";
import { posts } from "./posts.ts";
import { countPages, writeSite } from "./sites.ts";
import type { Entrant, Files, Workload } from "./workload.ts";

const POSTS = 3000;

/** The transform is a spelling check, as a site's author might write it. */
const CONFIG = `import preset from "@kit/preset";

const NAMES = ["JavaScript", "TypeScript", "Markdown", "Nunjucks", "GitHub", "Netlify", "Cloudflare", "Firefox"];

function distance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

export default function (config) {
  config.use(preset());
${FILTERS}
  config.addTransform("spelling", (text) =>
    text.replace(/[a-z]{4,}/gi, (word) => NAMES.find((name) => distance(word, name) === 1) ?? word),
  );
}
`;

const shards = (count: number): string[][] =>
  Array.from({ length: count }, (_, index) => ["--shard", `${index + 1}/${count}`]);

/** A blog whose own transform takes most of the time: built whole, by two processes, and in three shards. */
export function divided(): Workload {
  function* files(): Files {
    yield* Object.entries({ ...TEMPLATES, "kit.config.js": CONFIG });
    yield* posts(POSTS, "posts");
  }
  const kit: Entrant = { name: "Kit", generator: "kit", files };
  const same = { ...kit, sameBytesAs: "Kit" };
  return {
    name: "divided",
    runs: 3,
    entrants: [
      kit,
      { ...same, name: "Kit, two jobs", args: ["--jobs", "2"], limit: { times: 0.65, of: "Kit" } },
      { ...kit, name: "One shard of three", args: ["--shard", "1/3"], apart: true },
      {
        ...same,
        name: "Merging three shards",
        before: shards(3),
        args: ["--merge"],
        limit: { times: 0.25, of: "Kit" },
      },
    ],
  };
}

/** A million plain pages, in four shards that run one after another. The command fails if a process is above 8 GB. */
export async function million(folder: string): Promise<Row[]> {
  const count = 1_000_000;
  const site = await writeSite(plain("million", count, 1).entrants[0] as Entrant, folder);
  const measures: [string, Measure][] = [];
  for (const args of [...shards(4), ["--merge"]]) measures.push([args.join(" "), await timed(site, ...args)]);
  const pages = countPages(site);
  if (pages !== count) throw new Error(`The merge made ${pages} pages.`);
  if (measures.some(([, { megabytes = 0 }]) => megabytes > 8192)) process.exitCode = 1;
  return measures.map(([name, measure]) => ({ name, ...measure }));
}
