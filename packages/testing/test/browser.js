// A real browser and a loopback server, for the tests of every package. It is not published.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import sirv from "sirv";
import { afterAll, onTestFinished, test } from "vitest";

const MISSING = "there is no chromium on PATH";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

let launched;
afterAll(async () => (await launched)?.close());

async function launch() {
  const { chromium } = await import("playwright-core");
  // No host but this machine resolves, so that no test can come to depend on the network.
  const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", offline] });
}

/** `test`, for one that calls `newPage`. Without a browser it says that it was skipped, and in CI it fails. */
export const browserTest = test.extend({
  needsBrowser: [
    ({ skip, task }, use) => {
      if (executablePath) return use();
      if (process.env.CI) throw new Error(`This test needs a browser, and ${MISSING}.`);
      process.stderr.write(`Skipped, as ${MISSING}: ${task.name}\n`);
      skip(MISSING);
    },
    { auto: true },
  ],
});

/**
 * A Playwright page with a profile of its own, closed when the current test ends. `options` are those of
 * `browser.newContext`. Its console errors and uncaught exceptions gather in `page.errors`.
 */
export async function newPage(options) {
  launched ??= launch();
  const context = await (await launched).newContext(options);
  onTestFinished(() => context.close());
  const page = Object.assign(await context.newPage(), { errors: [] });
  page.on("pageerror", (error) => page.errors.push(error.message));
  page.on("console", (message) => {
    const { url } = message.location();
    // The browser asks for an icon of its own accord, which is no fault of the page.
    if (message.type() === "error" && !url.endsWith("/favicon.ico")) page.errors.push(`${message.text()} (${url})`);
  });
  return page;
}

/**
 * Serves a folder as a static host would, until the current test ends, and gives the origin. `intercept(request,
 * response, next)` sees each request first: it can answer, or call `next` when it likes.
 */
export async function serve(folder, intercept = (_request, _response, next) => next()) {
  const files = sirv(folder, { dev: true });
  const notFound = (response) => {
    const page = join(folder, "404.html");
    response.writeHead(404, { "content-type": "text/html; charset=utf-8" });
    response.end(existsSync(page) ? readFileSync(page) : "Not found");
  };
  const server = createServer((request, response) =>
    intercept(request, response, () => files(request, response, () => notFound(response))),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
