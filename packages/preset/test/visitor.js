// Goes through a built site in a browser, and lists what a visitor would stumble on.
import axe from "axe-core";
import { newPage, serve } from "../../testing/test/browser.js";

const PHONE = { width: 375, height: 700 };
const DESKTOP = { width: 1280, height: 800 };
// All of axe's rules run once at each width. In the other scheme, only those that look at colours can say more.
const COLOURS = { runOnly: ["color-contrast", "link-in-text-block"] };
const VIEWS = [
  [PHONE, "light", {}],
  [PHONE, "dark", COLOURS],
  [DESKTOP, "dark", {}],
  [DESKTOP, "light", COLOURS],
];

/** Runs in the browser. */
async function faultsOfView(rules) {
  for (const animation of document.getAnimations()) animation.cancel();
  const { violations } = await window.axe.run({ ...rules, resultTypes: ["violations"], preload: false });
  const { scrollWidth, clientWidth } = document.documentElement;
  return [
    ...violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`)),
    ...(scrollWidth > clientWidth ? ["scrolls sideways"] : []),
  ];
}

/** Runs in the browser. Pictures that it has not asked for yet, and sizes that it never will, count too. */
function linksAndAnchors() {
  const values = (name, selector = `[${name}]`) =>
    Array.from(document.querySelectorAll(selector), (element) => element.getAttribute(name));
  const candidates = values("srcset").flatMap((set) => set.split(",").map((each) => each.trim().split(" ")[0]));
  const written = [...values("href"), ...values("src"), ...values("content", '[property="og:image"]'), ...candidates];
  return { links: written.map((url) => new URL(url, document.baseURI).href), anchors: ["", "top", ...values("id")] };
}

/** The faults of the pages at `paths`. Links to `siteUrl`, the address that the site is meant for, are followed too. */
export async function faultsOf(folder, paths, siteUrl) {
  const origin = await serve(folder);
  const page = await newPage();
  await page.addInitScript(axe.source);
  const faults = [];
  const pages = new Map();
  for (const path of paths) {
    await page.goto(origin + path);
    for (const [size, colorScheme, rules] of VIEWS) {
      await page.setViewportSize(size);
      await page.emulateMedia({ colorScheme });
      const found = await page.evaluate(faultsOfView, rules);
      faults.push(...found.map((fault) => `${path} (${size.width} px, ${colorScheme}): ${fault}`));
    }
    faults.push(...page.errors.splice(0).map((error) => `${path}: console error: ${error}`));
    pages.set(new URL(page.url()).pathname, await page.evaluate(linksAndAnchors));
  }
  const files = new Map();
  const leadsSomewhere = async ({ pathname, hash }) => {
    if (pages.has(pathname)) return pages.get(pathname).anchors.includes(decodeURIComponent(hash.slice(1)));
    if (!files.has(pathname)) files.set(pathname, (await fetch(origin + pathname, { method: "HEAD" })).ok);
    return files.get(pathname);
  };
  for (const [path, { links }] of pages) {
    for (const link of new Set(links)) {
      const url = new URL(link);
      if (![origin, siteUrl].includes(url.origin) || (await leadsSomewhere(url))) continue;
      faults.push(`${path}: dead link to ${url.pathname}${url.hash}`);
    }
  }
  return faults;
}
