import bundle from "@kit/bundle";
import ejs from "@kit/ejs";
import pug from "@kit/pug";
import webc from "@kit/webc";
import { expect, test } from "vitest";
import { commandSite, presetSite } from "../../preset/test/sites.js";

test("an incremental build renders again the pages whose code reads a variable that changed", async () => {
  const made = commandSite({
    "a.ejs": '<%- include("part") %>',
    "_includes/part.ejs": "<%= process.env.KIT_API %>",
    "b.pug": "= process.env.KIT_API",
    "c.webc": "<api-name></api-name>",
    "_components/api-name.webc": '<b @text="process.env.KIT_API"></b>',
    "kit.config.js": `${["preset", "ejs", "pug", "bundle", "webc"].map((name) => `import ${name} from "@kit/${name}";`).join("")}
        export default (core) => { for (const plugin of [preset, ejs, pug, bundle, webc]) core.use(plugin()); };`,
  });
  await made.run(["--incremental"], { KIT_API: "staging" });
  await made.run(["--incremental"], { KIT_API: "live" });
  expect(made.output()).toEqual({ "a/index.html": "live", "b/index.html": "live", "c/index.html": "<b>live</b>" });
});

async function missing(file, text) {
  const found = [];
  await presetSite({ [file]: `---\nnav: { shop: Shop }\n---\n${text}` }, (core) => {
    for (const plugin of [ejs, pug, bundle, webc]) core.use(plugin());
    core.on("missingValue", (path, place) => void found.push(`${path.join(".")} ${place.file}:${place.line}`));
  }).build();
  return found;
}

test.each([
  ["a.liquid", "{{ nav.shop }}{{ nav.a | default: 1 }}{% if nav.b %}{{ nav.b }}{% endif %}\n{{ nav.shpo }}"],
  ["a.njk", "{{ nav.shop }}{{ nav.a or 1 }}{% for nav in [{}] %}{{ nav.b }}{% endfor %}\n{{ nav.shpo }}"],
  ["a.ejs", "<%= nav.shop %><%= nav.a ?? 1 %><% for (const nav of [{}]) { %><%= nav.b %><% } %>\n<%= nav.shpo %>"],
  ["a.pug", "p #{nav.shop} #{nav.a || 1}\np= nav.shpo"],
  ["a.webc", '<p @text="nav.shop"></p><p webc:if="nav.a" @text="nav.a"></p>\n<p @text="nav.shpo"></p>'],
])("%s tells missingValue of what it prints with no value, and of nothing else", async (file, text) => {
  expect(await missing(file, text)).toEqual([`nav.shpo ${file}:5`]);
});
