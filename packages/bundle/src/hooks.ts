import type { All, Data, First, Page, Pipe } from "@kit/core";
import type { Bundle, BundleOptions } from "./bundles.ts";

/** The bundle whose code the hook `bundled` is given. */
interface Bundled {
  name: string;
  /** `css` for styles and `js` for scripts, whatever its name. */
  extension: string;
  /** The URL of its file's folder, unless it is printed inline. */
  folder: string | undefined;
  /** The page that added the block with this text in it. */
  originOf(text: string): Page;
}

declare module "@kit/core" {
  interface Hooks {
    /** The site's bundles by name, asked for once in a build. Synchronous. */
    bundles: Pipe<Map<string, Bundle>, []>;
    /** Adds code to a page's bundle, and answers `true` if the site has that bundle. Synchronous. */
    bundleAdd: First<true, [page: Page, bundle: string, code: string | string[], bucket?: string | string[]]>;
    /** The blocks of code that a page's bundle has so far, by bucket. Synchronous. */
    bundleCode: First<Map<string, Set<string>>, [page: Page, bundle: string]>;
    /** Text with a page's bundles in place of its placeholders. If it is `early`, those of delayed bundles stay. */
    bundleFill: Pipe<string, [page: Page, early?: boolean]>;
    /** A bundle's whole code, after its transforms and before it is printed or hashed. */
    bundled: Pipe<string, [bundle: Bundled, page: Page]>;
    /** A script is about to render for a page. `template` is what the engine made of its exports. Synchronous. */
    script: All<[page: Page, exports: Data, template: object]>;
  }

  interface Core {
    /** Adds a bundle, or sets options of one that is there. */
    addBundle(name: string, options?: BundleOptions): void;
  }
}
