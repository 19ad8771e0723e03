import { posix } from "node:path";
import { type Build, type Element, type Page, type Plugin, readOptions } from "@kit/core";
import { addOfflineFlag } from "@kit/download";
import { remoteSrcsIn, visitImg } from "./element.ts";
import { type Attributes, type MarkupOptions, markupDefaults } from "./markup.ts";
import { checked, type ImageOptions, imageDefaults, listOf, optionTypes } from "./options.ts";
import { Publisher } from "./publish.ts";
import { imagesInUse, isRecorded, saveImagesInUse } from "./renewal.ts";
import { imageShortcode } from "./shortcode.ts";

export type {} from "@kit/contracts";

export { type Attributes, generateHTML, type MarkupOptions } from "./markup.ts";
export type { Entry, Metadata } from "./metadata.ts";
export type { ImageOptions } from "./options.ts";
export { optimize, statsByDimensionsSync, statsSync } from "./standalone.ts";

export interface Options extends ImageOptions, MarkupOptions {
  /** The extensions of the pages in which every `<img>` is made responsive. Default: `html` */
  extensions?: string | string[];
  /** Attributes for each `<img>` that does not have them. */
  defaultAttributes?: Attributes;
  /** The extensions of the images that are also data files, such as `jpeg, png`. Default: none. */
  dataExtensions?: string | string[];
  /** `false` makes a missing or broken image a warning, and leaves its markup alone. */
  failOnError?: boolean;
  /** `false` encodes an image while its page renders, and not when the file is wanted. */
  transformOnRequest?: boolean;
}

const defaults = {
  ...imageDefaults,
  ...markupDefaults,
  extensions: "html" as string | string[],
  defaultAttributes: {} as Attributes,
  dataExtensions: [] as string | string[],
  failOnError: true,
  transformOnRequest: true,
};

/** Makes images responsive: those in pages' markup, those of the `image` shortcode, and those that are data files. */
export default function image(given: Options = {}): Plugin {
  const types = { ...optionTypes, extensions: ["string", "array"], dataExtensions: ["string", "array"] } as const;
  const options = checked(readOptions("image", defaults, given, types));
  const [extensions, dataExtensions] = [extensionsIn(options.extensions), extensionsIn(options.dataExtensions)];
  // The core's own pass covers only HTML files.
  const others = extensions.filter((extension) => !/^html?$/.test(extension));
  const takesAll = others.length < extensions.length;
  const publishers = new WeakMap<object, Publisher>();
  const publisherOf = (build: Build): Publisher => {
    if (!publishers.has(build.key)) publishers.set(build.key, new Publisher(build, options, takesAll));
    return publishers.get(build.key) as Publisher;
  };
  const visitor = (always: boolean) => (img: Element, page: Page) =>
    visitImg(img, publisherOf(page.build), options, always);
  return {
    name: "image",
    tracked: true,
    needs: dataExtensions.length > 0 ? ["@kit/data-cascade"] : [],
    setup(core) {
      core.html("img", visitor(takesAll));
      core.on(
        "render",
        (text, page) => {
          const srcs =
            typeof text === "string" && /\.html?$/i.test(page.outputPath || "")
              ? remoteSrcsIn(text, page, takesAll)
              : [];
          if (srcs.length > 0) publisherOf(page.build).downloads.expect(srcs, options, page);
          return undefined;
        },
        { after: "layouts" },
      );
      core.on("start", (build) => {
        const urls = imagesInUse(build);
        return urls.length > 0 ? publisherOf(build).downloads.renew(urls, options) : undefined;
      });
      core.on("finish", (build) => isRecorded(build) && saveImagesInUse(build));
      addOfflineFlag(core);
      core.on("done", (_, build) => publishers.get(build.key)?.downloads.end());
      core.on("cardImage", (file, page) => publisherOf(page.build).card(file, options, page));
      if (others.length > 0) {
        core.on("transform", (text, page) => {
          if (!others.includes(posix.extname(String(page.outputPath)).slice(1).toLowerCase())) return text;
          return page.build.html(text, page, [{ select: "img", visit: visitor(true), plugin: "image" }]);
        });
      }
      core.addShortcode("image", function (...args) {
        return imageShortcode(this.kitPage, args, publisherOf(this.kitPage.build), options);
      });
      core.on("dataFormats", (formats, build) => {
        const parse = async (_: string, file: string) => ({
          image: { stats: await publisherOf(build).file(file, options) },
        });
        return { ...Object.fromEntries(dataExtensions.map((each) => [each, { read: false, parse }])), ...formats };
      });
    },
  };
}

function extensionsIn(list: string | string[]): string[] {
  return listOf(list).map((extension) => extension.replace(/^\./, ""));
}
