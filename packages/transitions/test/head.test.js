import { expect } from "vitest";
import { browserTest as test } from "../../testing/test/browser.js";
import { html, open } from "./pages.js";

const link = '<a href="/other.html">Go</a>';

test("the title, language, direction and meta data follow, there and back", async () => {
  const meta = (text) => `<meta name="description" content="${text}">`;
  const { page, follow, go } = await open({
    "index.html": html("Home", link, { head: meta("first") }),
    "other.html": html("آخر", "", { root: 'lang="ar" dir="rtl"', head: meta("second") }),
  });
  const read = () =>
    page.evaluate(() => [
      document.title,
      document.documentElement.lang,
      document.dir,
      ...[...document.querySelectorAll("meta[name]")].map((each) => each.content),
    ]);
  await follow();
  expect(await read()).toEqual(["آخر", "ar", "rtl", "second"]);
  await go(-1);
  expect(await read()).toEqual(["Home", "en", "", "first"]);
});

test("styles follow in their order, shared ones are not loaded again, and a script's own stay", async () => {
  const shared = '<link rel="stylesheet" href="shared.css">';
  const deferred = `<link rel="stylesheet" href="/late.css" media="print" onload="this.media='all'">`;
  const { page, follow, go, style, requests } = await open({
    "index.html": html("Home", link, { head: `${shared}<style>h1 { top: 1px }</style>${deferred}` }),
    "other.html": html("Other", "", {
      head: `<style>h1 { left: 2px; right: 2px }</style>${shared}${deferred}<noscript><style>h1 { top: 9px }</style></noscript>`,
    }),
    "shared.css": "h1 { left: 3px }",
    "late.css": "h1 { bottom: 4px }",
  });
  await page.addStyleTag({ content: "h1 { z-index: 5 }" });
  const read = () => Promise.all(["top", "right", "bottom", "left", "zIndex"].map((name) => style("h1", name)));
  await follow();
  expect(await read()).toEqual(["auto", "2px", "4px", "3px", "5"]);
  await go(-1);
  expect(await read()).toEqual(["1px", "auto", "4px", "3px", "5"]);
  expect(requests.filter((url) => url.endsWith(".css")).sort()).toEqual(["/late.css", "/shared.css"]);
});

test("content waits for its stylesheet, but not for one that is missing", async () => {
  const head = '<link rel="stylesheet" href="/gone.css"><link rel="stylesheet" href="/new.css">';
  const files = {
    "index.html": html("Home", link),
    "other.html": html("Other", "", { head }),
    "new.css": "h1 { top: 1px }",
  };
  const { page, heading, until, release, style } = await open(files, undefined, { held: ["/new.css"] });
  await Promise.all([page.waitForRequest("**/new.css"), page.click("a")]);
  expect(await heading()).toBe("Home");
  release("/new.css");
  await until("swap");
  expect([await heading(), await style("h1", "top")]).toEqual(["Other", "1px"]);
});

test("a bare fragment leaves the title and styles as they are", async () => {
  const { page, follow, style } = await open({
    "index.html": html("Home", '<a href="/part.html" data-wtc-ajax-selection="p">Go</a>', {
      head: "<style>p { top: 1px }</style>",
    }),
    "part.html": "<p>Part</p>",
  });
  await follow();
  expect([await page.title(), await page.textContent("main"), await style("p", "top")]).toEqual([
    "Home",
    "Part",
    "1px",
  ]);
});

test.for(["main", "body"])(
  "scripts in new content run each time, and the head's once, with %s as target",
  async (target) => {
    const log = (name) => `<script>(window.ran ??= []).push("${name}")</script>`;
    const { page, follow, go } = await open(
      {
        "index.html": html("Home", link, { head: log("shared") }),
        "other.html": html("Other", log("content"), { head: log("shared") + log("head"), outside: log("body") }),
      },
      { links: "all", target },
    );
    await follow();
    expect(await page.evaluate(() => window.ran)).toEqual(["shared", "head", "body", "content"]);
    await go(-1);
    await follow();
    expect((await page.evaluate(() => window.ran)).slice(4)).toEqual(
      target === "main" ? ["content"] : ["body", "content"],
    );
  },
);

test("focus moves to the main target, and the title is announced", async () => {
  const { page, visit, go } = await open(
    {
      "index.html": html("Home", "", { outside: `<header>${link}</header>` }),
      "other.html": html("Other <b>", link, { outside: "<header>New</header>" }),
    },
    { links: "all", target: ["header", "main"] },
  );
  await visit(() => page.press("a", "Enter"));
  expect(await page.$eval(":focus", (each) => each.localName)).toBe("main");
  expect([await page.textContent("header"), await page.textContent("[aria-live]")]).toEqual(["New", "Other <b>"]);
  await go(-1);
  expect(await page.textContent("[aria-live]")).toBe("Home");
});
