import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { faults, withLocales } from "./setup.js";

const messages = {
  "locales/globals/en.yml": `
cart: { items: "{count, plural, =0 {Empty} one {# item} other {# items}}" }
hello: Hello <b>{name}</b>
title: Global
sent: "Sent {when, date, long}"`,
  "locales/globals/ru.yml": `cart: { items: "{count, plural, one {# товар} few {# товара} other {# товаров}}" }`,
  "locales/home/en.yml": "title: Own",
  "locales/home/ru.yml": "",
};

test.for([
  ["liquid", '{{ "cart.items" | t: count: 1 }}, {{ "cart.items" | t: 1002 }}'],
  ["njk", '{{ "cart.items" | t(count=1) }}, {{ "cart.items" | t({ count: 1002 }) }}'],
])("t picks each language's plural in %s", async ([extension, text]) => {
  expect(await output({ ...messages, [`index.${extension}`]: text }, withLocales({ locales: ["en", "ru"] }))).toEqual({
    "index.html": "1 item, 1,002 items",
    "ru/index.html": "1 товар, 1\u00a0002 товара",
  });
});

test("t takes arguments, prefers the page's keys, and gives text that the engine escapes", async () => {
  const text =
    '{{ "hello" | t(name="A&B") }} {{ "title" | t }} {{ "globals.title" | t }} {{ "sent" | t(when=page.date) }}';
  const files = { ...messages, "index.njk": `---\ndate: 2024-03-01T02:00:00Z\n---\n${text}` };
  expect(
    (await output(files, withLocales({ locales: ["en", "ru"] }, { timeZone: "America/Denver" })))["index.html"],
  ).toBe("Hello &lt;b&gt;A&amp;B&lt;/b&gt; Own Global Sent February 29, 2024");
});

test("an unknown key is printed, with a warning that suggests the nearest", async () => {
  const built = await site(
    { ...messages, "index.njk": '{{ "cart.item" | t }}' },
    withLocales({ locales: ["en", "ru"] }),
  ).build();
  expect(built.output["index.html"]).toBe("cart.item");
  expect(built.warnings).toMatchObject([
    { code: "untranslated" },
    { code: "missing-key", hint: 'Did you mean "cart.items"?' },
  ]);
});

test.for([
  ["Hola {nombre}", 'needs the argument "nombre"'],
  ["{name}", "as an object"],
  ["Hola {name", "cannot be formatted"],
])("a translator's slip is placed in their file: %s", async ([text, message]) => {
  const files = { "locales/globals/es.yml": `a: 1\nhello: ${text}`, "a.es.njk": '{{ "hello" | t(name="Ana") }}' };
  const { errors } = await site(files, withLocales()).tryBuild();
  expect(faults(errors)).toEqual(["invalid-message locales/globals/es.yml 2"]);
  expect(errors[0].message).toContain(message);
});

test("dates and numbers are written as the locale does", async () => {
  const files = `
    -- a.liquid --
    ---
    localize: true
    date: 2024-03-01
    ---
    {{ page.date | localeDate }}|{{ "2024-03-01" | localeDate: "short" }}|{{ date | localeDate: month: "long" }}
    {{ 1234.5 | localeNumber }}|{{ 0.25 | localeNumber: "percent" }}|{{ 9 | localeNumber: currency: "EUR" }}`;
  expect(await output(files, withLocales({ locales: ["en", "de"] }))).toEqual({
    "a/index.html": "March 1, 2024|3/1/24|March\n1,234.5|25%|€9.00",
    "de/a/index.html": "1. März 2024|01.03.24|März\n1.234,5|25\u00a0%|9,00\u00a0€",
  });
});
