import { expect, test } from "vitest";
import { same } from "./both.js";

test("the base, id, input path and bundle plugins", async () => {
  const { output } = await same(`
    -- eleventy.config.js --
    import { EleventyHtmlBasePlugin, IdAttributePlugin, InputPathToUrlTransformPlugin } from "@11ty/eleventy";
    export const config = { pathPrefix: "/sub/" };
    export default function (config) {
      for (const plugin of [EleventyHtmlBasePlugin, EleventyHtmlBasePlugin, IdAttributePlugin, InputPathToUrlTransformPlugin]) config.addPlugin(plugin);
      config.addBundle("css", { toFileDirectory: "dist", bundleHtmlContentFromSelector: "style" });
      config.addBundle("js", { transforms: [function (code) { return code + "//" + this.page.url; }] });
      config.addTransform("last", (text) => text.replace("</p>", "</P>"));
    }
    -- _includes/base.njk --
    <link rel=stylesheet href="{% getBundleFileUrl "css" %}"><link rel="stylesheet" href="{% getBundleFileUrl "css", "none" %}">
    <style>{% getBundle "css", "top" %}</style><script>{% getBundle "js" %}</script><script eleventy:keep></script><script></script>
    {{ content | safe }}<style>b { c: d }</style><style eleventy:ignore>e {}</style>
    -- a.md --
    ---
    layout: base
    ---
    # Fish &amp; chips
    # Fish &amp; chips
    ## Skip <i eleventy:id-ignore>this</i>
    <p id="skip">{% css "top" %}a { b: c }{% endcss %}{% js %}go(){% endjs %}</p>

    [b](deep/b.njk#x) [c](/c/) [d](https://x.y/) <img srcset="/a.png 1x,/b.png 2x" alt=''>
    -- c.11ty.js --
    export const data = { layout: "base" };
    export const bundle = { js: "exported()" };
    export const render = () => "c";
    -- deep/b.njk --
    <a href="../a.md">a</a> {{ "/x" | htmlBaseUrl("https://x.y/") }} {{ "y" | htmlBaseUrl("https://x.y/") }}
    {{ "https://x.y/z" | addPathPrefixToFullUrl }}
    -- feed.njk --
    ---
    permalink: feed.xml
    ---
    {% for item in collections.all %}{% if item.url == "/deep/b/" %}{% set found = item %}{% endif %}{% endfor %}
    {{ '<a href="/q">' | transformWithHtmlBase("https://x.y/") }}
    {{ '<h1>T</h1><a href="a.md">' | renderTransforms({ url: "/z/", inputPath: "./z.md", outputPath: "./_site/z/index.html" }, "https://x.y/") }}
  `);
  expect(output["a/index.html"]).toContain('<h1 id="fish-and-chips-2">');
});

test("the i18n plugin", async () => {
  const page = (day) => `---\ndate: 2020-01-0${day}\nlayout: base\n---`;
  const { output } = await same({
    "eleventy.config.js": `import { I18nPlugin } from "@11ty/eleventy";
      export default (config) => { config.addPlugin(I18nPlugin, { defaultLanguage: "en", errorMode: "allow-fallback" }); }`,
    "_includes/base.njk": `{{ page.lang }} {{ "/b/" | locale_url }} {{ "/en/b" | locale_url("pt-BR") }} {{ "/plain/" | locale_url }}
      {{ false | locale_url }} {{ page.url | locale_links | dump | safe }} {{ (collections.all | getNextCollectionItem).url }}`,
    "en/a.md": page(1),
    "en/b.md": page(2),
    "pt-BR/a.njk": page(3),
    "pt-BR/b.md": page(4),
    "plain.md": page(5),
    "unwritten.md": "---\npermalink: false\ndate: 2021-01-01\n---",
  });
  expect(output["pt-BR/a/index.html"]).toContain('"label":"English"}] /pt-BR/b/');
});

test("the official plugins for feeds, images, navigation, highlighting and fetching", async () => {
  const names = ["plugin-rss", "img", "navigation", "plugin-syntaxhighlight", "fetch"];
  const files = `
    -- eleventy.config.js --
    import { eleventyImageTransformPlugin } from "@11ty/eleventy-img";
    import navigation from "@11ty/eleventy-navigation";
    import { feedPlugin } from "@11ty/eleventy-plugin-rss";
    import highlight from "@11ty/eleventy-plugin-syntaxhighlight";
    export default function (config) {
      config.addPlugin(eleventyImageTransformPlugin, { formats: ["png", "webp"], widths: [4] });
      config.addPlugin(navigation);
      config.addPlugin(highlight);
      config.addPlugin(feedPlugin, { collection: { name: "post" }, metadata: { title: "T", base: "https://x.y/" } });
    }
    -- _data/fetched.js --
    import fetch from "@11ty/eleventy-fetch";
    export default () => fetch(async () => ({ a: 1 }), { requestId: "one", type: "json" });
    -- dot.svg --
    <svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="4"/></svg>
    -- a.md --
    ---
    date: 2020-01-01
    tags: post
    eleventyNavigation: { key: A }
    ---
    ![Dot](dot.svg) {{ fetched.a }} {% highlight css %}a {}{% endhighlight %}
    ~~~js
    let a;
    ~~~
    -- index.njk --
    {{ collections.all | eleventyNavigation | eleventyNavigationToHtml | safe }} {% highlight "js" %}let b;{% endhighlight %}
  `;
  const { output } = await same(files, { packages: names.map((name) => `@11ty/eleventy-${name}`) });
  expect(output["feed.xml"]).toContain("&lt;picture&gt;");
});

test("the official plugins for WebC, Pug, EJS and Handlebars", async () => {
  const names = ["webc", "pug", "ejs", "handlebars"];
  const files = `
    -- eleventy.config.js --
    ${names.map((name) => `import ${name} from "@11ty/eleventy-plugin-${name}";`).join(" ")}
    export default function (config) {
      config.addFilter("up", (text) => text.toUpperCase());
      config.addBundle("css");
      for (const plugin of [${names}]) config.addPlugin(plugin);
    }
    -- _components/my-box.webc --
    <p><slot></slot></p><style>p { a: b }</style>
    -- _includes/base.webc --
    <style @raw="getBundle('css')" webc:keep></style><main @raw="content"></main>
    -- _includes/part.hbs --
    part
    -- a.webc --
    ---
    title: a
    layout: base.webc
    permalink: /a.html
    ---
    <my-box @text="up(title)"></my-box><template webc:type="11ty" 11ty:type="liquid,md"># {{ title | up }}</template>
    -- e.webc --
    ---
    permalink: "'/second.html'"
    ---
    -- b.pug --
    ---
    title: b
    ---
    p= title
    -- c.ejs --
    ---
    title: c
    permalink: <%= title %>.html
    eleventyComputed: { more: <%= title %>! }
    ---
    <%= more %>
    -- d.hbs --
    ---
    title: d
    ---
    {{up title}} {{> part}}
  `;
  const { output } = await same(files, { packages: names.map((name) => `@11ty/eleventy-plugin-${name}`) });
  expect(output["a.html"]).toContain("<style>p { a: b }</style>");
});
