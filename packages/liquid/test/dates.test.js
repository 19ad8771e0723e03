import bundle from "@kit/bundle";
import ejs from "@kit/ejs";
import pug from "@kit/pug";
import webc from "@kit/webc";
import { expect, test } from "vitest";
import { home, places, presetSite } from "../../preset/test/sites.js";

const inZone = (timeZone) => (core) => {
  core.configure({ timeZone });
  for (const plugin of [ejs, pug, bundle, webc]) core.use(plugin());
};

test.each([
  ["index.liquid", '{{ day | date: "%B %-d, %Y" }}'],
  ["index.njk", '{{ day | date("%B %-d, %Y") }}'],
  ["index.ejs", '<%= date(day, "%B %-d, %Y") %>'],
  ["index.pug", '= date(day, "%B %-d, %Y")'],
  ["index.webc", `<p webc:nokeep @text="date(day, '%B %-d, %Y')"></p>`],
  ["index.kit.js", 'export default function ({ day }) { return this.date(day, "%B %-d, %Y"); }'],
])("%s has the date filter, beside the page's own date", async (file, text) => {
  const files = { [file]: text, "index.yaml": 'date: 2020-01-01\nday: "2024-06-10"' };
  expect(await home(files, inZone("America/Denver"))).toBe("June 10, 2024");
});

test.each(["America/Denver", "Pacific/Kiritimati", "UTC"])("in %s, a day in text is that day", async (zone) => {
  const page = `{% assign days = "2024-06-10|2024/6/10|June 10, 2024|2024-06-10 23:30" | split: "|" -%}
{% for day in days %}{{ day | date: "%d" }} {{ day | date_to_string | slice: 0, 2 }} {{ day | date: "%d", "Asia/Tokyo" }} {% endfor %}`;
  expect(await home({ "index.liquid": page }, inZone(zone))).toBe("10 ".repeat(12));
});

test("a site's own date filter wins, however it is added", async () => {
  const files = { "index.njk": "{{ 1 | date }}" };
  expect(await home(files, (core) => core.addFilter("date", () => "own"))).toBe("own");
  expect(await home(files, (core) => core.on("nunjucks", (env) => void env.addFilter("date", () => "own")))).toBe(
    "own",
  );
});

test("a format from another library is reported", async () => {
  const { warnings } = await presetSite({ "a.njk": '\n{{ page.date | date("yyyy-MM-dd") }}' }).build();
  expect(places(warnings)).toEqual(["a.njk:2 date-format"]);
});

test.each([
  ["a.liquid", '{{ "05.03.2024" | date: "%F" }}'],
  ["a.liquid", '{{ "45356" | date_to_string }}'],
  ["a.njk", '{{ "31/01/2024" | date("%F") }}'],
])("in %s, %s is reported", async (file, text) => {
  const { warnings } = await presetSite({ [file]: `\n${text}` }).build();
  expect(places(warnings)).toEqual([`${file}:2 doubtful-date`]);
});

test("a month in text is that month", async () => {
  const page = '{{ "June 2024" | date: "%F" }} {{ "2024-06" | date: "%F" }}';
  expect(await home({ "index.liquid": page }, inZone("America/Denver"))).toBe("2024-06-01 2024-06-01");
});
