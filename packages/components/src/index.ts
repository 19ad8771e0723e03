/// <reference path="../styles.d.ts" preserve="true" />
import type { ComponentCall } from "@kit/contracts";
import {
  after,
  type Build,
  type Context,
  type Data,
  KitError,
  type Maybe,
  type Plugin,
  type Render,
  readOptions,
} from "@kit/core";
import { classNamesOf } from "./css-modules.ts";
import { KEEP } from "./dialects.ts";
import { linkImported, linkShownFiles, scriptsIn, withLinks } from "./links.ts";
import { Renderer, SCOPE, type Scope } from "./renderer.ts";
import { withTagsAsTyped } from "./tree.ts";
import { keep } from "./uses.ts";

export type {} from "@kit/contracts";

export interface Options {
  /** The folder of components, from the input folder. */
  folder?: string;
}

const defaults = { folder: "_components" };

/** Makes a tag of each template in `_components`, for use in Markdown and in any template that gives HTML. */
export default function components(given: Options = {}): Plugin {
  const { folder } = readOptions("components", defaults, given);
  const renderers = new WeakMap<object, Renderer>();
  const rendererOf = (build: Build): Renderer =>
    renderers.getOrInsertComputed(build.key, () => new Renderer(build, folder));
  return {
    name: "components",
    tracked: true,
    setup(core) {
      core.on("scan", (paths, { files, settings }) => {
        const home = files.path(settings.input, folder);
        if (home === settings.input) throw new KitError("invalid-option", "Components need a folder of their own.");
        return paths.filter((path) => files.inside(home, path) === undefined);
      });
      core.on("templateText", (text, template, engines) =>
        rendererOf(template.build).marker.template(text, template, engines),
      );
      core.on("compiled", (render, { build, file }, engines) =>
        withComponents(render, file, engines, rendererOf(build)),
      );
      core.on("render", (html, page) => (typeof html === "string" ? withLinks(html, page) : html), { order: "last" });

      core.on("componentNames", (build) => [...rendererOf(build).catalog.keys()]);
      core.on("componentFile", (name, build) => rendererOf(build).catalog.get(name)?.file);
      core.on("componentSchema", (name, build) => rendererOf(build).open(name).schema);
      core.on("component", (call, page) => htmlOf(call, rendererOf(page.build), { page, depth: 0, key: "" }));
      core.on("componentMarks", (call, page) => rendererOf(page.build).marker.around(call));
      core.on("tagsAsTyped", (text, page) => withTagsAsTyped(text, rendererOf(page.build).marker.uses, page));
      core.on("imported", (files, page) => linkImported(files, () => rendererOf(page.build).catalog, page));
      core.on("likelyModules", (files, build) => [...files, ...scriptsIn(rendererOf(build).catalog)]);
      core.on("cssModule", classNamesOf);

      core.addShortcode("component", function (name: unknown, props?: Data, content?: unknown) {
        const call = {
          name: String(name),
          props: { ...props },
          content: String(content ?? ""),
          place: this.kitPlace?.(),
        };
        return htmlOf(call, rendererOf(this.kitPage.build), scopeOf(this));
      });
      core.addFilter("components", function (text: unknown, language?: unknown) {
        return renderData(String(text ?? ""), language, this, rendererOf(this.kitPage.build));
      });
      core.addFilter(KEEP, function (value: unknown) {
        return keep(value, this.kitPage);
      });
    },
  };
}

/** A page's or layout's template, with components in place of the marks that it renders. */
function withComponents(render: Render, file: string, engines: readonly string[], renderer: Renderer): Render {
  const whole: Render = (data, page) =>
    after(render(data, page), (text) => {
      if (typeof text !== "string") return text;
      const { depth = 0, key = "" } = (data[SCOPE] as Scope | undefined) ?? {};
      return after(
        renderer.expand(renderer.marked(text, file, engines), { page, data, key: key + file, depth }),
        (html) => {
          if (!render.pure || html !== text) linkShownFiles(page);
          return html;
        },
      );
    });
  return Object.assign(whole, { pure: render.pure && !renderer.marker.hasTags(file) });
}

/** The `components` filter: renders the tags in text from data, which is HTML unless `language` is `md`. */
function renderData(text: string, language: unknown, context: Context, renderer: Renderer): Maybe<string> {
  const { kitPage: page, data } = context;
  const place = context.kitPlace?.() ?? { file: page.source.path };
  const outer = scopeOf(context);
  const expand = (html: unknown): Maybe<string> =>
    renderer.expand(String(html), { ...outer, data, key: outer.key + text });
  if (language === undefined) return expand(renderer.marker.html(text, () => place));
  if (language !== "md")
    throw new KitError("unknown-engine", `The filter "components" takes "md" or nothing, not "${language}".`);
  const compiled = page.build.templates.compile(renderer.marker.markdown(text, place), ["md"], { file: "", line: 1 });
  return after(compiled, (render) => after(render(data, page), expand));
}

function scopeOf({ data, kitPage: page }: Context): Scope {
  return (data[SCOPE] as Scope | undefined) ?? { page, data, key: "", depth: 0 };
}

/** With no tag to tell it from others, a call is told by what it is given. */
function htmlOf(call: ComponentCall, renderer: Renderer, { page, depth, key }: Omit<Scope, "data">): Maybe<string> {
  const texts = Object.values(call.props ?? {}).filter((value) => typeof value !== "object");
  const own = call.key ?? [call.name, call.place?.line, call.content, ...texts].map(String).join("\n");
  return after(renderer.call({ ...call, key: key + own }, page, depth), ({ html }) => html);
}
