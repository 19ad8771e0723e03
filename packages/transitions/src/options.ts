/** The plugin's options. In the browser, each is a property of `kitTransitions` that can be read and set. */
export interface Options {
  /** Which links load in place: those that are marked, or all that stay on the site. */
  links?: "marked" | "all";
  /** Where content goes when a link does not say: a selector, or several. */
  target?: string | string[];
  /** Use the browser's View Transitions, where it has them, in place of the classes. */
  viewTransitions?: boolean;
  /** Start to load a page when the pointer or the focus rests on its link. */
  prefetch?: boolean;
  /** Milliseconds to wait after the way out has finished, and again after the way in. */
  resolveTimeout?: number;
  /** How many levels below a target its transitions and animations are waited for. `null` is all. */
  animationDepth?: number | null;
  /** The class that a target has throughout, and the start of the others' names. */
  classBaseTransition?: string;
  /** The attribute that marks a link. */
  attributeAjax?: string;
  /** The attribute that says where content goes. */
  attributeTarget?: string;
  /** The attribute that says what to take from the loaded page. */
  attributeSelection?: string;
  /** The attribute that, set to `false`, leaves history alone. */
  attributeShouldNavigate?: string;
}

export const defaults: Required<Options> = {
  links: "marked",
  target: "main",
  viewTransitions: false,
  prefetch: false,
  resolveTimeout: 0,
  animationDepth: null,
  classBaseTransition: "wtc-transition",
  attributeAjax: "data-wtc-ajax",
  attributeTarget: "data-wtc-ajax-target",
  attributeSelection: "data-wtc-ajax-selection",
  attributeShouldNavigate: "data-wtc-ajax-should-navigate",
};
