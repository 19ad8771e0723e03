import { join } from "node:path";
import { site } from "@kit/testing/vitest";
import transitions from "@kit/transitions";
import { newPage, serve } from "../../testing/test/browser.js";

/** A whole page, whose heading and title are its name. */
export const html = (name, main = "", { head = "", root = 'lang="en"', outside = "" } = {}) =>
  `<!doctype html><html ${root}><head><meta charset="utf-8"><title>${name}</title>${head}</head>
  <body>${outside}<main><h1>${name}</h1>${main}</main></body></html>`;

/** Runs in the browser. `events` is lost in an ordinary navigation, which is how tests tell one. */
function record() {
  window.events = [];
  const ways = ["out", "in"].flatMap((way) => ["start", "end", "finish"].map((part) => `${way}-${part}`));
  for (const name of ["click", "load", "loaded", ...ways, "swap", "done", "cancel", "error"]) {
    document.addEventListener(`kit:${name}`, ({ detail }) => {
      const classes = [...(detail.targets[0]?.classList ?? [])].join(" ");
      window.events.push({ name, classes, state: kitTransitions.state, time: performance.now() });
    });
  }
}

/**
 * Builds a site and opens its first page. Files that are not pages are served as they are. A request for a path in
 * `held` waits until `release(path)`.
 */
export async function open(files, options = { links: "all" }, { context, held = [], intercept, use } = {}) {
  const made = site(files, (core) => {
    use?.(core);
    core.use(transitions(options));
  });
  await made.build();
  for (const [path, text] of Object.entries(files))
    if (!path.endsWith(".html")) made.write({ [`_site/${path}`]: text });
  const requests = [];
  const releases = {};
  const gates = Object.fromEntries(
    held.map((path) => [path, new Promise((done) => Object.assign(releases, { [path]: done }))]),
  );
  const origin = await serve(join(made.root, "_site"), async (request, response, next) => {
    if (request.url !== "/favicon.ico") requests.push(request.url);
    await gates[request.url];
    return intercept?.(request, response) || next();
  });
  const page = await newPage(context);
  await page.addInitScript(record);
  await page.goto(origin);
  const events = () => page.evaluate(() => window.events);
  const until = (name) => page.waitForFunction((name) => window.events.some((each) => each.name === name), name);
  /** Does something that starts a visit, and gives the events up to its end. */
  const visit = async (act) => {
    await page.evaluate(() => window.events.splice(0));
    await act();
    await until("done");
    return events();
  };
  return {
    page,
    origin,
    requests,
    events,
    until,
    visit,
    release: (path) => releases[path](),
    follow: (selector = "main a") => visit(() => page.click(selector)),
    go: (distance) => visit(() => page.evaluate((distance) => history.go(distance), distance)),
    heading: () => page.textContent("h1"),
    style: (selector, name) => page.$eval(selector, (element, name) => getComputedStyle(element)[name], name),
  };
}
