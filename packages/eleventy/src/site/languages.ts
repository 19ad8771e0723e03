import { fileURLToPath } from "node:url";
import {
  after,
  attempt,
  type Build,
  type Core,
  type Data,
  type Engine,
  KitError,
  type Maybe,
  type Render,
  type Source,
  type Template,
} from "@kit/core";
import { mergedConfig, type Project } from "../config/project.ts";
import type { Extension } from "../config/user-config.ts";
import { currentPage } from "../current.ts";
import type { Loose } from "../library.ts";
import { dotted } from "../paths.ts";
import { stockName } from "./engines.ts";
import { STOCK } from "./inputs.ts";
import { scriptOf } from "./script-pages.ts";

/** Makes an engine of each language that the site added with `addExtension`. */
export function useLanguages(core: Core, project: Project, extensions: Extension[]): void {
  const languages = new Map(extensions.map((entry) => [entry.extension, new Language(entry, project)]));
  for (const [name, language] of languages) core.addEngine(name, language.engine());
  core.on("load", (source, build) =>
    after(languages.get(source.engine)?.dataOf(source, build), (data) => {
      if (data) source.data = { ...source.data, ...data };
    }),
  );
}

class Language {
  readonly #entry: Extension;
  readonly #project: Project;
  /** What its functions know as `this.config`. */
  readonly #config: Data;
  /** The engine that it builds on, if any. */
  readonly #base: string | undefined;
  #started: Promise<unknown> | undefined;

  constructor(entry: Extension, project: Project) {
    const { key, extension, compile } = entry;
    const { config } = project;
    const isTaken = [...config.extensionMap].some((each) => each.extension === key);
    this.#entry = entry;
    this.#project = project;
    this.#config = mergedConfig(project);
    if (key === extension) this.#base = STOCK.includes(key) ? stockName(key) : undefined;
    else if (STOCK.includes(key) || isTaken) this.#base = key;
    if (!compile && !this.#base) {
      const message = `addExtension("${extension}") needs a compile function, or the key of another language.`;
      throw new KitError("invalid-option", message);
    }
  }

  engine(): Engine {
    const { key, compile, read = key !== "11ty.js", outputFileExtension, useLayouts } = this.#entry;
    const { markdownTemplateEngine: md, htmlTemplateEngine: html } = this.#project.returned;
    const shape = { read, outputExtension: outputFileExtension, layouts: useLayouts };
    const base = this.#base as string;
    const isTaken = [...this.#project.config.extensionMap].some((each) => each.extension === base);
    if (!compile && !isTaken && (key === "md" || key === "html")) {
      const pre = (key === "md" ? md : html) || undefined;
      return { ...shape, pre, compile: (text, template) => template.build.templates.compile(text, [base], template) };
    }
    return {
      ...shape,
      hasSyntax: read ? () => true : undefined,
      // A string in a page's data has no file of its own.
      compile: (text, template) =>
        template.file
          ? this.#compile(text, template)
          : (data, page) =>
              after(this.#compile(text, { ...template, file: page.source.path }), (render) => render(data, page)),
    };
  }

  #start(): Promise<unknown> {
    this.#started ??= Promise.resolve(this.#entry.init?.call({ config: this.#config }));
    return this.#started;
  }

  async #compile(text: string, template: Template): Promise<Render> {
    const { build, file } = template;
    const { templates } = build;
    await this.#start();
    const base = this.#base;
    // `plain` keeps what a script returns as it is: it may be JSX, which the site's own code turns into text.
    const from = { ...template, plain: base === "11ty.js" && Boolean(this.#entry.compile) };
    const stock: Render | undefined =
      base === undefined
        ? undefined
        : (data, page) =>
            after(
              build
                .value(`${base}, as the default renderer of ${file} ${text}`, () =>
                  templates.compile(text, templates.chain(base), from),
                )
                .wait(),
              (render) => render(data, page),
            );
    if (!this.#entry.compile) return stock as Render;
    const defaultRenderer = stock && (async (data: Data) => stock(data, currentPage("defaultRenderer")));
    const addDependencies = (_from: string, paths: (string | URL)[] = []): void => {
      for (const path of paths.map((each) => build.files.path(each instanceof URL ? fileURLToPath(each) : each))) {
        build.files.depend(path);
      }
    };
    const context = { config: this.#config, addDependencies, defaultRenderer };
    // A class is made anew for it, so only a function that takes the script is given it.
    const takesScript = base === "11ty.js" && !text && this.#entry.compile.length > 0;
    const isVirtual = this.#project.config.isVirtualTemplate(build.files.inside(build.settings.input, file) ?? "");
    const content = takesScript ? await attempt(() => scriptOf(build, file, isVirtual)) : text;
    const render = await this.#entry.compile.call(context, content, dotted(file));
    if (render === undefined) return () => undefined;
    if (typeof render === "function") return (data) => render.call({ defaultRenderer }, data);
    const message = `The compile function for "${this.#entry.extension}" must return a function, or nothing.`;
    throw new KitError("template-failed", message, { file });
  }

  /** The data that a file holds outside its front matter. */
  dataOf(source: Source, build: Build): Maybe<Data | undefined> {
    const { getData, key } = this.#entry;
    if (getData) return this.#askForData(dotted(source.path), build);
    if (getData === false || key !== "11ty.js") return undefined;
    const script = { ...source, engine: key, data: {} };
    return after(build.hooks.all("load", script, build), () => script.data);
  }

  async #askForData(inputPath: string, build: Build): Promise<Data> {
    const { getData, getInstanceFromInputPath: open, extension } = this.#entry;
    await this.#start();
    if (typeof getData === "function") return this.#entry.getData(inputPath);
    if (!open) throw new KitError("invalid-option", `getData of "${extension}" needs getInstanceFromInputPath.`);
    const instance: Loose = await open.call(this.#entry, inputPath);
    const data: Data = {};
    for (const name of instance.eleventyDataKey ?? (getData === true ? ["data"] : getData)) {
      const part = instance[name];
      const self = Object.assign(Object.create(instance), build.functions.all("javascript"));
      Object.assign(data, await (typeof part === "function" ? part.call(self) : part));
    }
    return data;
  }
}
