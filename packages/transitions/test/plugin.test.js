import { gzipSync } from "node:zlib";
import dataCascade from "@kit/data-cascade";
import { output } from "@kit/testing/vitest";
import transitions from "@kit/transitions";
import { expect, test } from "vitest";

const build = (files, options, config = {}) =>
  output(files, (core) => {
    core.configure(config);
    core.use(dataCascade);
    core.use(transitions(options));
  });
const scriptOf = (files) => Object.keys(files).find((path) => path.endsWith(".js"));
const withScript = (files) => Object.keys(files).filter((path) => files[path].includes(scriptOf(files)));

test("the script, with a site's options in it, is at most 4,000 bytes gzipped", async () => {
  const options = { links: "all", target: ["header", "main"], prefetch: true, viewTransitions: true };
  const files = await build({ "a.html": "<body>" }, options);
  expect(gzipSync(files[scriptOf(files)]).length).toBeLessThanOrEqual(4000);
});

test("the pages with a marked link get the script, and their data can overrule that", async () => {
  const files = await build({
    "marked.html": '<body><a href="/" data-wtc-ajax>a</a><a href="/" data-wtc-ajax="true">b</a>',
    "plain.html": '<body><a href="/">a</a> <code>&lt;a data-wtc-ajax ></code><a href="/" data-wtc-ajax="false">b</a>',
    "on.html": "---\ntransitions: true\n---\n<body>",
    "off.html": '---\ntransitions: false\n---\n<body><a href="/" data-wtc-ajax>a</a>',
  });
  expect(withScript(files)).toEqual(["marked.html", "on.html"]);
});

test("a site that does not use it gets no file", async () => {
  expect(await build({ "a.html": "<body>" })).toEqual({ "a.html": "<body>" });
});

test.for([
  "<html><head><title>a</title>@</head><body>",
  '<head><title><script></title><!-- </head> --><meta charset="utf-8">@<script src="own.js"></script></head>',
  "<!DOCTYPE html><title>a</title><header>b</header>@",
  "<html>@<BODY>",
  "<p>A fragment gets none.</p><script></script>",
])("the script goes once before the page's own, under the path prefix: %s", async (markup) => {
  const files = await build({ "a.html": markup.replace("@", "") }, { links: "all" }, { pathPrefix: "/docs/" });
  expect(files["a.html"]).toBe(markup.replace("@", `<script defer src="/docs/${scriptOf(files)}"></script>`));
});

test("the script's name changes with the options", async () => {
  const name = async (prefetch) => scriptOf(await build({ "a.html": "<body>" }, { links: "all", prefetch }));
  expect(await name(true)).not.toBe(await name(false));
});

test.for([
  [{ links: true }, 'The option "links" of transitions must be "marked" or "all", not true.'],
  [{ target: [] }, '"target" of transitions must be a selector'],
  [{ classBaseTransition: ".fade" }, "must be one class name"],
  [{ resolveTimeout: "1s" }, "must be a number of milliseconds"],
  [{ prefech: true }, '"prefech" is not an option of transitions.'],
])("a wrong option is refused: %j", ([options, message]) => {
  expect(() => transitions(options)).toThrow(message);
});
