import { ajaxGet } from "./get.ts";
import { watchHistory } from "./history.ts";
import { initLinks } from "./links.ts";
import { type State, state, type Visit } from "./state.ts";

type Step =
  "click" | "load" | "loaded" | `${"out" | "in"}-${"start" | "end" | "finish"}` | "swap" | "done" | "cancel" | "error";

declare global {
  var kitTransitions: State & { ajaxGet: typeof ajaxGet; initLinks: typeof initLinks };
  interface DocumentEventMap extends Record<`kit:${Step}`, CustomEvent<Visit>> {}
}

// A page from a newer deployment brings this script again, under another name.
if (!globalThis.kitTransitions) {
  globalThis.kitTransitions = Object.assign(state, { ajaxGet, initLinks });
  watchHistory();
  // On the window, so that the site's own listeners have had their say.
  initLinks(window);
}
