import { after, type Build, type Data, isPlainObject, KitError, overlay, type Render, Value } from "@kit/core";
import type { UserConfig } from "../config/user-config.ts";
import { currentPage } from "../current.ts";
import { Eleventy } from "../eleventy.ts";
import type { Callback, Loose } from "../library.ts";
import { unique } from "./identity.ts";
import { verbatimTag } from "./verbatim-tag.ts";

interface Options {
  /** The names of the paired shortcode, the shortcode and the filter, or `false` to leave one out. */
  tagName?: string | false;
  tagNameFile?: string | false;
  filterName?: string | false;
  /** Let what is rendered read the page's data, and not only `page`, `eleventy` and what it is given. */
  accessGlobalData?: boolean;
}

type Compiled = (data?: Data) => Promise<Loose>;

/** The build that is under way; failing that, an empty one that only lends its engines. */
async function buildFor({ templateConfig, config }: Loose = {}): Promise<Build> {
  const running = templateConfig?.build ?? (config ? undefined : Value.current?.page?.build);
  return running ?? new Eleventy(undefined, undefined, { configPath: false, config }).emptyBuild();
}

async function compile(build: Build, text: string, engines: readonly string[], file: string): Promise<Compiled> {
  const waiting = (name: string, work: () => unknown): Loose => new Value(name, work, Value.current?.page).wait();
  const render: Render = await waiting(`the text in ${file}`, () =>
    build.templates.compile(text, engines, { file, line: 1 }),
  );
  return async (data = {}) => {
    const page = Value.current?.page;
    return page ? render(data, page) : waiting(`rendering ${file}`, () => render(data, build.detachedPage(file, data)));
  };
}

async function compileText(text: string, language?: string, options?: Loose): Promise<Compiled> {
  const build = await buildFor(options);
  const page = Value.current?.page;
  const engines = language ? build.templates.parse(language) : (page?.engines ?? ["liquid"]);
  if (engines.includes("11ty.js")) {
    throw new KitError("invalid-template", "Text cannot be rendered as 11ty.js.", { hint: "Use renderFile." });
  }
  return compile(build, String(text ?? ""), engines, page?.source.path ?? "text");
}

/** Front matter is not taken off: it is rendered with the rest, as in Eleventy. */
async function compileFile(path: string, options?: Loose, language?: string): Promise<Compiled> {
  const build = await buildFor(options);
  const { files, templates } = build;
  const file = files.path(String(path));
  if (files.kind(file) !== "file") throw new KitError("file-not-found", `There is no file ${path} to render.`);
  const own = templates.match(file)?.[1];
  if (!language && !own) {
    const hint = 'Name its language as the third argument, such as "html".';
    throw new KitError("unknown-engine", `No template engine takes ${path}.`, { hint });
  }
  const engines = language ? templates.parse(language) : templates.chain(own as string);
  const isRead = engines.every((name) => templates.engine(name).read !== false);
  return compile(build, isRead ? files.text(file) : "", engines, file);
}

function render(config: UserConfig, options: Options = {}): void {
  const { tagName = "renderTemplate", tagNameFile = "renderFile", filterName = "renderContent" } = options;
  const dataFor = (context: Loose, given: unknown = {}): Data => {
    const own = isPlainObject(given) ? { ...given } : { _: given };
    const all: Data = context?.kitPage ? (context.data ?? context.kitPage.data) : currentPage("render").data;
    return options.accessGlobalData ? overlay(all, own) : { ...own, page: all.page, eleventy: all.eleventy };
  };
  const text: Callback = function (content, language, data) {
    const named = typeof language === "string";
    const scope = dataFor(this, named ? data : language);
    return after(compileText(content, named ? language : undefined), (compiled) => compiled(scope));
  };
  if (filterName) config.addAsyncFilter(filterName, text);
  if (tagName) {
    const tag = Object.assign(text, { verbatim: true });
    config.addJavaScriptFunction(tagName, tag);
    config.addPairedLiquidShortcode(tagName, tag);
    config.addNunjucksTag(tagName, (nunjucks) => verbatimTag(nunjucks, tagName, text));
  }
  if (tagNameFile) {
    config.addAsyncShortcode(tagNameFile, async function (path, data, language) {
      return (await compileFile(path, undefined, language))(dataFor(this, data));
    });
  }
}

/** Renders text outside any site, with a config of its own. */
class RenderManager {
  readonly #configs: Callback[] = [];
  #build: Promise<Build> | undefined;

  config(configure: Callback): void {
    this.#configs.push(configure);
  }

  init(): Promise<Build> {
    const config = async (own: UserConfig): Promise<void> => {
      own.addPlugin(RenderPlugin, { accessGlobalData: true });
      for (const configure of this.#configs) await configure(own);
    };
    this.#build ??= buildFor({ config });
    return this.#build;
  }

  async compile(text: string, language: string): Promise<Compiled> {
    return compileText(text, language, { templateConfig: { build: await this.init() } });
  }

  async render(compiled: Compiled, data: Data = {}, more: Data = {}): Promise<unknown> {
    const build = await this.init();
    const page = build.detachedPage("text.html");
    await new Value("the global data", () => build.hooks.all("data", page)).wait();
    return compiled({ ...page.given, ...data, ...more });
  }
}

/** Lets a template render text or a file in another language. */
export const RenderPlugin = unique(
  "render-plugin",
  Object.assign(render, { default: render, String: compileText, File: compileFile, RenderManager }),
);
