import { type Element, type Plugin, readOptions } from "@kit/core";
import { withLoader } from "./loader.ts";
import { type Entry, markupOf } from "./markup.ts";

export type {} from "@kit/contracts";

/** Lets `client="load"`, `"idle"` or `"visible"` bring a JSX component to life in the browser. */
export default function islands(given: Record<string, never> = {}): Plugin {
  readOptions("islands", {}, given);
  return {
    name: "islands",
    tracked: true,
    needs: ["@kit/jsx"],
    setup(core) {
      core.on("island", markupOf);
      core.html("kit-island", (island, { build }) => build.hooks.has("cardImage") && keepImages(island));
      // The page's text is asked, since it may show an island in another page's content.
      core.on("transform", (text, page) =>
        text.includes("<kit-island ") && /\.html?$/i.test(String(page.outputPath)) ? withLoader(text, page) : text,
      );
      core.on(
        "finish",
        async (build) => {
          const used = new Map(
            build.pages.flatMap(({ notes }) => Object.entries((notes.islands ?? {}) as Record<string, Entry>)),
          );
          if (used.size === 0) return;
          const entries = [...used.keys()].sort().map((path) => used.get(path) as Entry);
          await (await import("./bundle.ts")).publishIslands(entries, build);
        },
        { before: "links" },
      );
    },
  };
}

/** The browser must find what the component rendered, so @kit/image is to leave its images alone. Its children are HTML for good. */
function keepImages(holder: Element): void {
  for (const child of holder.children) {
    if (child.tag === "img") child.set("kit:ignore", "");
    else if (child.tag !== "kit-slot" && child.tag !== "template") keepImages(child);
  }
}
