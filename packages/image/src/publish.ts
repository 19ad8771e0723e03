import { type Build, KitError, type Maybe, type Page } from "@kit/core";
import pLimit from "p-limit";
import { Encoder } from "./encoder.ts";
import { isImageFault, placed } from "./faults.ts";
import { destinationOf, locate, placeOfImage } from "./locate.ts";
import { type Destination, encodeNow, type Metadata, metadataOf, type Planned, planFiles } from "./metadata.ts";
import type { Recipe } from "./options.ts";
import { isRemote, openRemote } from "./remote.ts";
import { openSource, type Source } from "./source.ts";

export interface SiteRecipe extends Recipe {
  failOnError: boolean;
  transformOnRequest: boolean;
}

type Details = KitError["details"];

/** Puts images in the output of one build. */
export class Publisher {
  readonly #build: Build;
  readonly #encoder: Encoder;
  /** What each path holds. The core cannot compare files that are not made yet. */
  readonly #paths = new Map<string, { key: string; name: string }>();

  constructor(build: Build, { concurrency, transformOnRequest }: SiteRecipe) {
    this.#build = build;
    // A browser asks for one size in one format, so the dev server makes no others.
    const oneByOne = build.options.mode === "serve" && transformOnRequest;
    this.#encoder = new Encoder(build.cache, pLimit(concurrency), !oneByOne);
  }

  /** Publishes the image that `src` names on a page. With no answer, its markup should stay as it is. */
  shown(src: string, page: Page, recipe: SiteRecipe, output?: string): Promise<Metadata | undefined> {
    const place = (): Details => ({ ...placeOfImage(src, page), page: page.source.path });
    return this.#reporting(recipe, place, () => {
      const found = locate(src, page);
      if (!found) return undefined;
      const to = destinationOf(this.#build, recipe, found.relative || output ? page : undefined, output);
      return this.#publish(found.name, recipe, to, place);
    });
  }

  /** Publishes an image that is no page's. */
  file(path: string, recipe: SiteRecipe): Promise<Metadata | undefined> {
    const place = (): Details => ({ file: path });
    return this.#reporting(recipe, place, () => this.#publish(path, recipe, destinationOf(this.#build, recipe), place));
  }

  async #reporting<T>({ failOnError }: SiteRecipe, place: () => Details, work: () => Maybe<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof KitError) || error.code === "not-ready") throw error;
      const fault = placed(error, place());
      if (failOnError || !isImageFault(error)) throw fault;
      this.#build.warn({ code: fault.code, message: fault.message, ...fault.details });
    }
  }

  async #publish(name: string, recipe: SiteRecipe, to: Destination, place: () => Details): Promise<Metadata> {
    const source = await this.#open(name, recipe);
    let planned = planFiles(source, recipe, to, this.#encoder);
    const compares = recipe.svgShortCircuit === "size" && source.format === "svg";
    if (compares || recipe.dryRun || !recipe.transformOnRequest) planned = await encodeNow(planned, recipe);
    // A page that is only warned of a damaged image must know before it points to files that cannot be made.
    else if (!recipe.failOnError && source.format !== "svg" && planned[0]?.file)
      await this.#encoder.verify(source, recipe);
    if (!recipe.dryRun) for (const each of planned) this.#emit(each, name, place());
    return metadataOf(planned);
  }

  #open(name: string, recipe: Recipe): Maybe<Source> {
    const { cache, files, settings, options } = this.#build;
    if (!isRemote(name)) {
      const open = (): Maybe<Source> => openSource(name, () => files.bytes(name), recipe, cache);
      return this.#build.value(`the image ${name} ${JSON.stringify(recipe.sharpOptions)}`, open).wait();
    }
    const { sharpOptions, cacheOptions, remoteImageMetadata, statsOnly, urlFormat } = recipe;
    const inputs = JSON.stringify([sharpOptions, cacheOptions, (statsOnly || urlFormat) && remoteImageMetadata]);
    const download = (): Promise<Source> => {
      // Only the download's own cache knows when the image is to be fetched again.
      this.#build.alwaysRun("it shows a remote image");
      return openRemote(name, recipe, cache, settings.root, options.write === false);
    };
    return this.#build.value(`the image ${name} ${inputs}`, download).wait();
  }

  #emit({ entry, file }: Planned, name: string, place: Details): void {
    if (!file) return;
    const { files, settings } = this.#build;
    const path = files.inside(settings.output, entry.outputPath as string);
    if (path === undefined) {
      throw new KitError(
        "outside-output",
        `The image ${name} would be written outside the output folder, at ${entry.outputPath}.`,
      );
    }
    const rival = this.#paths.get(path);
    if (rival && rival.key !== file.key) {
      const what = rival.name === name ? `Two versions of ${name}` : `Both ${rival.name} and ${name}`;
      const hint = "Put the id, the width and the format in filenameFormat's answer, or raise hashLength.";
      throw new KitError("output-conflict", `${what} would be written to ${path}.`, { hint });
    }
    this.#paths.set(path, { key: file.key, name });
    this.#build.emit({ path, content: () => file.bytes().catch((error) => Promise.reject(placed(error, place))) });
  }
}
