import { lineOfKey, parseCsv, parseDate, parseJson, parseToml, parseYaml } from "@kit/formats";
import { describe, expect, test } from "vitest";

const READING = { file: "x" };

function faultOf(parse, text, reading = READING) {
  try {
    return parse(text, reading);
  } catch ({ code, details }) {
    return `${details?.line} ${code}`;
  }
}

describe("CSV", () => {
  const ROWS = [
    { id: "00123", name: "Ames, Bo" },
    { id: "7", name: "Cy" },
  ];

  test.each([
    ["commas", 'id,name\n00123,"Ames, Bo"\n7,Cy\n'],
    ["semicolons", "id;name\n00123;Ames, Bo\n7;Cy"],
    ["tabs", "id\tname\n00123\tAmes, Bo\n7\tCy"],
    ["Excel's sep line", "sep=|\nid|name\n00123|Ames, Bo\n7|Cy"],
    ["empty rows", "\nid;name\n;\n00123;Ames, Bo\n\n7;Cy\n;\n"],
    ["a title", "Staff, 2024;\n;\nid;name\n00123;Ames, Bo\n7;Cy"],
    ["spaces after commas", 'id, name\n00123, "Ames, Bo"\n7, Cy'],
    ["empty columns", ";id;name;;\n;00123;Ames, Bo;;\n;7;Cy;;"],
  ])("with %s", (_, text) => {
    expect(parseCsv(text, READING)).toEqual(ROWS);
  });

  test("a title of several cells above a wider header", () => {
    expect(parseCsv("Exported,2024-03-05,\n,,\na,b,c\n1,2,3", READING)).toEqual([{ a: "1", b: "2", c: "3" }]);
  });

  test("one column, quoted line breaks, short rows and no rows", () => {
    expect(parseCsv("name\nBo\nCy", READING)).toEqual([{ name: "Bo" }, { name: "Cy" }]);
    expect(parseCsv('a,b\n"1\n""2"""', READING)).toEqual([{ a: '1\n"2"', b: "" }]);
    expect(parseCsv("", READING)).toEqual([]);
  });

  test("a semicolon in one value of a single column is no separator", () => {
    expect(parseCsv("name\nBo; Cy\nDi", READING)).toEqual([{ name: "Bo; Cy" }, { name: "Di" }]);
  });

  test.each([
    ['a,b\n1,2\n"3,4\n5,6', 3],
    ["a,a\n1,2", 1],
    ["a,b\n1,2\n\n1,2,3", 4],
    ["a,b\n1,2,3\n4,5,6", 2],
    ["name\nBo\nAmes, Cy\nDi", 3],
  ])("%j is refused at line %i", (text, line) => {
    expect(faultOf(parseCsv, text)).toBe(`${line} invalid-csv`);
  });
});

describe("dates", () => {
  test.each([
    ["2024-3-5", "2024-03-05T00:00"],
    ["2024.03.05", "2024-03-05T00:00"],
    ["March 5th, 2024 2:30 pm", "2024-03-05T14:30"],
    ["Tue, 05 Mar 2024 10:00:00 GMT", "2024-03-05T10:00"],
    ["2016-01-01T06:00-06:00", "2016-01-01T12:00"],
    ["2024-03-05 10:00:00 +0530", "2024-03-05T04:30"],
    ["2024-03", "2024-03-01T00:00"],
  ])("%s", (text, moment) => {
    expect(parseDate(text).toISOString()).toBe(`${moment}:00.000Z`);
  });

  test.each(["2023-02-29", "2024-13-01", "2024-03-05 25:00", "2024-03-05 14:00 am", "10:30", "12", "Smarch 5, 2024"])(
    "%s is refused",
    (text) => {
      expect(() => parseDate(text)).toThrow(/no such date|not a date/);
    },
  );

  test("a day and month in either order are refused as ambiguous", () => {
    expect(() => parseDate("03/05/2024")).toThrow(/ambiguous: the day or the month could come first/);
  });

  test("YAML and TOML read dates with no zone in the site's", () => {
    const reading = { ...READING, timeZone: "Asia/Tokyo" };
    const expected = { a: new Date("2024-03-04T15:00Z"), b: new Date("2024-03-05T10:00Z") };
    expect(parseYaml("a: 2024-03-05\nb: 2024-03-05T10:00:00Z", reading)).toEqual(expected);
    expect(parseToml("a = 2024-03-05\nb = 2024-03-05T10:00:00Z", reading)).toEqual(expected);
  });

  test("a day that does not exist is refused in YAML and TOML", () => {
    expect(faultOf(parseYaml, "a: 1\nb: 2023-02-31")).toBe("2 invalid-date");
    expect(faultOf(parseToml, "a = 1\nb = 2023-02-31")).toBe("2 invalid-toml");
    expect(parseToml('a = "2023-02-31"', READING)).toEqual({ a: "2023-02-31" });
  });
});

test("YAML has merge keys, and may be empty", () => {
  expect(parseYaml("a: &a { x: 1 }\nb: { <<: *a, y: 2 }", READING).b).toEqual({ x: 1, y: 2 });
  expect(parseYaml("", READING)).toBeUndefined();
});

test.each([
  [parseYaml, "a: 1\n\tb: 2", "12 invalid-yaml"],
  [parseYaml, "a: 1\n---\nb: 2", "12 invalid-yaml"],
  [parseYaml, "a: 1\nb: [1, 2\nc: 3\nd: 4", "13 invalid-yaml"],
  [parseJson, '{\n"a": 1\n"b": 2}', "13 invalid-json"],
  [parseToml, "a = 1\na = 2", "12 invalid-toml"],
])("a fault's line counts from where the text starts in its file (%#)", (parse, text, fault) => {
  expect(faultOf(parse, text, { file: "x", line: 11 })).toBe(fault);
});

test.each([
  ["a:\n  b: 1\nb: 2", ["b"], 3],
  ["x:\n  b: 0\na:\n  c: 1\n  b: 2", ["a", "b"], 5],
  ['{\n  "a": {\n    "b": 1\n  }\n}', ["a", "b"], 3],
  ["b = 0\n[a]\nb = 1", ["a", "b"], 3],
  ["a:\n  - 1", ["a", "0"], 1],
  ["a: 1", ["b"], undefined],
])("lineOfKey in %j finds %j", (text, path, line) => {
  expect(lineOfKey(text, path)).toBe(line);
});
