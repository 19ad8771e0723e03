import { Eleventy } from "./eleventy.ts";
import { BundlePlugin } from "./plugins/bundle.ts";
import { HtmlBasePlugin } from "./plugins/html-base.ts";
import { I18nPlugin } from "./plugins/i18n.ts";
import { IdAttributePlugin } from "./plugins/id-attribute.ts";
import { InputPathToUrlTransformPlugin } from "./plugins/input-path.ts";
import { EleventyEdgePlugin, EleventyServerless } from "./plugins/removed.ts";
import { RenderPlugin } from "./plugins/render.ts";

export type { Options } from "./config/project.ts";
export type { UserConfig } from "./config/user-config.ts";
export { ImportFile } from "./scripts.ts";
export {
  BundlePlugin,
  BundlePlugin as EleventyBundlePlugin,
  Eleventy,
  Eleventy as default,
  EleventyEdgePlugin,
  EleventyServerless,
  EleventyServerless as EleventyServerlessBundlerPlugin,
  HtmlBasePlugin,
  HtmlBasePlugin as EleventyHtmlBasePlugin,
  I18nPlugin,
  I18nPlugin as EleventyI18nPlugin,
  IdAttributePlugin,
  IdAttributePlugin as EleventyIdAttributePlugin,
  InputPathToUrlTransformPlugin,
  InputPathToUrlTransformPlugin as EleventyInputPathToUrlTransformPlugin,
  RenderPlugin,
  RenderPlugin as EleventyRenderPlugin,
};
