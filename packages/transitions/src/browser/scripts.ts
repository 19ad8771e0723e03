import { keyOf, loaded, SCRIPTS } from "./dom.ts";
import { withReadyEvents } from "./ready.ts";
import { allDeep } from "./shadow.ts";
import type { Visit } from "./state.ts";

/** What a script throws when it declares a name, or defines an element, for the second time in a document. */
const CLASHES = ["SyntaxError", "NotSupportedError"];
/** All that is told of an error in a script from another origin. */
const MUTED = "Script error.";
/** An import that is there only for what the module does, which it will not do again. */
const IMPORT_FOR_EFFECT = /\bimport\s*["']/;

let reruns = 0;

const isModule = (script: Element): boolean => script.matches("[type=module]");
/** Whether the browser fetches a file for it, and so fires `load` or `error`. */
const isFetched = (script: Element): boolean =>
  script.matches('[src]:is([type=module],:is(:not([type]),[type=""],[type$=javascript]):not([nomodule]))');
const isDeferred = (script: Element): boolean => isModule(script) || script.matches("[src][defer]");

/**
 * Runs the scripts of the new content, and those of its head that have not run, in the order of a direct load. If one
 * cannot run in this document, the page is loaded afresh when its address is on show, and otherwise this rejects.
 */
export function runScripts({ targets, url }: Visit, head: Map<string, Element>, hasRun: Set<string>): Promise<void> {
  // With `body` as the target, some of the head's came as content.
  const fromHead = [...head.values()].filter(
    (each) => each.matches(SCRIPTS) && each.ownerDocument !== document && !hasRun.has(keyOf(each)),
  );
  const scripts = [...fromHead, ...targets.flatMap((target) => allDeep(SCRIPTS, target))] as HTMLScriptElement[];
  document.head.append(...fromHead);

  let clash: unknown;
  const onError = (event: ErrorEvent): void => {
    if (!CLASHES.includes(event.error?.name) && event.message !== MUTED) return;
    clash = event.error ?? Error(MUTED);
    event.preventDefault();
  };
  const runAll = async (): Promise<void> => {
    for (const script of [...scripts.filter((each) => !isDeferred(each)), ...scripts.filter(isDeferred)]) {
      // Nothing waits unless it must, so that inline scripts have run by the time of `kit:swap`.
      const running = script.isConnected && !clash && run(script, hasRun);
      if (running) await running;
    }
    if (clash) throw clash;
  };
  const images = (): Promise<unknown> => {
    const eager = targets.flatMap((target) => allDeep("img:not([loading=lazy])", target)) as HTMLImageElement[];
    return Promise.all(eager.map((image) => image.complete || loaded(image)));
  };
  const { write, writeln } = document;
  // After the load, these would wipe the page or do nothing.
  document.write = document.writeln = () => {
    clash = Error("A script calls document.write");
  };
  addEventListener("error", onError);

  const running = withReadyEvents(runAll, images)
    .finally(() => {
      removeEventListener("error", onError);
      Object.assign(document, { write, writeln });
      if (clash) throw clash;
    })
    .catch((error) => {
      if (location.href !== url) throw error;
      location.reload();
      return new Promise<void>(() => {});
    });
  // The visit looks at the outcome only after its animations.
  running.catch(() => {});
  return running;
}

/** Gives a promise if the next script has to wait for this one. */
function run(inert: HTMLScriptElement, hasRun: Set<string>): Promise<unknown> | undefined {
  const key = keyOf(inert);
  const isRerun = hasRun.has(key);
  hasRun.add(key);
  return isModule(inert) && isRerun ? rerunModule(inert) : start(inert);
}

/** A document runs the module at one URL only once. With another fragment, the same file is another module. */
async function rerunModule(inert: HTMLScriptElement): Promise<unknown> {
  const { src } = inert;
  const text = src ? await fetch(src).then((response) => response.text()) : inert.text;
  if (IMPORT_FOR_EFFECT.test(text)) throw Error("A module's imports have run already");
  if (src) inert.src = `${src}#${++reruns}`;
  return start(inert);
}

/** Scripts of a parsed page are inert, and only a new element runs. */
function start(inert: Element): Promise<unknown> | undefined {
  const script = document.createElement("script");
  script.async = false;
  for (const { name, value } of inert.attributes) script.setAttribute(name, value);
  script.text = inert.textContent;
  inert.replaceWith(script);
  if (script.async) return undefined;
  if (isFetched(script)) return loaded(script);
  if (!isModule(script)) return undefined;
  // An inline module fires no event. An empty one that is queued behind it does.
  const marker = Object.assign(document.createElement("script"), {
    type: "module",
    src: "data:text/javascript,",
    async: false,
  });
  document.head.append(marker);
  return loaded(marker).then(() => marker.remove());
}
