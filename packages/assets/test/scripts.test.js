import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test, vi } from "vitest";
import { built, link, moduleScript, pathOf, plain, readable, SVG } from "./site.js";

const classic = (src) => `<script src="${src}"></script>`;

/** Runs classic scripts one after the other, as a page would, and gives their globals. */
function run(...scripts) {
  const globals = {};
  globals.window = globals;
  for (const code of scripts) runInNewContext(code, globals);
  return globals;
}

test("TypeScript and npm packages are bundled, without what is not used", async () => {
  const output = await built(`
    -- blog/index.html --
    ${moduleScript("./app.ts")}
    -- blog/app.ts --
    import { used } from "tools";
    import { name } from "./name.js";
    console.log(used(name as string));
    -- blog/name.ts --
    export const name = "Kit";
    -- node_modules/tools/index.js --
    export const used = (text) => "used " + text;
    export const unused = () => "never";`);
  expect(Object.keys(output)).toEqual(["assets/app-HASH.js", "blog/index.html"]);
  expect(output["blog/index.html"]).toBe(moduleScript("/assets/app-HASH.js"));
  const log = vi.fn();
  runInNewContext(output["assets/app-HASH.js"], { console: { log } });
  expect(log.mock.calls).toEqual([["used Kit"]]);
  expect(output["assets/app-HASH.js"]).not.toContain("never");
});

test("JSX uses the library that the site has", async () => {
  const output = await built({
    "index.html": classic("a.tsx"),
    "a.tsx": "window.made = <b>hi</b>",
    "package.json": '{ "dependencies": { "preact": "10" } }',
    "node_modules/preact/jsx-runtime.js": "export const jsx = (tag, { children }) => [tag, children].join()",
  });
  expect(run(output["assets/a-HASH.js"]).made).toBe("b,hi");
});

test("modules share chunks, which are preloaded, and lazy chunks are not", async () => {
  const output = await built({
    "one.html": `<html><head></head><body>${moduleScript("/one.js")}</body></html>`,
    "two.html": moduleScript("/two.js"),
    "one.js": 'import { a } from "./shared.js"; a(1); import("./lazy.js")',
    "two.js": 'import { a } from "./shared.js"; a(2)',
    "shared.js": 'export const a = (n) => console.log("shared", n)',
    "lazy.js": 'console.log("lazy")',
  });
  const preload = '<link rel="modulepreload" href="/assets/chunk-HASH.js">';
  expect(output["one.html"]).toBe(
    `<html><head>${preload}</head><body>${moduleScript("/assets/one-HASH.js")}</body></html>`,
  );
  expect(output["two.html"]).toBe(preload + moduleScript("/assets/two-HASH.js"));
  expect(Object.keys(output).filter((path) => output[path].includes('"shared"'))).toEqual(["assets/chunk-HASH.js"]);
  expect(output["assets/one-HASH.js"]).toContain('import("./lazy-HASH.js")');
  expect(output["assets/lazy-HASH.js"]).toBe('console.log("lazy");');
});

test("CSS that a script imports is linked in the head", async () => {
  const output = await built({
    "index.html": `<html><head></head>${moduleScript("a.js")}`,
    "a.js": 'import "./b.scss"; import names from "./c.module.css"; console.log(names.title)',
    "b.scss": "a { b { background: url(dot.svg) } }",
    "c.module.css": ".title { top: 0 }",
    "dot.svg": SVG,
  });
  expect(output["index.html"]).toBe(
    `<html><head>${link("/assets/a-HASH.css")}</head>${moduleScript("/assets/a-HASH.js")}`,
  );
  const [, name] = /^a b\{background:url\(\/assets\/dot-HASH.svg\)\}\.([\w-]+)\{top:0\}$/.exec(
    output["assets/a-HASH.css"],
  );
  expect(output["assets/a-HASH.js"]).toContain(`"${name}"`);
  expect(output["assets/dot-HASH.svg"]).toBe(SVG);
});

test("the classes of two CSS modules differ, though their scripts are compiled apart", async () => {
  const output = await built({
    "index.html": classic("a.js") + classic("b.js"),
    "a.js": 'import names from "./a/look.module.css"; window.a = names.title',
    "b.js": 'import names from "./b/look.module.css"; window.b = names.title',
    "a/look.module.css": ".title { top: 0 }",
    "b/look.module.css": ".title { top: 1px }",
  });
  const { a, b } = run(output["assets/a-HASH.js"], output["assets/b-HASH.js"]);
  expect(a).not.toBe(b);
  expect([output["assets/a-HASH.css"], output["assets/b-HASH.css"]]).toEqual([`.${a}{top:0}`, `.${b}{top:1px}`]);
});

test("a CSS module can compose classes, its own and another's", async () => {
  const output = await built({
    "index.html": classic("a.js"),
    "a.js": 'import { big } from "./a.module.css"; window.big = big',
    "a.module.css": '.base { top: 0 } .big { composes: base; composes: red from "./b.module.css"; left: 0 }',
    "b.module.css": ".red { color: red }",
  });
  const [big, base, red] = run(output["assets/a-HASH.js"]).big.split(" ");
  expect(output["assets/a-HASH.css"]).toBe(`.${red}{color:red}.${base}{top:0}.${big}{left:0}`);
});

test("a copied library that looks for the files beside it stays where it is", async () => {
  const files = { "index.html": classic("/lib/a.js"), "lib/a.js": "load(document.currentScript.src + '/../b.js')" };
  expect(await built(files, {}, (core) => core.publish("lib/"))).toEqual(files);
});

test("a classic script keeps its globals, and a library finds no module loader", async () => {
  const output = await built({
    "index.html": classic("lib.js") + classic("a.ts"),
    "lib.js":
      '(function (root, make) { if (typeof module === "object") module.exports = make(); else root.Lib = make() })(this, () => 7)',
    "a.ts": "function toggleMenu(): number { return Lib }\nvar count = 1",
  });
  expect(output["index.html"]).toBe(classic("/assets/lib-HASH.js") + classic("/assets/a-HASH.js"));
  const { toggleMenu, count } = run(output["assets/lib-HASH.js"], output["assets/a-HASH.js"]);
  expect([toggleMenu(), count]).toEqual([7, 1]);
});

test("a classic script that imports is bundled into a classic one", async () => {
  const output = await built({
    "index.html": classic("a.js") + classic("c.js"),
    "a.js": 'import { b } from "./b.js"; window.a = b',
    "c.js": 'const { b } = require("./b.js"); window.c = b',
    "b.js": "export const b = 2",
  });
  expect(run(output["assets/a-HASH.js"], output["assets/c-HASH.js"])).toMatchObject({ a: 2, c: 2 });
});

test("a script gets only the environment variables that the config names", async () => {
  vi.stubEnv("API_URL", "https://api.example").stubEnv("SECRET", "hunter2");
  onTestFinished(() => vi.unstubAllEnvs());
  const files = {
    "index.html": classic("a.js"),
    "a.js":
      "window.got = [process.env.API_URL, import.meta.env.API_URL, process.env.SECRET, process.env.NODE_ENV]; window.all = process.env",
  };
  const code = (await built(files, { env: ["API_URL"] }))["assets/a-HASH.js"];
  expect(run(code).got).toEqual(["https://api.example", "https://api.example", undefined, "production"]);
  expect(code).not.toContain("hunter2");
});

test("files and workers that a script names are published", async () => {
  const output = await built({
    "index.html": moduleScript("a.js"),
    "a.js": `import dot from "./dot.svg"; import text from "./dot.svg?raw"; import data from "./d.json";
      console.log(dot, text, data.a, new URL("./b.png", import.meta.url));
      new Worker(new URL("./work.ts", import.meta.url), { type: "module" })`,
    "dot.svg": SVG,
    "b.png": "B",
    "d.json": '{ "a": 1 }',
    "work.ts": "postMessage(1 as number)",
  });
  const named = ["/assets/b-HASH.png", "/assets/dot-HASH.svg", "/assets/work-HASH.js"];
  expect(output["assets/a-HASH.js"].match(/\/assets\/[^"]+/g).sort()).toEqual(named);
  expect(Object.keys(output)).toEqual(["assets/a-HASH.js", ...named.map((url) => url.slice(1)), "index.html"]);
});

test("an import map, a URL and the option external leave imports to the browser", async () => {
  const map = '<script type="importmap">{ "imports": { "three": "https://cdn.example/three.js" } }</script>';
  const files = {
    "index.html": map + moduleScript("a.js"),
    "a.js": 'import "three"; import "vue"; import "https://cdn.example/x.js"; import("/pagefind/pagefind.js")',
  };
  const output = await built(files, { external: ["vue"] }, (core) => core.configure({ pathPrefix: "/p/" }));
  expect(output["assets/a-HASH.js"]).toBe(
    'import"three";import"vue";import"https://cdn.example/x.js";import("/p/pagefind/pagefind.js");',
  );
});

test("a module that only an import map names, or an inline script imports, is left to the browser", async () => {
  const page = '<script type="module">import "/a.js"</script><script type="application/json" src="a.js"></script>';
  expect(await built({ "index.html": page, "a.js": "" })).toEqual({ "index.html": page });
});

test("source maps are written when asked for, and lead to the sources", async () => {
  const files = {
    "index.html": moduleScript("a.ts") + link("b.scss"),
    "a.ts": "console.log(1 as number)",
    "b.scss": '@use "c";',
    "_c.scss": "a { top: 0 }",
  };
  const { output } = await plain(files, { sourceMaps: true }).build();
  expect(readable(output)["assets/a-HASH.js"]).toMatch(/\n\/\/# sourceMappingURL=a-HASH.js.map$/);
  const [script, sheet] = [pathOf(output, "a", ".js.map"), pathOf(output, "b", ".css.map")].map((path) =>
    JSON.parse(output[path]),
  );
  expect([script.sources, script.sourcesContent]).toEqual([["../a.ts"], [files["a.ts"]]]);
  expect(sheet.sourcesContent[sheet.sources.indexOf("../_c.scss")]).toBe(files["_c.scss"]);
});
