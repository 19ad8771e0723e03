import { readFileSync } from "node:fs";
import { SVG } from "./site.js";

export const FONT = readFileSync(
  "examples/blog/node_modules/@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2",
);

export const config = (more = "") => `import assets from "@kit/assets";
import bundle from "@kit/bundle";
import links from "@kit/links";
import minify from "@kit/minify";
import preset from "@kit/preset";
export default function (core) {
  core.configure({ input: "src", pathPrefix: "/club/" });
  for (const plugin of [preset(), assets({ env: { GREETING: "hello" } }), bundle(), links({ deadLinks: "error" }), minify()]) core.use(plugin);
  ${more}
}`;

/** A site that uses all that the plugin has. */
export const CLIENT = {
  "kit.config.js": config(),
  "package.json": '{ "type": "module", "dependencies": { "preact": "10" } }',
  "postcss.config.js": `export default { plugins: [{ postcssPlugin: "tea", Declaration(rule) {
    if (rule.value === "tea") rule.value = "rgb(0, 90, 0)" } }] }`,
  "node_modules/face/package.json": '{ "main": "index.css" }',
  "node_modules/face/index.css": '@font-face { font-family: Face; src: url(./face.woff2) format("woff2") }',
  "node_modules/face/face.woff2": FONT,
  "node_modules/shout/index.js": 'export { shout } from "./shout.js"',
  "node_modules/shout/shout.js": "export const shout = (text) => text.toUpperCase()",
  "node_modules/preact/jsx-runtime.js":
    "export const jsx = (tag, props) => Object.assign(document.createElement(tag), props)",
  "src/_includes/base.njk": `<!doctype html>
<html lang="en">
<head>
  <title>Club</title>
  <link rel="preload" as="font" href="face/face.woff2" crossorigin>
  <link rel="stylesheet" href="/css/tailwind.css">
  <link rel="stylesheet" href="/css/site.scss">
  <style>{% getBundle "css" %}</style>
  <script src="/js/classic.js"></script>
  <script type="module" src="{{ script }}"></script>
</head>
<body><h1 class="{{ look.heading }}">Club</h1><img src="{{ '/art/logo.svg' | asset }}" alt="">{{ content | safe }}</body>
</html>`,
  "src/_data/look.json": '{ "heading": "italic" }',
  "src/index.md": '---\nlayout: base.njk\nscript: /js/home.tsx\n---\n<p class="underline">Home</p>',
  "src/news/index.njk": `---\nlayout: base.njk\nscript: /js/news.ts\n---
{% css %}p { & b { background: url(tile.svg) } }{% endcss %}<p><b>News</b></p>`,
  "src/news/tile.svg": `${SVG}\n`,
  "src/art/logo.svg": SVG,
  "src/art/paper.svg": `${SVG}\n\n`,
  "src/css/tailwind.css": '@import "tailwindcss"; @import "face";',
  "src/css/site.scss": '@use "parts/ink"; body { font-family: Face; color: ink.$ink } h1 { color: tea }',
  "src/css/parts/_ink.scss": "$ink: rgb(1, 2, 3); html { background: url(../../art/paper.svg) }",
  "src/js/classic.js": "var said = []; function say(text) { said.push(text) }",
  "src/js/greet.ts": 'import { shout } from "shout"; export const greet = (): void => say(shout(process.env.GREETING))',
  "src/js/home.tsx": `import { greet } from "./greet"; import "./home.css";
    greet(); document.body.append(<output textContent="made" />);
    import("./lazy").then(({ text }) => say(text));`,
  "src/js/home.css": "output { color: rgb(4, 5, 6) }",
  "src/js/lazy.ts": 'export const text = "lazy"',
  "src/js/news.ts": `import { greet } from "./greet"; greet();
    new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }).onmessage = ({ data }) => say(data);`,
  "src/js/worker.ts": 'postMessage("worker" as string)',
};
