import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import jsx from "@kit/jsx";
import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { describe, expect, test } from "vitest";

const PACKAGES = { react: ["react", "react-dom"], preact: ["preact", "preact-render-to-string"] };

function siteWith(packages, files, more = () => {}) {
  const made = site(files, (core) => {
    core.use(preset());
    core.use(jsx());
    core.addFilter("later", async (text) => `${text}!`);
    core.addFilter("broken", async () => JSON.parse("{"));
    core.addShortcode("badge", async function () {
      return `<b>${this.page.url}</b>`;
    });
    more(core);
  });
  mkdirSync(join(made.root, "node_modules"));
  for (const name of packages) {
    const installed = realpathSync(new URL(`../node_modules/${name}`, import.meta.url));
    symlinkSync(installed, join(made.root, "node_modules", name), "junction");
  }
  return made;
}

describe.for(["react", "preact"])("with %s", (library) => {
  const output = async (files, more) => (await siteWith(PACKAGES[library], files, more).build()).output;

  test("pages, layouts and components, in JSX and TSX, with hooks", async () => {
    const files = `
      -- _includes/base.tsx --
      export default ({ title, children }: { title: string; children: string }) => (
        <html lang="en"><head><title>{title}</title></head><body>{children}</body></html>
      );
      -- _includes/parts/index.tsx --
      import { useState } from "${library === "react" ? "react" : "preact/hooks"}";
      import { useData } from "@kit/jsx";
      import words from "./words.json";
      import { twice } from "./twice.js";
      export const Count = () => <i>{twice(useState<number>(2)[0])} {words.of} {useData().page.url}</i>;
      -- _includes/parts/words.json --
      { "of": "on" }
      -- _includes/parts/twice.ts --
      export const twice = <T extends number>(n: T) => n * 2;
      -- index.jsx --
      import { Count } from "./_includes/parts";
      export const data = { title: "A & B", layout: "base" };
      export default ({ title }) => <><h1 {...{ id: "a" }} key="k">{title}</h1><Count /></>;
      -- post.md --
      ---
      title: Post
      layout: base
      ---
      $& é`;
    const page = (title, body) =>
      `<!doctype html><html lang="en"><head><title>${title}</title></head><body>${body}</body></html>`;
    expect(await output(files)).toEqual({
      "index.html": page("A &amp; B", '<h1 id="a">A &amp; B</h1><i>4 on /</i>'),
      "post/index.html": page("Post", "<p>$&amp; é</p>\n"),
    });
  });

  test("asynchronous filters, shortcodes, components and data", async () => {
    const files = `
      -- index.jsx --
      import { raw, useFilters } from "@kit/jsx";
      const Deep = ({ text }) => <i>{useFilters().later(text)}</i>;
      const Slow = async ({ text }) => <u>{await useFilters().later(text)}</u>;
      export const data = { computed: { slow: async () => "late", own: (data) => data.collections.all.find((item) => item.url === "/").content } };
      export default ({ filters, slow }) => <p>{raw(filters.badge())}<Deep text={slow} /><Slow text="a" /><Slow text="b" /></p>;
      -- async.jsx --
      export const data = async () => ({ name: "x", permalink: "/{{ name }}/", computed: { slow: async () => "late" } });
      export default async ({ filters, slow }) => <p>{await filters.later(slow)}</p>;`;
    expect(await output(files)).toEqual({
      "index.html": "<p><b>/</b><i>late!</i><u>a!</u><u>b!</u></p>",
      "x/index.html": "<p>late!</p>",
    });
  });

  test("useLocale gives components the globals and the page's keys", async () => {
    const files = `
      -- locales/globals/index.yml --
      manuals: [a.pdf, b.pdf]
      -- locales/globals/en.yml --
      menu: { label: Menu, items: [{ id: 1, label: Start }] }
      -- locales/globals/fr.yml --
      menu: { items: [{ id: 1, label: Accueil }] }
      manuals: [fr.pdf]
      -- locales/features/en.yml --
      features: [{ id: 7, text: Light }]
      -- locales/features/fr.yml --
      features: [{ id: 7, text: Léger }]
      -- _includes/parts.jsx --
      import { useLocale } from "@kit/locale-yaml";
      export function Menu() {
        const { menu } = useLocale().globals;
        return <nav aria-label={menu.label}>{menu.items.map(({ id, label }) => <b key={id}>{label}</b>)}</nav>;
      }
      export const Features = () => useLocale().page.features.map(({ id, text }) => <p key={id}>{text}</p>);
      export const Manuals = () => useLocale().globals.manuals.map((path) => <i key={path}>{path}</i>);
      -- pages/features.jsx --
      import { Features, Manuals, Menu } from "../_includes/parts.jsx";
      export const data = { permalink: "/features/" };
      export default () => <><Menu /><Features /><Manuals /></>;`;
    expect(await output(files, (core) => core.use(localeYaml({ locales: ["en", "fr"] })))).toEqual({
      "features/index.html": '<nav aria-label="Menu"><b>Start</b></nav><p>Light</p><i>a.pdf</i><i>b.pdf</i>',
      "fr/features/index.html": '<nav aria-label="Menu"><b>Accueil</b></nav><p>Léger</p><i>fr.pdf</i>',
    });
  });

  test("only the preloads that a page writes are in it", async () => {
    const text =
      'export default () => <p><link rel="preload" as="image" href="a.png" /><img src="b.png" alt="B" /></p>';
    expect((await output({ "index.jsx": text }))["index.html"].match(/<link.*?>/g)).toEqual([
      '<link rel="preload" as="image" href="a.png"/>',
    ]);
  });

  test.for([
    ["\nexport default ({ a }) => (\n  <p>\n    {a.b}\n  </p>\n);", "template-failed index.tsx:4"],
    ["\nexport default () => <p a=></p>;", "invalid-template index.tsx:2"],
    ['import Bad from "./_includes/bad";\nexport default () => <Bad />;', "template-failed _includes/bad.jsx:2"],
    ['\nimport Nope from "./nope";\nexport default Nope;', "module-failed index.tsx:2"],
    ['\nimport Nope from "not-there";\nexport default Nope;', "module-failed index.tsx:2"],
    ["\nexport default ({ filters }) => filters.broken();", "function-failed index.tsx:2"],
    ["export const Button = () => <p />;", "invalid-template index.tsx:undefined"],
  ])("an error has its true place: %j", async ([text, fault]) => {
    const files = { "index.tsx": text, "_includes/bad.jsx": "\nexport default ({ a }) => a.b;" };
    const { errors } = await siteWith(PACKAGES[library], files).tryBuild();
    expect(errors.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual([fault]);
  });
});

test("an edit two imports deep shows in the next build, and files may import each other", async () => {
  const blog = siteWith(PACKAGES.preact, {
    "index.jsx": 'import { a } from "./_includes/a.js"; export default () => <p>{a()}</p>;',
    "_includes/a.js": 'import { b } from "./b.js"; export const a = () => b(); export const mark = "!";',
    "_includes/b.js": 'import { mark } from "./a.js"; export const b = () => "one" + mark;',
  });
  expect((await blog.build()).output).toEqual({ "index.html": "<p>one!</p>" });
  blog.write({ "_includes/b.js": 'export const b = () => "import.meta " + import.meta.url.split("/").at(-1);' });
  expect((await blog.build()).output).toEqual({ "index.html": "<p>import.meta b.js</p>" });
});

test("with both libraries at hand, package.json decides; with neither, the error says what to install", async () => {
  const files = {
    "package.json": '{ "dependencies": { "preact": "*" } }',
    "index.jsx": 'import { useId } from "preact/hooks"; export default () => <p>{typeof useId()}</p>;',
  };
  const both = siteWith(Object.values(PACKAGES).flat(), files);
  expect((await both.build()).output).toEqual({ "index.html": "<p>string</p>" });
  const { errors } = await siteWith([], { "index.jsx": "export default () => <p />;" }).tryBuild();
  expect(errors).toMatchObject([{ code: "no-jsx-library", hint: expect.stringContaining("npm install preact") }]);
});

test("an incremental build sees an edit to any file in a cycle of imports", async () => {
  const blog = siteWith(PACKAGES.preact, {
    "a.jsx": 'import { a } from "./_includes/a.js"; export default () => <p>{a}</p>;',
    "b.jsx": 'import { b } from "./_includes/b.js"; export default () => <p>{b()}</p>;',
    "c.jsx": "export default () => <p />;",
    "_includes/a.js": 'import "./b.js"; export const a = "old";',
    "_includes/b.js": 'import { a } from "./a.js"; export const b = () => a;',
  });
  await blog.build({ incremental: true });
  blog.write({ "_includes/a.js": 'import "./b.js"; export const a = "new";' });
  const { output, counts } = await blog.build({ incremental: true });
  expect(output).toEqual({ "a/index.html": "<p>new</p>", "b/index.html": "<p>new</p>", "c/index.html": "<p></p>" });
  expect(counts.rendered).toBe(2);
});
