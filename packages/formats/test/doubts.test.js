import { parseCsv, parseToml, parseYaml } from "@kit/formats";
import { expect, test } from "vitest";

function read(parse, text) {
  const warnings = [];
  const data = parse(text, { file: "f", warn: ({ code, line }) => warnings.push(`${code}:${line}`) });
  return { data, warnings };
}

test.each([
  [
    ",Monday\nOpens,9\nCloses,17",
    [
      { column1: "Opens", Monday: "9" },
      { column1: "Closes", Monday: "17" },
    ],
  ],
  ["Name, Vorname;Ort\nMuster, Eva;Bonn", [{ "Name, Vorname": "Muster, Eva", Ort: "Bonn" }]],
  ["city\nParis; FR\nRome; IT", [{ city: "Paris; FR" }, { city: "Rome; IT" }]],
  ["a, b, c\tx\n1, 2, 3\ty", [{ "a, b, c": "1, 2, 3", x: "y" }]],
  [
    "name,tags\nTea,a;b;c\nMate,d;e;f",
    [
      { name: "Tea", tags: "a;b;c" },
      { name: "Mate", tags: "d;e;f" },
    ],
  ],
  ["Prices,\n,\nname,price\nTea,3", [{ name: "Tea", price: "3" }]],
])("the table %j is read with no warning", (text, data) => {
  expect(read(parseCsv, text)).toEqual({ data, warnings: [] });
});

test.each(["a,b;c\n1,2;3", "name,\nTea,green\nMate,strong"])("the table %j is in doubt", (text) => {
  expect(read(parseCsv, text).warnings).toEqual(["doubtful-csv:1"]);
});

test.each(["b: {{ a }}", "  b:\u00a0x", "\u00a0\u00a0b: x", "b: #fff", "b: Episode #12"])(
  "the YAML %j does not mean what it seems to",
  (line) => {
    expect(read(parseYaml, `a:\n${line}`).warnings).toEqual(["doubtful-yaml:2"]);
  },
);

test.each(['b: "{{ a }}"', "b: |\n  c: {{ a }}\n  d: #fff", "b: x # 12 of them", "b: 10\u00a0km", "b: # add more"])(
  "the YAML %j does",
  (text) => expect(read(parseYaml, text).warnings).toEqual([]),
);

test("many merges of many keys are within the limit", () => {
  const keys = Array.from({ length: 200 }, (_, index) => `k${index}`);
  const { items } = read(parseYaml, `d: &d {${keys}}\nitems: [${Array(200).fill("{<<: *d}")}]`).data;
  expect(Object.keys(items[199])).toEqual(keys);
});

test("the year 1 is not 1901", () => {
  expect(read(parseToml, "d = 0001-01-01T00:00:00Z").data.d.getUTCFullYear()).toBe(1);
  expect(read(parseYaml, "d: 0099-01-01").data.d.getUTCFullYear()).toBe(99);
});
