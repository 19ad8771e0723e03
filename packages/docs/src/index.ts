import { languageOf } from "@kit/contracts/locale";
import { onDemand } from "@kit/contracts/on-demand";
import { type Element, escapeHtml, type Page, type Plugin } from "@kit/core";
import { withCodeGroups } from "./code-groups.ts";
import { fileTreeOf } from "./file-tree.ts";
import { looksOf, publishPictures } from "./looks.ts";
import { type Options, readSettings } from "./options.ts";
import { addEntrances, addNotFoundPage, fillInData, isThemesNotFoundPage, routeReadme } from "./pages.ts";
import { pluginsOf } from "./plugins.ts";
import { addTemplates, browserFile, themePath } from "./theme-files.ts";
import { variableWith, withLongSidebar } from "./variable.ts";
import { wordsWith } from "./words.ts";

export type {} from "@kit/preset";

export type { Options };

/** A whole documentation site: the preset, the plugins that docs need, and a theme. */
export default function docs(given: Options): Plugin {
  const settings = readSettings(given);
  const wordsIn = wordsWith(settings.words);
  const plugins = pluginsOf(settings, wordsIn);
  const looks = looksOf(settings);
  const [styles, script] = [browserFile("css"), browserFile("js")];
  const shared = { ...looks, styles: `/${styles.path}`, script: `/${script.path}` };
  const addVariable = onDemand("docs", variableWith(settings, wordsIn, shared));

  /** Markdown gives a callout with no title of its own an English one. */
  const translateTitle = (title: Element, { data }: Page): void => {
    const kind = title.text.toLowerCase();
    if (!title.parent?.get("class")?.endsWith(`markdown-alert-${kind}`) || data.fallbackLocale) return;
    const word = wordsIn(languageOf(data))[kind];
    if (word && word !== wordsIn("en")[kind]) title.inner = escapeHtml(word);
  };

  return {
    name: "docs",
    tracked: true,
    setup(core) {
      for (const plugin of plugins) core.use(plugin);
      core.on(
        "start",
        (build) => {
          addTemplates(build);
          addNotFoundPage(build, settings.locales);
          build.emit(styles);
          build.emit(script);
        },
        { order: "last" },
      );
      core.on("componentFolders", (folders) => [...folders, themePath("components")]);
      core.on("data", fillInData, { after: ["data-cascade", "locale-yaml"] });
      core.on("compute", addVariable);
      core.on("compute", (data, page) => {
        if (isThemesNotFoundPage(page)) data.title ??= wordsIn(languageOf(data)).notFound;
      });
      core.on("route", routeReadme, { after: ["permalinks", "locale-yaml"] });
      core.on("routed", (build) => publishPictures(build, [...looks.logos, looks.favicon]), { order: "last" });
      core.on("routed", addEntrances, { order: "last" });
      core.on("render", (content, page) => (typeof content === "string" ? withCodeGroups(content, page) : content), {
        before: "layouts",
      });
      core.html("[class*=markdown-alert-title]", translateTitle);
      // A table that scrolls must be within reach of the keyboard.
      core.html("table", (table) => table.get("tabindex") ?? table.set("tabindex", "0"));
      core.on("transform", withLongSidebar, { order: "last" });
      // The header asks for a search box all the same.
      if (settings.plugins.search === false) core.addShortcode("search", () => "");
      core.addFilter("docsFileTree", function (markup: unknown) {
        return fileTreeOf(String(markup), this.kitPage);
      });
    },
  };
}
