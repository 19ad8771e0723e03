import { defaults, type Options } from "../options.ts";

export interface State extends Required<Options> {
  /** `TRANSITIONING` is the way out, and `LOADED` the way in. */
  state: "OK" | "CLICKED" | "LOADING" | "TRANSITIONING" | "LOADED";
  /** The last URL that was loaded, or tried. */
  lastParsedURL: string | null;
  /** The element whose content changed last: the first, if several did. */
  lastChangedTarget: Element | null;
}

/** The `detail` of every event. */
export interface Visit {
  url: string;
  /** The link that was followed, if one was. */
  link?: Element | null;
  /** Whether it is a move back or forward. */
  fromPop: boolean;
  /** The elements whose content changes. */
  targets: Element[];
  /** The page that was loaded, from `kit:loaded` on. */
  document?: Document;
  /** What went wrong, in `kit:error`. */
  error?: unknown;
}

export const state: State = { ...defaults, state: "OK", lastParsedURL: null, lastChangedTarget: null };

/** Tells the page of a step. It is `false` if a listener called `preventDefault`. */
export const emit = (step: string, detail: Visit): boolean =>
  document.dispatchEvent(new CustomEvent(`kit:${step}`, { detail, bubbles: true, cancelable: step === "click" }));
