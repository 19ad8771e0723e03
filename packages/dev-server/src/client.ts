/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import type { Diagnostic } from "@kit/core";

// This file runs in the browser.

/** What the server tells a page. */
export interface Message {
  reload?: boolean;
  /** Only style sheets have changed. */
  styles?: boolean;
  errors?: Diagnostic[];
}

const OVERLAY_STYLE = `
  section { position: fixed; inset: 0; z-index: 2147483647; overflow: auto; padding: 5vh 5vw; box-sizing: border-box;
    background: #17181cf5; color: #f1f1f3; font: 16px/1.5 system-ui, sans-serif; direction: ltr; text-align: left }
  article { max-width: 60rem; margin: 0 auto 2.5rem }
  h2 { margin: 0; color: #ff9c94; font: 600 1rem ui-monospace, monospace; overflow-wrap: anywhere }
  p { margin: .5rem 0; white-space: pre-wrap; font-size: 1.15rem }
  pre { overflow: auto; padding: 1rem; border-radius: 6px; background: #000; font-size: .9rem }
  small { display: block; color: #9fd8ff; font-size: 1rem }
  button { position: fixed; top: 1rem; right: 1rem; padding: .3rem .8rem; font: inherit; cursor: pointer }`;

const query = new URLSearchParams({ page: location.pathname, signature: new URL(import.meta.url).search.slice(1) });
let overlay: HTMLElement | undefined;

function connect(): void {
  const socket = new WebSocket(`${location.origin.replace("http", "ws")}/.kit/live?${query}`);
  const observer = new PerformanceObserver((entries) => {
    const urls = entries.getEntries().map(({ name }) => new URL(name));
    for (const { origin, pathname } of urls) if (origin === location.origin) socket.send(pathname);
  });
  socket.onopen = () => observer.observe({ type: "resource", buffered: true });
  socket.onmessage = ({ data }) => {
    const { reload, styles, errors }: Message = JSON.parse(data);
    if (errors) showErrors(errors);
    if (styles) swapStyles();
    if (reload) location.reload();
  };
  socket.onclose = () => {
    observer.disconnect();
    setTimeout(connect, 500);
  };
}

/** All are fetched again, since any may import the one that changed. Each stays until its successor has loaded. */
function swapStyles(): void {
  const links = [...document.querySelectorAll<HTMLLinkElement>("link[rel~=stylesheet]:not([data-kit-old])")];
  const own = links.filter((link) => link.href.startsWith(location.origin));
  if (own.length === 0) location.reload();
  for (const link of own) {
    const successor = link.cloneNode() as HTMLLinkElement;
    const url = new URL(link.href);
    url.searchParams.set("kit", String(Date.now()));
    successor.href = url.href;
    link.dataset.kitOld = "";
    for (const event of ["load", "error"]) successor.addEventListener(event, () => link.remove());
    link.after(successor);
  }
}

function showErrors(errors: Diagnostic[]): void {
  overlay?.remove();
  if (errors.length === 0) return;
  const section = element("section", element("button", "Close"), ...errors.slice(0, 20).map(describe));
  section.setAttribute("role", "alert");
  section.querySelector("button")?.addEventListener("click", () => overlay?.remove());
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(OVERLAY_STYLE);
  overlay = document.createElement("kit-errors");
  const shadow = overlay.attachShadow({ mode: "open" });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(section);
  document.documentElement.append(overlay);
}

function describe({ code, file, line, column, message, frame, hint }: Diagnostic): HTMLElement {
  const place = [file, line, line && column].filter(Boolean).join(":");
  const parts = [frame && element("pre", frame), hint && element("small", hint)];
  return element(
    "article",
    element("h2", `${place} [${code}]`),
    element("p", message),
    ...parts.map((part) => part ?? ""),
  );
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

// A page that a script loads in place brings this file again, with a signature that may not be this address's. The
// first copy follows that page too, as a file that was fetched.
const started = Symbol.for("kit.live");
if (!(started in window)) {
  Object.assign(window, { [started]: true });
  connect();
}
