import localeYaml from "@kit/locale-yaml";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { faults, withLocales } from "./setup.js";

test("a page with a folder is built once for each locale, with globals and its own keys", async () => {
  const files = `
    -- src/locales/globals/en.yml --
    nav: { label: Menu, items: [{ id: home, label: Start }, { id: shop, label: Shop }] }
    -- src/locales/globals/ES.yaml --
    nav: { label: Menú, items: [{ id: home, label: Inicio }] }
    -- src/locales/globals/fr_ca.YML --
    nav: { label: Le menu }
    -- src/locales/README.md --
    For translators.
    -- src/locales/Home/en.yml --
    features: [{ name: Light }]
    -- src/locales/Home/es.yml --
    features: [{ name: Ligera }]
    -- src/locales/Home/fr-CA.yml --
    -- src/index.njk --
    {{ locale }} {{ globals.nav.label }} {{ globals.nav.items | join(",", "label") }} {{ page.features[0].name }}
    -- src/plain.njk --
    {{ locale }} {{ globals.nav.label }}`;
  expect(await output(files, withLocales({}, { input: "src" }))).toEqual({
    "index.html": "en Menu Start,Shop Light",
    "es/index.html": "es Menú Inicio Ligera",
    "fr-ca/index.html": "fr-CA Le menu Start,Shop Light",
    "plain/index.html": "en Menu",
  });
});

test("index.yml serves every locale, and a locale's list replaces its list", async () => {
  const files = `
    -- locales/globals/index.yml --
    manuals: [a.pdf, b.pdf]
    phone: "1"
    -- locales/globals/en.yml --
    phone: "2"
    -- locales/globals/fr.yml --
    manuals: [fr/a.pdf]
    -- locales/home/index.yml --
    price: 9
    -- index.njk --
    {{ globals.manuals }} {{ globals.phone }} {{ page.price }}`;
  expect(await output(files, withLocales())).toEqual({
    "index.html": "a.pdf,b.pdf 2 9",
    "es/index.html": "a.pdf,b.pdf 1 9",
    "fr-ca/index.html": "fr/a.pdf 1 9",
  });
});

const partial = `
  -- locales/about/en.yml --
  text: { a: en, b: en, c: en, d: en }
  -- locales/about/fr.yml --
  text: { a: fr, b: fr }
  -- locales/about/fr-CA.yml --
  text:
    a: ca
    d:
  -- about.njk --
  {{ page.text.a }} {{ page.text.b }} {{ page.text.c }} {{ page.text.d }}`;

test("a missing or blank key falls back along fr-CA, fr and the default; a locale with no file skips the page", async () => {
  expect(await output(partial, withLocales())).toEqual({
    "about/index.html": "en en en en",
    "fr-ca/about/index.html": "ca fr en en",
  });
});

test("by option, a locale with no file falls back", async () => {
  expect((await output(partial, withLocales({ missing: "fallback" })))["es/about/index.html"]).toBe("en en en en");
});

test("a folder belongs to the page of its path, or of its name, or that names it", async () => {
  const page = "{{ page.x }}";
  const built = await site(
    {
      "locales/features/es.yml": "x: dropped",
      "pages/features.njk": page,
      "locales/docs/intro/es.yml": "x: path",
      "docs/intro/index.njk": page,
      "other/intro.njk": page,
      "locales/team/es.yml": "x: name",
      "company/team.njk": page,
      "locales/shared/es.yml": "x: chosen",
      "a.njk": `---\nlocaleFolder: shared\n---\n${page}`,
    },
    withLocales(),
  ).build();
  expect(built.warnings).toEqual([]);
  expect(built.output).toEqual({
    "es/pages/features/index.html": "dropped",
    "es/docs/intro/index.html": "path",
    "other/intro/index.html": "",
    "es/company/team/index.html": "name",
    "es/a/index.html": "chosen",
  });
});

test("the locale no is Norwegian", async () => {
  const files = `
    -- locales/globals/no.yml --
    no: nei
    -- hei.njk --
    ---
    locale: no
    ---
    {{ lang }} {{ globals.no }}`;
  expect(await output(files, withLocales({ locales: ["en", "no"] }))).toEqual({ "no/hei/index.html": "no nei" });
});

test("a key never replaces a built-in, and a warning says how to reach it", async () => {
  const files = `
    -- locales/home/en.yml --
    title: Hi
    url: https://example.com/shop
    -- index.njk --
    {{ page.url }} {{ localeData.url }} {{ "url" | t }}`;
  const built = await site(files, withLocales()).build();
  expect(built.output).toEqual({ "index.html": "/ https://example.com/shop https://example.com/shop" });
  expect(faults(built.warnings)).toEqual(["locale-key-clash locales/home/en.yml 2"]);
  expect(built.warnings[0].hint).toContain("localeData.url");
});

test("locale keys lie over the site's own globals and page data", async () => {
  const files = `
    -- _data/globals.json --
    { "year": 2024, "name": "Site" }
    -- locales/globals/en.yml --
    name: Shop
    -- locales/home/en.yml --
    b: 2
    -- index.njk --
    ---
    page: { a: 1 }
    ---
    {{ globals.year }} {{ globals.name }} {{ page.a }}{{ page.b }}`;
  expect(await output(files, withLocales())).toEqual({ "index.html": "2024 Shop 12" });
});

test("a translation into a language that the config does not list gets a warning", async () => {
  const names = ["about", "about.de", "about.pt-BR", "about.js", "about.ts", "about.old", "example.it"];
  const files = Object.fromEntries(names.map((name) => [`${name}.md`, ""]));
  const built = await site({ ...files, "about.it.md": "---\nlocalize: false\n---" }, withLocales()).build();
  expect(faults(built.warnings).sort()).toEqual(["unknown-locale about.de.md", "unknown-locale about.pt-BR.md"]);
});

test("files and folders that nothing reads get a warning", async () => {
  const built = await site(
    {
      "locales/en.yml": "",
      "locales/about/de.yml": "",
      "locales/about/en.yaml": "",
      "locales/about/en.yml": "",
      "locales/contcat/en.yml": "",
      "about.md": "",
      "team.md": "",
      "en/team.md": "",
      "contact.md": "---\nlocale: de\n---",
    },
    withLocales(),
  ).build();
  expect(faults(built.warnings).sort()).toEqual([
    "duplicate-locale-file locales/about/en.yml",
    "stray-locale-file locales/en.yml",
    "unknown-locale contact.md 2",
    "unknown-locale locales/about/de.yml",
    "unused-locale-folder locales/contcat/en.yml",
    "unused-translation team.md",
  ]);
  expect(built.warnings.at(-2).hint).toBe('Did you mean "contact"?');
});

test.for([
  [{ "locales/home/en.yml": "a: 1\nb: Note: this" }, "invalid-yaml locales/home/en.yml 2"],
  [{ "locales/globals/en.yml": "- a" }, "invalid-locale-file locales/globals/en.yml 1"],
  [{ "locales/a/en.yml": "x: 1\nslug: ../up", "a.md": "" }, "invalid-slug locales/a/en.yml 2"],
  [{ "a.md": "---\nlocaleFolder: nope\n---" }, "locale-folder-not-found a.md 2"],
])("a fault is placed in its file: %j", async ([files, fault]) => {
  const { errors } = await site({ "index.md": "", ...files }, withLocales()).tryBuild();
  expect(faults(errors)).toEqual([fault]);
});

test.for([
  [{}, 'needs "locales"'],
  [{ locales: ["en", "fr_CA"] }, '"fr_CA" is not a language tag'],
  [{ locales: ["en", "EN"] }, "listed twice"],
  [{ locales: ["en"], defaultLocale: "fr" }, 'is not in "locales"'],
  [{ locales: ["en"], missing: "copy" }, '"skip" or "fallback"'],
])("bad options are refused: %j", ([options, message]) => {
  expect(() => localeYaml(options)).toThrow(message);
});

test("the origins of a key are the locale files that set it, weakest first", async () => {
  let origins;
  await site(partial, (core) => {
    withLocales()(core);
    core.on("finish", ({ pages, hooks }) => {
      origins = hooks.pipe("origins", [], pages.at(-1), ["page", "text", "a"]);
    });
  }).build();
  expect(origins).toEqual([
    { kind: "locale file", value: "en", file: "locales/about/en.yml", line: 1 },
    { kind: "locale file", value: "fr", file: "locales/about/fr.yml", line: 1 },
    { kind: "locale file", value: "ca", file: "locales/about/fr-CA.yml", line: 2 },
  ]);
});

test("useLocale gives each JavaScript page its own locale, while others render in between", async () => {
  const files = `
    -- locales/about/en.yml --
    title: About
    -- locales/about/es.yml --
    title: Acerca
    -- locales/globals/es.yml --
    name: Tienda
    -- about.kit.js --
    import { useLocale } from "@kit/locale-yaml";
    export default async () => {
      await new Promise((done) => setTimeout(done, useLocale().locale === "en" ? 20 : 1));
      const { locale, globals, page, alternates } = useLocale();
      return [locale, globals.name, page.title, alternates.map((each) => each.url)].join("|");
    };`;
  const together = (core) => {
    withLocales()(core);
    core.on("routed", ({ pages }) => Promise.all(pages.map((page) => page.contentValue.wait())));
  };
  expect(await output(files, together)).toEqual({
    "about/index.html": "en||About|/about/,/es/about/",
    "es/about/index.html": "es|Tienda|Acerca|/about/,/es/about/",
  });
});

test.for([
  ["```yaml\na: 1\n```", "Remove the ``` lines"],
  ["a: {name} is here", "in quotes"],
  ["a: {count, plural, one {# item} other {# items}}", "in quotes"],
])("a translator's slip in YAML gets a hint: %j", async ([text, hint]) => {
  const { errors } = await site({ "index.md": "", "locales/home/en.yml": text }, withLocales()).tryBuild();
  expect(errors).toMatchObject([{ code: "invalid-yaml", hint: expect.stringContaining(hint) }]);
});

test("a file from a Windows editor reads like any other", async () => {
  const files = {
    "locales/home/en.yml": Buffer.from("\uFEFFa: été\r\nb: |-\r\n  x\r\n  y\r\n", "utf16le"),
    "index.njk": "{{ page.a }} {{ page.b }}",
  };
  expect(await output(files, withLocales())).toEqual({ "index.html": "été x\ny" });
});
