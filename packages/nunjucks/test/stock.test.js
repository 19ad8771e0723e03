// Kit compiles Nunjucks to generators of its own. Whatever the library renders, Kit must render to the same bytes.
import kitNunjucks from "@kit/nunjucks";
import { site } from "@kit/testing/vitest";
import * as fc from "fast-check";
import nunjucks from "nunjucks";
import { describe, expect, test } from "vitest";

const INCLUDES = {
  "show.njk": "[{{ name }}|{{ x }}|{{ loop.index }}]",
  "sets.njk": "{% set name = 'inner' %}{% set fresh = 1 %}{{ name }}",
  "base.njk": "<{% block a %}A{% endblock %}|{% block b %}B{% block c %}C{% endblock %}{% endblock %}|{{ x }}>",
  "middle.njk": "{% extends 'base.njk' %}{% set x = 'middle' %}{% block a %}m({{ super() }}){% endblock %}",
  "loops.njk": "{% for x in list %}{% block row %}{{ x }}{% endblock %}{% endfor %}",
  "macros.njk": `{% set shared = 'S' %}{% set _hidden = 1 %}
    {% macro hi(who, mark='!') %}<b>{{ who }}{{ mark }}{{ name }}</b>{% endmacro %}
    {% macro twice(who) %}{{ hi(who) }}{{ hi(who, mark=shared) }}{% endmacro %}
    {% macro wrap() %}({{ caller() if caller else 'none' }}){% endmacro %}`,
  "uses-macros.njk": "{% from 'macros.njk' import hi %}{{ hi(name) }}",
  "deep/one.njk": "1{% include './two.njk' %}{% include '../show.njk' %}",
  "deep/two.njk": "2",
  "tree.njk": "({{ node.n }}{% for node in node.kids %}{% include 'tree.njk' %}{% endfor %})",
  "child.njk": "{% extends 'base.njk' %}{% block a %}child{% endblock %}",
  "empty.njk": "",
};

const data = () => ({
  name: "A<b>&'\"",
  n: 7,
  zero: 0,
  no: false,
  nothing: null,
  list: [3, 1, 2],
  none: [],
  pairs: [
    ["a", 1],
    ["b", 2],
  ],
  object: { b: 2, a: 1, "c d": { e: "deep" } },
  people: [
    { name: "Bo", age: 30, on: true },
    { name: "Al", age: 20, on: false },
    { name: "Cy", age: 30, on: true },
  ],
  map: new Map([["k", "v"]]),
  set: new Set([1, 2]),
  root: { n: 1, kids: [{ n: 2, kids: [{ n: 3 }] }, { n: 4 }] },
  add: (a, b) => a + b,
  keywords: (...args) => JSON.stringify(args),
  counter: {
    count: 0,
    next() {
      return ++this.count;
    },
  },
  type: Object.assign(() => "called", { label: "static" }),
  *letters() {
    yield "a";
    yield "b";
  },
  when: new Date(0),
});

const CASES = {
  expressions: String.raw`
    {{ name }}{{ name | safe }}{{ name | escape }}{{ name | safe | forceescape }}
    {{ missing }}{{ missing.a.b }}{{ nothing }}{{ nothing.a }}{{ zero }}{{ no }}{{ none }}{{ null }}{{ true }}
    {{ list }}{{ object }}{{ list[1] }}{{ object["c d"].e }}{{ list[list[1]] }}{{ name.length }}{{ "abc"[1] }}
    {{ 1 + 2 * 3 }} {{ (1 + 2) * 3 }} {{ n / 2 }} {{ n // 2 }} {{ n % 4 }} {{ 2 ** n }} {{ -n }} {{ +"3" }} {{ n - -n }}
    {{ n - list[0] - list[1] }} {{ n / list[2] * list[0] }} {{ -n ** 2 }} {{ 1.50 }}
    {{ n ~ name ~ missing ~ 1 }}{{ "a" + n }}{{ (name | safe) + "<" }}
    {{ n == "7" }}{{ n === "7" }}{{ n != 7 }}{{ n !== 7 }}{{ n > 1 }}{{ n <= 1 }}{{ 1 < n < 3 }}
    {{ n and name }}{{ zero or "x" }}{{ not n }}{{ not n == 7 }}{{ not (zero or no) and n }}{{ no and missing() }}
    {{ "y" if n else "n" }}{{ "y" if zero }}{{ 1 if zero else (2 if no else 3) }}{{ ("a" if n else "b") | upper }}
    {{ 1 in list }}{{ 9 not in list }}{{ "a" in object }}{{ "<" in name }}
    {{ n is odd }}{{ n is not even }}{{ missing is defined }}{{ nothing is null }}{{ n is divisibleby(7) }}
    {{ name is string }}{{ list is iterable }}{{ object is mapping }}{{ add is callable }}{{ n is sameas(n) }}{{ n is gt(list[0]) }}
    {{ [1, n, [name]] | dump }}{{ { a: n, "b c": { d: list } } | dump | safe }}{{ {} | dump }}{{ (1, 2) }}
    {{ r/^a.*/i.test(name) }}{{ name | replace(r/[<>]/g, "_") }}
    {{ 'it\'s' }}{{ "a\"b\\c\nd\te" }}{{ "{{ }}" }}{{ "日本語 😀" }}
    {{ add(1, add(n, 2)) }}{{ keywords(1, a=n, b=[2]) | safe }}{{ name.toUpperCase().slice(0, 2) }}
    {{ counter.next() }}{{ counter.next() + counter.next() * counter.next() }}
    {{ when.getTime() }}{{ when.toISOString() }}{{ map.get("k") }}{{ set.size }}
    {{ type.label }}{{ type() }}
    {{ letters().next().value }}
    {{ range(3) }}{{ range(1, 10, 4) | join("-") }}
    {% set c = cycler("a", "b") %}{{ c.next() }}{{ c.next() }}{{ c.current }}{% set j = joiner("|") %}{{ j() }}{{ j() }}
    {{ output }}{{ context }}{{ env }}{{ frame }}{{ runtime }}{{ parent }}{{ places }}{{ blocks }}{{ yield }}
    {{ fromEnv }}{{ n is lucky }}{% set fromEnv = 2 %}{{ fromEnv }}`,
  filters: `
    {{ name | lower | replace("a", "z") | title }}{{ " a " | trim | center(7) }}{{ "a b" | capitalize | urlencode }}
    {{ missing | default("d") }}{{ zero | d("d", true) }}{{ nothing | default("d") }}{{ missing | length }}
    {{ list | sort | join(",") }}{{ list | reverse | first }}{{ list | last }}{{ list | sum }}{{ list | length + 1 }}
    {{ people | sort(attribute="name", reverse=true) | join(",", "name") }}{{ people | selectattr("on") | length }}
    {{ list | select("odd") }}{{ list | reject("odd") }}{{ people | rejectattr("on") | dump }}
    {{ list | batch(2, 0) | dump }}{{ list | slice(2) | dump }}{{ object | dictsort | dump }}{{ "ab" | list }}
    {% for age, group in people | groupby("age") %}{{ age }}:{{ group | length }}{% endfor %}
    {{ -2.567 | abs | round(1) }}{{ "3.5" | float }}{{ "x" | int(4) }}{{ n | string | length }}
    {{ "<p>a b c d</p>" | striptags | truncate(4) }}{{ "a\\nb" | nl2br }}{{ "a\\nb" | indent(2) }}{{ "a b" | wordcount }}
    {{ "see http://a.example" | urlize | safe }}
    {% filter upper %}a{{ name }}{% for x in list %}b{{ x }}{% endfor %}{% endfilter %}
    {% filter replace("a", n) %}a{% filter upper %}ab{% endfilter %}{% endfilter %}
    {{ "n" | lookup }}{% set own = 3 %}{{ "own" | lookup }}{{ n | double | double }}
    {{ n | later }}{% if n | later %}y{% endif %}`,
  text: String.raw`
    a{# {{ hidden }} #}b {#- c -#} d
    {% raw %}{{ a }}{% if %}{% endraw %}{% verbatim %}{# b #}{% endverbatim %}
    a  {%- if n -%}  b  {%- endif %}  c  {{- n -}}  d
    \ " ' $& $1 \n </script> }} %} é`,
  branches: `
    {% if zero %}a{% elif no %}b{% elseif n %}c{% else %}d{% endif %}{% if none %}e{% endif %}
    {% switch n %}{% case 1 %}a{% case 7 %}b{% default %}c{% endswitch %}
    {% switch zero %}{% case 0 %}{% case 1 %}a{% case n %}b{% endswitch %}`,
  loops: `
    {% for x in list %}{{ x }}{{ loop.index }}{{ loop.index0 }}{{ loop.revindex }}{{ loop.revindex0 }}{{ loop.first }}{{ loop.last }}{{ loop.length }}{% endfor %}{{ x }}
    {% for x in none %}a{% else %}b{% endfor %}{% for x in missing %}a{% else %}c{% endfor %}
    {% for k, v in object %}{{ k }}={{ v }}{{ loop.last }}{% endfor %}{% for k, v in pairs %}{{ k }}{{ v }}{% endfor %}
    {% for k, v in map %}{{ k }}{{ v }}{% endfor %}{% for x in set %}{{ x }}{% endfor %}{% for x in "abc" %}{{ x }}.{% endfor %}
    {% for x in letters() %}{{ x }}{% endfor %}
    {% for x in list %}{% set outer = loop %}{% for x in list %}{{ outer.index }}{{ loop.index }}{{ x }}{% endfor %}{{ x }}{% endfor %}
    {% for name in list %}{{ name }}{% endfor %}{{ name }}
    {% for name in [nothing, missing] %}({{ name }}){% endfor %}
    {% asyncEach x in list %}{{ x }}{{ loop.index }}{% endeach %}{% asyncAll x in list %}{{ x }}{% endall %}
    {% asyncEach k, v in object %}{{ k }}{{ v }}{% endeach %}`,
  variables: `
    {% set a = 1 %}{% set a = a + n %}{{ a }}{% set b, c = 2 %}{{ b }}{{ c }}{% set name = "new" %}{{ name }}
    {% set a = 0 %}{% for x in list %}{% set a = a + x %}{% set b = x %}{% endfor %}{{ a }}{{ b }}
    {% for x in list %}{% set n = n + x %}{{ n }}{% endfor %}{{ n }}
    {% for x in list %}{% set x = x * 2 %}{{ x }}{% endfor %}
    {% if n %}{% set a = 1 %}{% endif %}{{ a }}{% set n = missing %}{{ n }}{% set name = null %}{{ name }}
    {% set a %}<{{ name }}{% set b %}{{ n }}{% endset %}>{% endset %}{{ a }}{{ a | safe }}{{ b }}
    {% set a %}{% include "show.njk" %}{% endset %}{{ a }}
    {% set a = [] %}{% for x in list %}{% set a = (a.push(x), a) %}{% endfor %}{{ a }}`,
  macros: `
    {% macro m(a, b=2, c=n) %}<{{ a }}{{ b }}{{ c }}>{% endmacro %}{{ m() }}{{ m(name) }}{{ m(1, 5) }}{{ m(c=0, a=1) }}{{ m(1, 2, 3, 4) }}
    {% macro m(a) %}{{ a }}{% if a %}{{ m(a - 1) }}{% endif %}{% endmacro %}{{ m(5) }}{{ m(2) | length }}
    {% macro m() %}{% set n = 1 %}{{ n }}{{ name }}{{ x }}{% endmacro %}{% for x in list %}{{ m() }}{% endfor %}{{ n }}
    {% macro m(name) %}({{ name }}){% endmacro %}{{ m() }}{{ m(m("<")) }}
    {% macro m(a) %}[{{ caller(a + 1) }}{{ caller(0) }}]{% endmacro %}{% for x in list %}{% call(y) m(x) %}{{ x }}{{ y }}{{ name }}{% endcall %}{% endfor %}
    {% macro m() %}[{{ caller() }}]{% endmacro %}{% call m() %}a{% call m() %}b{% endcall %}{% endcall %}
    {% macro m(own) %}[{{ caller() }}]{% endmacro %}{% call m(1) %}{{ own }}{% endcall %}
    {% macro m(a) %}{% for x in list %}{% box %}{{ a }}{{ x }}{% filter upper %}{{ x }}{{ loop.index }}{% endfilter %}{% endbox %}{% endfor %}{% endmacro %}{{ m(1) }}
    {% macro m(a) %}{% box %}{% set a = 2 %}{% endbox %}{{ a }}{% endmacro %}{{ m(1) }}
    {% macro a() %}{% macro b() %}b{% endmacro %}a{{ b() }}{% endmacro %}{{ a() }}
    {% macro m(x) %}{% include "show.njk" %}{% endmacro %}{{ m(1) }}
    {% macro m(x) %}{% set y %}{{ x }}{% endset %}{% filter upper %}a{{ y }}{% endfilter %}{% endmacro %}{{ m("b") }}
    {% macro m(a) %}{{ a }};{% endmacro %}{{ list.map(m) }}
    {% macro m(a=add(1, 2), b=list | first) %}{{ a }}{{ b }}{% endmacro %}{{ m() }}`,
  includes: `
    {% include "show.njk" %}{% set x = 1 %}{% include "sh" + "ow.njk" %}{% for x in list %}{% include "show.njk" %}{% endfor %}
    {% include "sets.njk" %}{{ name }}{{ fresh }}{% set name = "outer" %}{% include "sets.njk" %}{{ name }}
    {% include "gone.njk" ignore missing %}{% include "empty.njk" %}{% include "deep/one.njk" %}
    {% set node = root %}{% include "tree.njk" %}
    {% include "child.njk" %}{% include "base.njk" %}{% include "uses-macros.njk" %}
    {% import "macros.njk" as m %}{{ m.hi("x") }}{{ m.twice("y") }}{{ m.shared }}{{ m._hidden }}{{ m.wrap() }}{% call m.wrap() %}{{ n }}{% endcall %}
    {% import "macros.njk" as m with context %}{{ m.hi("x") }}{{ shared }}
    {% from "macros.njk" import hi as hello, shared %}{{ hello("x", mark=shared) }}
    {% from "macros.njk" import hi with context %}{{ hi("x") }}
    {% for x in list %}{% from "macros.njk" import hi %}{{ hi(x) }}{% endfor %}
    {% from "macros.njk" import hi %}{% macro m() %}{{ hi("in") }}{% endmacro %}{{ m() }}
    {% macro m() %}{% import "macros.njk" as all %}{{ all.hi("in") }}{% endmacro %}{{ m() }}`,
  inheritance: `
    {% extends "base.njk" %}dropped{% block a %}{{ name }}{% endblock %}
    {% extends "base.njk" %}{% set x = 5 %}{% block c %}{{ super() }}{{ super() | lower }}{{ x }}{% endblock c %}
    {% extends "middle.njk" %}{% block a %}t({{ super() }}){% endblock %}{% block b %}{% endblock %}
    {% extends "base.njk" if n else "gone.njk" %}{% block b %}{% block new %}N{% endblock %}{% block c %}!{% endblock %}{% endblock %}
    {% if n %}{% extends "base.njk" %}{% endif %}{% block a %}x{% endblock %}
    {% if zero %}{% extends "base.njk" %}{% endif %}{% block a %}x{% endblock %}
    {% extends "loops.njk" %}{% block row %}<{{ x }}{{ loop.index }}>{% endblock %}
    {% extends "base.njk" %}{% from "macros.njk" import hi %}{% block a %}{{ hi("x") }}{% include "show.njk" %}{% endblock %}
    {% extends "base.njk" %}{% macro m() %}M{% endmacro %}{% block a %}{{ m() }}{% set x = 1 %}{% endblock %}{% block b %}{{ x }}{% endblock %}
    {% block a %}{% set x = 1 %}{{ x }}{% endblock %}{{ x }}
    {% extends "base.njk" %}{% block a %}{% for x in list %}{{ super() }}{% endfor %}{% endblock %}`,
  extensions: `
    {% box %}a{{ name }}{% endbox %}{% box n, k=1 %}{% box %}b{% endbox %}{% otherwise %}c{% endbox %}
    {% for x in list %}{% box x %}{{ x }}{% set y = x %}{% endbox %}{{ y }}{% endfor %}
    {% macro m(x) %}{% box %}{{ x }}{% endbox %}{% endmacro %}{{ m(1) }}`,
};

function equip(env) {
  env.addGlobal("fromEnv", "G");
  env.addTest("lucky", (value) => value === 7);
  env.addFilter("double", (value) => value * 2);
  env.addFilter("later", (value, done) => setImmediate(done, null, value), true);
  env.addFilter("lookup", function (name) {
    return this.lookup(name);
  });
  env.addExtension("box", {
    tags: ["box"],
    parse(parser, nodes) {
      parser.nextToken();
      const args = parser.parseSignature(null, true);
      parser.advanceAfterBlockEnd("box");
      const body = parser.parseUntilBlocks("otherwise", "endbox");
      let other = null;
      if (parser.skipSymbol("otherwise")) {
        parser.advanceAfterBlockEnd("otherwise");
        other = parser.parseUntilBlocks("endbox");
      }
      parser.advanceAfterBlockEnd();
      return new nodes.CallExtension(this, "run", args, [body, other]);
    },
    run(_, ...args) {
      const [body, other] = args.splice(-2);
      return `<${JSON.stringify(args)}${body()}${other?.() ?? ""}>`;
    },
  });
}

/** What Kit and the library each make of some templates. A template that fails gives "failed". */
async function renderBoth(templates, { options = {}, slow = false } = {}) {
  const files = Object.fromEntries([
    ...Object.entries(INCLUDES).map(([name, text]) => [`_includes/${name}`, text]),
    ...templates.map((text, index) => [`${index}.njk`, text]),
  ]);
  const made = site(files, (core) => {
    core.use(kitNunjucks({ options }));
    core.on("nunjucks", equip);
    core.on("data", (page) => Object.assign(page, { given: data() }));
    core.addFilter("same", slow ? async (value) => value : (value) => value);
  });
  const result = await made.tryBuild({ write: false });
  const env = new nunjucks.Environment(new nunjucks.FileSystemLoader(`${made.root}/_includes`), { ...options });
  equip(env);
  env.addFilter("same", (value) => value);
  const [ours, theirs] = [{}, {}];
  for (const [index, text] of templates.entries()) {
    ours[text] = result.files.get(`${index}.html`)?.content ?? "failed";
    theirs[text] = await new Promise((resolve) =>
      env.renderString(text, data(), (error, rendered) => resolve(error ? "failed" : rendered)),
    );
  }
  return { ours, theirs };
}

const linesOf = (text) => text.trim().split(/\n\s*/);

describe.each([{}, { autoescape: false }])("with the options %j", (options) => {
  test.each(Object.keys(CASES))("%s render as in Nunjucks", async (name) => {
    const { ours, theirs } = await renderBoth(linesOf(CASES[name]), { options });
    expect(Object.keys(theirs).filter((text) => theirs[text] === "failed")).toEqual([]);
    expect(ours).toEqual(theirs);
  });
});

test.each([
  { trimBlocks: true },
  { lstripBlocks: true },
  { throwOnUndefined: true },
  { tags: { variableStart: "<$", variableEnd: "$>" } },
])("the options %j have their usual effect", async (options) => {
  const templates = ["  {% if n %}\n  a\n  {% endif %}\n", "{{ missing }}", "{{ nothing }}", "<$ n $>{{ n }}"];
  const { ours, theirs } = await renderBoth(templates, { options });
  expect(ours).toEqual(theirs);
});

test("what Nunjucks refuses, Kit refuses", async () => {
  const templates = linesOf(`
    {{ missing() }}
    {{ n | gone }}
    {{ n is gone }}
    {{ 1 in n }}
    {% if n %}
    {% endfor %}
    {{ n + }}
    {% include "gone.njk" %}
    {% include missing %}
    {% extends "gone.njk" %}
    {% from "macros.njk" import gone %}
    {% from "macros.njk" import _hidden %}
    {% block a %}{{ super() }}{% endblock %}
    {% block a %}{% endblock %}{% block a %}{% endblock %}
    {{ { 1: 2 } }}`);
  const { ours, theirs } = await renderBoth(templates);
  expect(new Set(Object.values(theirs))).toEqual(new Set(["failed"]));
  expect(ours).toEqual(theirs);
});

const NAMES = fc.constantFrom("x", "y", "n", "name");
const { template } = fc.letrec((tie) => {
  const shape = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));
  const [value, body] = [tie("value"), tie("template")];
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(NAMES, fc.constantFrom("1", "'<'", "loop.index", "object.a", "counter.next()", "missing")),
      shape((a, sign, b) => `(${a} ${sign} ${b})`, value, fc.constantFrom("+", "~", "and", "or", "=="), value),
      shape((a, b, c) => `(${a} if ${b} else ${c})`, value, value, value),
      shape((a) => `(${a} | same)`, value),
    ),
    step: fc.oneof(
      { maxDepth: 3 },
      shape((a) => `{{ ${a} }},`, value),
      shape((name, a) => `{% set ${name} = ${a} %}`, NAMES, value),
      shape((name, a) => `{% set ${name} %}${a}{% endset %}`, NAMES, body),
      shape((a, b, c) => `{% if ${a} %}${b}{% else %}${c}{% endif %}`, value, body, body),
      shape((name, a) => `{% for ${name} in [1, 2] %}${a}{% endfor %}`, NAMES, body),
      shape((a) => `{% filter upper %}${a}{% endfilter %}`, body),
      shape((a) => `{% call wrap() %}${a}{% endcall %}`, body),
      shape((a) => `{% box %}${a}{% endbox %}`, body),
      shape((a) => `{{ hi(${a}) }}`, value),
    ),
    template: fc.array(tie("step"), { minLength: 1, maxLength: 3 }).map((steps) => steps.join("")),
  };
});

test.each([false, true])("random templates render as in Nunjucks (with an async filter: %s)", async (slow) => {
  const templates = (await fc.sample(template, { seed: 2, numRuns: 200 })).map(
    (text) => `{% from "macros.njk" import hi, wrap %}${text}|{{ x }}{{ y }}{{ n }}`,
  );
  const { ours, theirs } = await renderBoth(templates, { slow });
  expect(Object.values(theirs)).not.toContain("failed");
  expect(ours).toEqual(theirs);
});
