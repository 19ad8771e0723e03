import { article } from "./articles.ts";
import { blog } from "./blog.ts";
import { corpus } from "./corpus.ts";
import { divided } from "./divided.ts";
import { docs, docsTheme } from "./docs.ts";
import { blogWithFeatures } from "./features.ts";
import { images } from "./images.ts";
import { plain } from "./plain.ts";
import { realAndFull } from "./real.ts";
import { starter } from "./starter.ts";
import type { Bodies, Workload } from "./workload.ts";

/** Real pages are generated, or come from the Markdown in `corpusFolder`. */
export function bodiesFrom(corpusFolder?: string): Bodies {
  const made = new Map<number, string[]>();
  return (count) => {
    const generated = (): string[] => Array.from({ length: count }, (_, number) => article(number));
    made.set(count, made.get(count) ?? (corpusFolder ? corpus(corpusFolder, count) : generated()));
    return made.get(count) as string[];
  };
}

/** The cold builds, in the order of the report and the chart. */
export function workloads(corpusFolder?: string): Workload[] {
  const { kit, hugo, eleventy, adapter } = blog(10_000);
  const bodies = bodiesFrom(corpusFolder);
  const large = blog(100_000);
  return [
    ...realAndFull(bodies),
    starter(bodies),
    docs(bodies),
    docsTheme(bodies),
    plain("one", 1, 9),
    { ...plain("plain", 4000, 9), title: "4,000 plain pages" },
    {
      name: "blog",
      title: "A blog of 10,000 simple posts",
      runs: 5,
      entrants: [kit, hugo, { ...eleventy, mostRuns: 1 }, adapter, blogWithFeatures(10_000)],
    },
    // Eleventy does not finish this one in minutes.
    { name: "large", title: "A blog of 100,000 simple posts", runs: 1, entrants: [large.kit, large.hugo] },
    images(),
    divided(),
  ];
}
