import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

const files = `
  -- kit.config.js --
  import localeYaml from "@kit/locale-yaml";
  import preset from "@kit/preset";
  export default (core) => {
    core.use(preset());
    core.use(localeYaml({ locales: ["en", "es", "fr-CA"] }));
  };
  -- locales/globals/en.yml --
  nav: { home: Home, shop: Shop }
  -- locales/globals/es.yml --
  nav:
    home: Inicio
    old: Viejo
  -- locales/globals/fr.yml --
  nav: { home: Accueil, shop: Boutique }
  -- locales/home/en.yml --
  cards: [{ title: A, alt: B }]
  -- locales/home/fr-CA.yml --
  slug: accueil
  cards: [{ title: A }]
  -- index.njk --
  {{ fails() }}
  -- story.md --
  -- story.fr.md --`;

test("kit locales prints each locale's share and gaps, and builds nothing", async () => {
  const shop = site(files);
  expect(await shop.run(["locales"])).toEqual({
    code: 0,
    stderr: "",
    stdout: `en     100%  5 of 5
es      25%  1 of 4
  missing    locales/globals/es.yml  nav.shop
  missing    locales/home/es.yml  cards
  missing    story.es.md  (the whole page)
  left over  locales/globals/es.yml:3  nav.old
fr-CA   80%  4 of 5
  missing    locales/home/fr-CA.yml  cards.0.alt
`,
  });
  expect(shop.output()).toEqual({});
});

test("--check exits 1 until the gaps are closed", async () => {
  const shop = site(files);
  const failed = await shop.run(["locales", "--check", "--json"]);
  expect(failed.code).toBe(1);
  expect(JSON.parse(failed.stdout).locales[2].missing).toEqual([
    { file: "locales/home/fr-CA.yml", key: "cards.0.alt" },
  ]);
  shop.write({
    "locales/globals/es.yml": "nav: { home: Inicio, shop: Tienda }",
    "locales/home/es.yml": "cards: []",
    "locales/home/fr-CA.yml": "cards: [{ title: A, alt: B }]",
    "es/story.md": "",
  });
  expect((await shop.run(["locales", "--check"])).code).toBe(0);
});

test("a broken locale file fails the command", async () => {
  const shop = site(files);
  shop.write({ "locales/globals/es.yml": "a: [" });
  expect(await shop.run(["locales"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("locales/globals/es.yml:1"),
  });
});
