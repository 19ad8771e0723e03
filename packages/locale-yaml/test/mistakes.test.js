import { site } from "@kit/testing/vitest";
import { describe, expect, test } from "vitest";
import { faults, withLocales } from "./setup.js";

async function build(files, locales, options) {
  const { output, warnings } = await site(files, withLocales({ locales, ...options })).build();
  return { output, warnings, found: faults(warnings) };
}

describe("scripts", () => {
  const hello = { "index.njk": '{{ "hello" | t }}', "locales/home/en.yml": "hello: Welcome" };

  test.each([
    ["zh", "zh-TW", "Welcome"],
    ["zh", "zh-Hant", "Welcome"],
    ["zh-CN", "zh-HK", "Welcome"],
    ["sr", "sr-Latn", "Welcome"],
    ["zh", "zh-SG", "Wider"],
    ["sr", "sr-BA", "Wider"],
    ["de", "zh-TW", "Wider"],
  ])("beside %s, %s says %s", async (other, locale, text) => {
    const files = { ...hello, [`locales/home/${locale.slice(0, 2)}.yml`]: "hello: Wider" };
    const { output } = await build(files, ["en", other, locale]);
    expect(output[`${locale.toLowerCase()}/index.html`]).toBe(text);
  });

  test("a region reads the file of its script", async () => {
    const files = { ...hello, "locales/home/zh.yml": "hello: 欢迎", "locales/home/zh-Hant.yml": "hello: 歡迎" };
    const { output, found } = await build(files, ["en", "zh-TW", "zh-CN"]);
    expect([output["zh-tw/index.html"], output["zh-cn/index.html"], found]).toEqual(["歡迎", "欢迎", []]);
  });

  test("a page keeps the URL of the other script, with the default's text", async () => {
    const files = {
      "a.md": "Plain",
      "a.zh.md": "---\nslug: jia\n---\n简体",
      "b.njk": "{{ page.text }}",
      "locales/b/en.yml": "text: Plain",
      "locales/b/zh.yml": "text: 简体\nslug: yi",
    };
    const { output } = await build(files, ["en", "zh", "zh-TW"]);
    expect([output["zh-tw/jia/index.html"], output["zh-tw/yi/index.html"]]).toEqual(["<p>Plain</p>\n", "Plain"]);
  });
});

describe("messages", () => {
  const items = 'n: "{count, plural, one {# item} other {# items}}"';

  test("a fallback keeps its own plural rules, and a translation has the page's", async () => {
    const files = {
      "index.njk": '---\nlocalize: true\n---\n{{ "n" | t(21) }}',
      "locales/globals/en.yml": items,
      "locales/globals/uk.yml": items,
    };
    const { output } = await build(files, ["en", "ru", "uk"]);
    expect([output["ru/index.html"], output["uk/index.html"]]).toEqual(["21 items", "21 item"]);
  });

  test("a day in text keeps its day", async () => {
    const files = {
      "index.njk":
        '{{ "on" | t(day="2024-06-10") }} {{ "2024-06-10" | localeDate(timeZone="Pacific/Honolulu", day="numeric") }}',
      "locales/home/en.yml": 'on: "{day, date, long}"',
    };
    const { output } = await site(files, withLocales({ locales: ["en"] }, { timeZone: "America/Denver" })).build();
    expect(output["index.html"]).toBe("June 10, 2024 10");
  });

  test("a group of keys is reported when it is printed, and not when it is read", async () => {
    const texts = { "locales/home/en.yml": "nav: { a: A }\nseats:\n  one: A seat\n  other: Seats" };
    const printed = await build({ ...texts, "index.liquid": '{{ "seats" | t: 2 }}' }, ["en"]);
    expect(printed.found).toEqual(["doubtful-message locales/home/en.yml 2"]);
    expect(printed.warnings[0].hint).toContain("{count, plural, one {A seat} other {Seats}}");
    const read = await build({ ...texts, "index.liquid": '{% assign nav = "nav" | t %}{{ nav.a }}' }, ["en"]);
    expect([read.output["index.html"], read.found]).toEqual(["A", []]);
  });

  test.each([
    ["d'{city}", ["doubtful-message locales/home/fr.yml 1"]],
    ["de '{city}'", ["doubtful-message locales/home/fr.yml 1"]],
    ["de %{city}", ["doubtful-message locales/home/fr.yml 1"]],
    ["d''{city}", []],
    ["'{braces}' in {city}", []],
  ])("the marks around an argument in %s", async (text, expected) => {
    const files = { "index.liquid": '{{ "from" | t: city: "Arles" }}', "locales/home/fr.yml": `from: "${text}"` };
    expect((await build(files, ["fr"])).found).toEqual(expected);
  });
});

describe("missing keys", () => {
  const texts = { "locales/globals/en.yml": "nav: { shop: Shop }", "locales/home/en.yml": "title: Home" };

  test.each([
    ["njk", '{{ "nav.shpo" | t }}'],
    ["liquid", '{{ "nav.shpo" | t }}'],
    ["njk", "{{ globals.nav.shpo | upper }}"],
    ["liquid", "{{ globals.nav.shpo }}"],
    ["njk", "{% for each in globals.nav.shpo %}{% endfor %}"],
    ["liquid", "{% for each in globals.nav.shpo %}{% endfor %}"],
  ])("in %s, %s is reported at its line", async (language, code) => {
    const { found, warnings } = await build({ ...texts, [`index.${language}`]: `---\na: 1\n---\n<p>\n${code}` }, [
      "en",
    ]);
    expect([found, warnings[0].hint]).toEqual([[`missing-key index.${language} 5`], 'Did you mean "nav.shop"?']);
  });

  test("a key that is tested for, has a default, or that another locale or page has, is no mistake", async () => {
    const files = {
      ...texts,
      "locales/globals/de.yml": "nav: { shop: Laden }\nimprint: Impressum",
      "_includes/base.njk": "{{ page.lead }}{{ page.titles }}{{ content }}",
      "locales/other/en.yml": "titles: Many",
      "other.njk": "",
      "index.njk":
        '---\nlayout: base\n---\n{% if globals.a %}{{ globals.a }}{% endif %}{{ globals.b | default("") }}{{ globals.imprint }}',
    };
    expect((await build(files, ["en", "de"])).found).toEqual([]);
  });
});

test("keys below the locale's name are reported", async () => {
  const files = { "index.njk": "", "locales/home/en.yml": "a: A", "locales/home/sv.yml": "sv:\n  a: Å" };
  expect((await build(files, ["en", "sv"])).found).toEqual(["doubtful-locale-file locales/home/sv.yml 1"]);
});

test.each([
  ["jp", "ja"],
  ["cz", "cs"],
  ["ua", "uk"],
  ["kr", "ko"],
  ["en-UK", "en-GB"],
])("the locale %s is probably %s", async (tag, meant) => {
  const { warnings } = await build({ "index.njk": "" }, ["en", "uk-UA", "fil", tag]);
  expect(warnings.map(({ hint }) => hint)).toEqual([`Did you mean "${meant}"?`]);
});

test("a build says once how many texts are untranslated", async () => {
  const files = {
    "index.njk": "",
    "locales/home/en.yml": "a: A\nb: B\nc: C",
    "locales/home/de.yml": "a: A",
    "locales/home/fr.yml": "a: A\nb: B",
  };
  const { warnings } = await build(files, ["en", "de", "fr"]);
  expect(warnings.map(({ message }) => message)).toEqual([
    '3 texts are untranslated (2 in de, 1 in fr). Run "kit locales" for the list.',
  ]);
});

test.each([
  ["[{ n: Tee }]", true],
  ["[{ n: Kaffee, img: c }, { n: Tee, img: t }]", true],
  ["[{ n: Tee, img: t }, { n: Kaffee, img: c }]", false],
])("pages from %s are in doubt as translations: %s", async (list, inDoubt) => {
  const files = {
    "drink.njk": "---\npagination: { data: page.drinks, size: 1 }\n---",
    "locales/drink/en.yml": "drinks: [{ n: Tea, img: t }, { n: Coffee, img: c }]",
    "locales/drink/de.yml": `drinks: ${list}`,
  };
  expect((await build(files, ["en", "de"])).found).toEqual(inDoubt ? ["doubtful-translations drink.njk 2"] : []);
});

test("when every locale has a prefix, the default's 404 page is at the root too, unless another is", async () => {
  const lost = (text, more = "") => `---\npermalink: /404.html\n${more}\n---\n${text}`;
  const files = { "404.njk": lost("Lost"), "404.de.njk": lost("Verirrt") };
  const { output } = await build(files, ["en", "de"], { prefixDefault: true });
  expect(output).toEqual({ "404.html": "Lost", "en/404.html": "Lost", "de/404.html": "Verirrt" });
  const own = await build({ ...files, "any.njk": lost("Any", "localize: false") }, ["en", "de"], {
    prefixDefault: true,
  });
  expect(own.output["404.html"]).toBe("Any");
});
