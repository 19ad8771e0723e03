// A page that is reached by a link must come out as it does when it is loaded directly.
import { expect } from "vitest";
import { newPage, browserTest as test } from "../../testing/test/browser.js";
import { html, open } from "./pages.js";

const LOG = '<script>window.log = (text) => document.querySelector("h1").append(" " + text)</script>';
const home = (head = "") => html("Home", '<a href="/other.html">Go</a>', { head: LOG + head });
const other = (main, head = "") => html("Other", `<a href="/">Back</a>${main}`, { head: LOG + head });

/** Follows the link there, back and there again, and says for both visits whether they were in place. */
async function holdToDirectLoad(files, read = () => document.querySelector("h1").textContent) {
  const { page, origin } = await open({ "index.html": home(), ...files });
  const direct = await newPage();
  await direct.goto(`${origin}/other.html`);
  const expected = await direct.evaluate(read);
  const look = (code) => expect.poll(() => page.evaluate(code).catch(() => "loading"), { timeout: 30_000 });
  const settled = () => look("document.readyState + kitTransitions.state").toBe("completeOK");
  const inPlace = [];
  for (const _ of ["first", "second"]) {
    await page.evaluate("window.mark = true");
    await page.click("main a");
    await look(read).toEqual(expected);
    await settled();
    expect(await page.evaluate(read)).toEqual(expected);
    inPlace.push(await page.evaluate("window.mark === true"));
    await page.click("main a");
    await look("document.title").toBe("Home");
    await settled();
  }
  expect(page.errors).toEqual([]);
  return { expected, inPlace };
}

test("scripts wait for those above them, and deferred ones come last", async () => {
  const scripts = `<script type="module">log("module")</script><script defer src="/defer.js"></script>
    <script src="/library.js"></script><script nomodule src="/old.js"></script><script type="text/plain" src="/old.js"></script>
    <script>log(library)</script><script>addEventListener("DOMContentLoaded", () => log("ready"))</script>
    <script type="module">log("last")</script>`;
  const files = {
    "other.html": other(scripts),
    "library.js": 'var library = "inline"; log("library")',
    "defer.js": 'log("defer")',
  };
  expect(await holdToDirectLoad(files)).toEqual({
    expected: "Other library inline module defer last ready",
    inPlace: [true, true],
  });
});

test("a page's own listeners for the end of loading are called, and no earlier page's", async () => {
  const listens = `<script>
    document.addEventListener("DOMContentLoaded", (event) => { log(event.type); addEventListener("load", () => log("load")); });
  </script>`;
  const files = { "index.html": home('<script>addEventListener("DOMContentLoaded", () => log("home"))</script>') };
  const onload = '<script>addEventListener("DOMContentLoaded", () => (window.onload = () => log("onload")))</script>';
  expect(await holdToDirectLoad({ ...files, "other.html": other(listens + onload) })).toEqual({
    expected: "Other DOMContentLoaded load onload",
    inPlace: [true, true],
  });
});

test.for([
  ["a module with src", '<script type="module" src="/a.js"></script>', [true, true]],
  ["a module that imports another for its effect", '<script type="module" src="/entry.js"></script>', [true, false]],
  ["a top-level const", '<script>const word = "ran"; log(word)</script>', [true, false]],
  ["a top-level class in a file", '<script src="/class.js"></script>', [true, false]],
  [
    "a custom element",
    '<script>customElements.define("x-a", class extends HTMLElement {}); log("ran")</script>',
    [true, false],
  ],
  ["document.write", '<script>document.write("<script>log(`ran`)<\\/script>")</script>', [false, false]],
])("%s runs on each visit, by an ordinary navigation where it must", async ([, script, inPlace]) => {
  const files = { "a.js": 'log("ran")', "entry.js": 'import "./a.js";', "class.js": 'class A {}; log("ran")' };
  expect(await holdToDirectLoad({ ...files, "other.html": other(script) })).toEqual({ expected: "Other ran", inPlace });
});

test("declarative shadow DOM is attached, with its scripts", async () => {
  const inner = '<span><template shadowrootmode="open"><b>inner</b><script>log("ran")</script></template></span>';
  const files = { "other.html": other(`<div><template shadowrootmode="open">${inner}</template></div>`) };
  const read = () => [
    document.querySelector("h1").textContent,
    document.querySelector("main div")?.shadowRoot?.firstChild.shadowRoot?.firstChild.textContent,
  ];
  expect(await holdToDirectLoad(files, read)).toEqual({ expected: ["Other ran", "inner"], inPlace: [true, true] });
});

test("shared stylesheets take the new page's order", async () => {
  const [a, b] = ["a", "b"].map((name) => `<link rel="stylesheet" href="/${name}.css">`);
  const inline = "<style>h1 { left: 3px }</style>";
  const files = {
    "index.html": home(inline + a + b),
    "other.html": other("", b + a + inline),
    "a.css": "h1 { top: 1px; left: 1px }",
    "b.css": "h1 { top: 2px }",
  };
  const read = () => {
    const { top, left } = getComputedStyle(document.querySelector("h1"));
    return [top, left, document.styleSheets.length];
  };
  expect(await holdToDirectLoad(files, read)).toEqual({ expected: ["1px", "3px", 3], inPlace: [true, true] });
});

test.for(["main", "body"])("JSON-LD is the present page's alone, with %s as target", async (target) => {
  const data = (text) => `<script type="application/ld+json">"${text}"</script>`;
  const page = (name, main) => html(name, main, { head: data(name), outside: data(`${name}'s body`) });
  const files = { "index.html": page("Home", '<a href="/other.html">Go</a>'), "other.html": page("Other") };
  const opened = await open(files, { links: "all", target });
  const read = () => opened.page.$$eval("[type*=json]", (all) => all.map((each) => JSON.parse(each.text)).sort());
  await opened.follow();
  expect(await read()).toEqual(["Other", "Other's body"]);
  await opened.go(-1);
  expect(await read()).toEqual(["Home", "Home's body"]);
});

test("a redirect page redirects", async () => {
  const { page, heading } = await open({
    "index.html": home(),
    "other.html": other("", '<meta http-equiv="Refresh" content="0; url=/new.html">'),
    "new.html": html("New"),
  });
  await page.click("a");
  await page.waitForURL("**/new.html");
  expect(await heading()).toBe("New");
});

test("a page with no script of its own fetches no more of ours", async () => {
  const { follow, requests } = await open({ "index.html": home(), "other.html": other("") });
  await follow();
  expect(requests.filter((url) => url.endsWith(".js"))).toHaveLength(1);
});
