import { expect } from "vitest";
import { browserTest as test } from "../../testing/test/browser.js";
import { html, open } from "./pages.js";

function styled(css) {
  const head = `<style>@keyframes fade { to { opacity: 0 } } ${css}</style>`;
  const main = '<a href="/other.html">Go</a><div><p>Deep</p></div>';
  return { "index.html": html("Home", main, { head }), "other.html": html("Other", main, { head }) };
}

const finishAnimations = (page) => page.evaluate(() => document.getAnimations().map((each) => each.finish()).length);
const last = async (events) => (await events()).at(-1).name;

test("the target goes through every class in order, with an event and a state for each step", async () => {
  const { follow } = await open(styled(""));
  const steps = (await follow()).map(({ name, state, classes }) => [
    name,
    state,
    classes.replaceAll("wtc-transition", "*"),
  ]);
  expect(steps).toEqual([
    ["click", "CLICKED", ""],
    ["load", "LOADING", ""],
    ["loaded", "LOADING", ""],
    ["out-start", "TRANSITIONING", "* *-out *-out-start"],
    ["out-end", "TRANSITIONING", "* *-out *-out-end"],
    ["out-finish", "TRANSITIONING", "* *-out *-out-end *-out-finish"],
    ["swap", "LOADED", "* *-in *-in-start"],
    ["in-start", "LOADED", "* *-in *-in-start"],
    ["in-end", "LOADED", "* *-in *-in-end"],
    ["in-finish", "LOADED", "* *-in *-in-end *-in-finish"],
    ["done", "OK", ""],
  ]);
});

test("each way lasts as long as its CSS transitions", async () => {
  const { page, events, until, heading } = await open(
    styled(`.wtc-transition-out-end, .wtc-transition-in-start { opacity: 0 }
      .wtc-transition-out-end, .wtc-transition-in-end { transition: opacity 100s }`),
  );
  await page.click("a");
  await until("out-end");
  expect([await last(events), await heading(), await finishAnimations(page)]).toEqual(["out-end", "Home", 1]);
  await until("in-end");
  expect([await last(events), await heading(), await finishAnimations(page)]).toEqual(["in-end", "Other", 1]);
  await until("done");
});

test("animations inside the target are waited for, down to animationDepth", async () => {
  const files = styled(".wtc-transition-out p { animation: fade 100s }");
  const { page, events, until, follow } = await open(files, { links: "all", animationDepth: 1 });
  await follow();
  for (const animationDepth of [2, null]) {
    await page.evaluate((animationDepth) => {
      kitTransitions.animationDepth = animationDepth;
      window.events.length = 0;
    }, animationDepth);
    await page.click("a");
    await until("out-start");
    expect([await last(events), await finishAnimations(page)]).toEqual(["out-start", 1]);
    await until("done");
  }
});

test("endless animations, and those that were running before, hold nothing up", async () => {
  const files = styled("p { animation: fade 1s infinite } h1:has(+ [href]) { animation: fade 100s }");
  const { follow, heading } = await open({ ...files, "other.html": files["other.html"].replace(/<a .*<\/a>/, "") });
  await follow();
  expect(await heading()).toBe("Other");
});

test("resolveTimeout is waited after both ways", async () => {
  const { follow } = await open(styled(""), { links: "all", resolveTimeout: 150 });
  const time = Object.fromEntries((await follow()).map(({ name, time }) => [name, time]));
  expect(Math.min(time.swap - time["out-finish"], time.done - time["in-finish"])).toBeGreaterThan(140);
});

test("with reduced motion there are no classes, no view transition and no wait", async () => {
  const options = { links: "all", resolveTimeout: 100_000, viewTransitions: true };
  const files = styled("::view-transition-group(root) { animation-duration: 100s }");
  const { follow, heading } = await open(files, options, { context: { reducedMotion: "reduce" } });
  expect((await follow()).map(({ name, classes }) => name + classes)).toEqual([
    "click",
    "load",
    "loaded",
    "swap",
    "done",
  ]);
  expect(await heading()).toBe("Other");
});

test("View Transitions take the place of the classes, in a browser that has them", async () => {
  const files = styled("::view-transition-group(root) { animation-duration: 100s }");
  const { page, until, events, heading, go } = await open(files, { links: "all", viewTransitions: true });
  await page.click("a");
  await page.waitForFunction(() =>
    document.getAnimations().some(({ effect }) => effect.pseudoElement?.includes("view-transition")),
  );
  expect([await heading(), await last(events)]).toEqual(["Other", "swap"]);
  await finishAnimations(page);
  await until("done");
  expect((await events()).map(({ classes }) => classes).join("")).toBe("");
  await page.evaluate(() => delete Document.prototype.startViewTransition);
  expect((await go(-1)).map(({ name }) => name)).toContain("out-start");
  expect(page.errors).toEqual([]);
});
