import collections, { type CollectionApi } from "@kit/collections";
import { after, attempt, type Build, type Core } from "@kit/core";
import type { Project } from "../config/project.ts";
import { widen } from "./collection-api.ts";
import { stepsOf } from "./collection-steps.ts";
import { renderContents } from "./contents.ts";
import { equip } from "./items.ts";
import { contentMapOf, layoutMapOf } from "./maps.ts";
import { orderOf } from "./order.ts";

/** Collections, made and filled in Eleventy's order. */
export function useCollections(core: Core, project: Project): void {
  const { config } = project;
  core.use(collections);
  core.on("collectionOrder", (build) => orderOf(build, project));
  core.on("collectionItem", equip);
  core.on("collections", (recipes, build) => {
    const own = Object.entries(config.collections).map(([name, make]) => [
      name,
      (api: CollectionApi) => stepsOf(build, project).make(name, api, () => make(widen(api))),
    ]);
    return { ...recipes, ...Object.fromEntries(own) };
  });
  core.on("expanded", (build) => stepsOf(build, project).finish());
  core.on("routed", (build) => emitMap("eleventy.contentMap", contentMapOf, build, project));
}

/** Renders the content that collections' items give. It follows the copies, which a site's code may read in the output. */
export async function fillItems(build: Build, project: Project): Promise<void> {
  // An incremental rebuild, or one of several jobs, renders only some pages, so there the order cannot be kept.
  if (!project.incremental && !build.isDivided) await renderContents(build, project);
  await emitMap("eleventy.layouts", layoutMapOf, build, project);
}

function emitMap(event: string, make: (build: Build) => unknown, build: Build, { config }: Project): unknown {
  if (config.events.listenerCount(event) === 0) return undefined;
  const made = attempt(() => make(build));
  return after(made, (map) => config.emit(event, map));
}
