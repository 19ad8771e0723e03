// What only a page with scripts, shadow roots or a refresh needs. The plugin emits it as a file of its own, fetched on demand.
import { attachShadowRoots } from "./shadow.ts";

export { runScripts as start } from "./scripts.ts";

/** Makes a parsed page what a direct load would make of it. It throws if only a direct load can. */
export function load(page: Document, url: string, navigates: boolean): void {
  if (navigates && page.querySelector("[http-equiv=refresh]")) throw Error("The page has a refresh");
  attachShadowRoots(page, url);
}
