import links from "@kit/links";
import { expect, test } from "vitest";
import { home } from "../../preset/test/sites.js";

test.each(["made/tea.md", "made/tea/index.md"])(
  "a link finds %s, which is added in a folder that is not on disk",
  async (path) => {
    const html = await home({ "index.md": "[Tea](made/tea)" }, (core) => {
      core.use(links());
      core.addPage(path, "Tea", { permalink: "/drinks/" });
    });
    expect(html).toContain('href="/drinks/"');
  },
);
