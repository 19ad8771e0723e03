import links from "@kit/links";
import rss from "@kit/rss";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { using } from "./sites.js";

test("with links and feeds, a bundle's URL has the prefix once, and no placeholder is left", async () => {
  const { output, warnings } = await site(
    {
      "post.md": `---\ntitle: Post\ndate: 2024-01-01\ntags: post\n---\n{% css %}a{% endcss %}{% html %}<a href="/post/">&amp;</a>{% endhtml %}
<div><a href="{% getBundleFileUrl "css" %}">CSS</a>{% getBundle "html" %}</div>`,
    },
    using({}, (core) => {
      core.configure({ url: "https://example.com", pathPrefix: "/docs/" });
      core.use(links({ deadLinks: "error" }));
      core.use(rss({ title: "T", author: { name: "A" }, collection: "post", feeds: [{ path: "/feed.json" }] }));
    }),
  ).build();
  const markup = (root) => `<div><a href="${root}bundle/ypeBEsobvc.css">CSS</a><a href="${root}post/">&amp;</a></div>`;
  expect(warnings).toEqual([]);
  expect(output["bundle/ypeBEsobvc.css"]).toBe("a");
  expect(output["post/index.html"].trim()).toBe(markup("/docs/"));
  expect(JSON.parse(output["feed.json"]).items[0].content_html.trim()).toBe(markup("https://example.com/docs/"));
});
