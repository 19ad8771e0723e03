import { all, runScript, sleep } from "./dom.ts";

/** What follows a page beside its content. Its elements go by what they are, so that pages share the same ones. */
export interface Head {
  title: string;
  lang: string;
  dir: string;
  elements: Map<string, Element>;
}

const STYLES = "style,[rel~=stylesheet],[as=style]";

/** The elements that came with a page. Those that scripts add later are not ours to remove. */
let present = new Map<string, Element>();
const scriptsRun = new Set<string>();

/** A stylesheet is known by its URL alone, since the usual ways to defer one change its other attributes. */
const keyOf = (element: Element): string =>
  (element.matches(STYLES) && (element as HTMLLinkElement).href) || element.outerHTML;

export function headOf(page: Document): Head {
  const { lang, dir } = page.documentElement;
  const elements = all(":is(head,body)>:is(style,link,meta[name],meta[property],script)", page);
  return { title: page.title, lang, dir, elements: new Map(elements.map((each) => [keyOf(each), each])) };
}

/** Takes charge of the head of the page that the browser loaded. */
export function adoptHead(): Head {
  const head = headOf(document);
  present = new Map(head.elements);
  for (const key of present.keys()) scriptsRun.add(key);
  return head;
}

/** Adds those of a head's elements that match and are missing. It moves none, for a moved stylesheet loads again. */
function add({ elements }: Head, selector: string): Element[] {
  const added: Element[] = [];
  let next: Element | undefined;
  for (const [key, element] of [...elements].reverse()) {
    if (!element.matches(selector)) continue;
    let live = present.get(key);
    if (!live?.isConnected) {
      live = document.importNode(element, true);
      next ? next.before(live) : document.head.append(live);
      present.set(key, live);
      added.push(live);
    }
    next = live;
  }
  return added;
}

/** Loads the stylesheets that would hold up the page in an ordinary navigation. */
export function loadStyles(head: Head): Promise<unknown> {
  const links = add(head, "[rel=stylesheet]:not([media=print],[disabled])") as HTMLLinkElement[];
  const loads = links.map(
    (link) => new Promise((done) => ["load", "error"].map((name) => link.addEventListener(name, done))),
  );
  return Promise.race([Promise.all(loads), sleep(5000)]);
}

/** Shows a head in place of the present one, or with `whole` off only adds its styles. Its new scripts run. */
export function showHead(head: Head, whole: boolean): void {
  add(head, whole ? ":not(script)" : STYLES);
  if (whole) {
    for (const [key, element] of present) {
      if (head.elements.has(key) || element.matches("script")) continue;
      element.remove();
      present.delete(key);
    }
    document.title = head.title;
    for (const name of ["lang", "dir"] as const) {
      head[name]
        ? document.documentElement.setAttribute(name, head[name])
        : document.documentElement.removeAttribute(name);
    }
  }
  for (const [key, element] of head.elements) {
    // With `body` as the target, some of these came as content, and have run as such.
    if (element.matches("script") && !scriptsRun.has(key) && element.ownerDocument !== document)
      runScript(document.head.appendChild(element));
    scriptsRun.add(key);
  }
}
