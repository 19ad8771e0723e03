import { type Build, KitError, type Page } from "@kit/core";
import { atom } from "./atom.ts";
import { entryOf } from "./entry.ts";
import { checkEpisodes } from "./episode.ts";
import { feedOf } from "./feed.ts";
import { jsonFeed } from "./json-feed.ts";
import type { Entry } from "./model.ts";
import type { FeedSettings } from "./options.ts";
import { checkNotes } from "./podcast.ts";
import { rss } from "./rss.ts";
import { type Plan, plansOf } from "./variants.ts";

const WRITERS = { atom, rss, json: jsonFeed };

/** Emits every feed. Each step is a value, so that one which waits for a post is the only one to run again. */
export async function writeFeeds(feeds: FeedSettings[], build: Build): Promise<void> {
  const paths = new Set<string>();
  for (const [index, settings] of feeds.entries()) {
    await reporting(build, undefined, async () => {
      for (const plan of await build.value(`the files of feed ${index}`, () => plansOf(settings, build)).wait()) {
        if (paths.has(plan.path)) {
          const hint = "Give each feed a path of its own.";
          throw new KitError("output-conflict", `Two feeds would be written to ${plan.path}.`, { hint });
        }
        paths.add(plan.path);
        await writeFeed(plan, index, build);
      }
    });
  }
}

async function writeFeed(plan: Plan, index: number, build: Build): Promise<void> {
  const { settings, path } = plan;
  const posts = plan.posts.slice(0, settings.limit || undefined);
  const feed = await build.value(`the feed ${path}`, () => feedOf(plan, build)).wait();
  const entries: Entry[] = [];
  for (const post of posts) {
    const entry = build.value(`the entry of ${post.id} in feed ${index}`, () => entryOf(post, settings));
    await reporting(build, post, async () => entries.push(await entry.wait()));
  }
  // Apps take a missing episode for a withdrawn one, so the feed is written whole or not at all.
  if (entries.length < posts.length) return;
  if (settings.podcast) {
    checkEpisodes(entries);
    entries.forEach(checkNotes);
  }
  build.emit({ path, content: WRITERS[settings.format](feed, entries) });
}

async function reporting(build: Build, post: Page | undefined, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    build.fail(KitError.from(error, { plugin: "rss" }), post);
  }
}
