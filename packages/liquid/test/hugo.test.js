import { expect, test } from "vitest";
import { home, places, presetSite } from "../../preset/test/sites.js";

test.each([
  ["a.md", "{{< vimeo reel42 >}}"],
  ["a.md", '{{% note kind="tip" %}}'],
  ["a.md", "[Next]({{<ref next>}})"],
  ["a.html", "{{ .Title }}"],
  ["a.njk", "{{< vimeo reel42 >}}"],
])("in %s, %s is an error at its line", async (file, text) => {
  const { errors } = await presetSite({ [file]: `---\na: 1\n---\nText\n${text}` }).tryBuild();
  expect(places(errors)).toEqual([`${file}:5 hugo-syntax`]);
});

test("Hugo's syntax may be shown as code, or in raw", async () => {
  const page = await home({
    "index.md": "`{{< a >}}` {% raw %}{{ .B }}{% endraw %}{% comment %}{{< c >}}{% endcomment %}",
  });
  expect(page).toBe("<p><code>{{&lt; a &gt;}}</code> {{ .B }}</p>\n");
});
