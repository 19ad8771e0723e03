import { expect } from "vitest";
import { browserTest as test } from "../../testing/test/browser.js";
import { html, open } from "./pages.js";

const outside = `<nav style="position: fixed; right: 0; z-index: 1"><a id="a" href="/a.html">A</a> <a id="b" href="/b.html#é">B</a>
  <a id="down" href="#end">Down</a></nav>`;
const tall = (name, head) =>
  html(name, '<input><p style="margin: 3000px 0" id="é">Middle</p><p id="end">End</p>', { outside, head });
const files = { "index.html": tall("Home"), "a.html": tall("A"), "b.html": tall("B") };

const where = (page) =>
  page.evaluate(() => [document.querySelector("h1").textContent, document.title, Math.round(scrollY)]);
const scroll = (page, top) =>
  page.evaluate(
    (top) =>
      new Promise((done) => {
        addEventListener("scroll", () => done(), { once: true });
        scrollTo(0, top);
      }),
    top,
  );
const PATIENT = { timeout: 20_000 };

test("back and forward restore content, what was typed, the title and scroll, with no request", async () => {
  const { page, follow, go, requests } = await open(files);
  await page.fill("input", "typed");
  await scroll(page, 700);
  await follow("#a");
  expect(await where(page)).toEqual(["A", "A", 0]);
  await scroll(page, 300);
  await follow("#b");
  expect(
    await page.$eval(":focus", (each) => [each.id, Math.floor(Math.abs(each.getBoundingClientRect().top))]),
  ).toEqual(["é", 0]);
  await scroll(page, 900);
  requests.length = 0;
  await go(-1);
  expect(await where(page)).toEqual(["A", "A", 300]);
  await go(-1);
  expect([...(await where(page)), await page.inputValue("input")]).toEqual(["Home", "Home", 700, "typed"]);
  await go(2);
  expect(await where(page)).toEqual(["B", "B", 900]);
  await go(-2);
  expect([await where(page), requests, page.errors]).toEqual([["Home", "Home", 700], [], []]);
});

test("going back undoes changes to different targets, one inside the other", async () => {
  const inner =
    '<a href="/b.html" data-wtc-ajax-target="#box" data-wtc-ajax-selection="h1">Go</a><div id="box">Empty</div>';
  const { page, follow, go } = await open({ ...files, "a.html": html("A", inner) });
  await follow("#a");
  await follow();
  await go(-2);
  expect(await where(page)).toEqual(["Home", "Home", 0]);
  await go(2);
  expect(await page.locator("h1").allTextContents()).toEqual(["A", "B"]);
  await go(-1);
  expect(await page.textContent("#box")).toBe("Empty");
});

test("links within a page are steps in history too", async () => {
  const { page, follow, go } = await open(files);
  await follow("#a");
  await scroll(page, 200);
  await page.click("#down");
  await page.waitForFunction(() => scrollY > 5000);
  const bottom = await where(page);
  await follow("#b");
  await go(-1);
  expect(await where(page)).toEqual(bottom);
  await page.goBack();
  await expect.poll(() => where(page), PATIENT).toEqual(["A", "A", 200]);
});

test("a link to the page itself adds no entry", async () => {
  const { page, follow, go } = await open(files);
  await follow("#a");
  await follow("#a");
  await go(-1);
  expect(await where(page)).toEqual(["Home", "Home", 0]);
});

test("a reload keeps the position, and going back from there still restores content and scroll", async () => {
  const { page, follow } = await open(files);
  await scroll(page, 700);
  await follow("#a");
  await scroll(page, 300);
  await page.reload();
  await expect.poll(() => where(page), PATIENT).toEqual(["A", "A", 300]);
  await Promise.all([page.waitForEvent("load"), page.evaluate(() => history.back())]);
  await expect.poll(() => where(page), PATIENT).toEqual(["Home", "Home", 700]);
});

test("a click while going back leaves history whole", async () => {
  const head = "<style>.slow .wtc-transition-out-end { opacity: .5; transition: opacity 100s }</style>";
  const { page, follow, go, until } = await open({ ...files, "a.html": tall("A", head) });
  await follow("#a");
  await page.evaluate(() => {
    window.events.length = 0;
    document.body.classList.add("slow");
    history.back();
  });
  await until("out-end");
  await follow("#b");
  await go(-1);
  expect([await where(page), page.errors]).toEqual([["Home", "Home", 0], []]);
});
