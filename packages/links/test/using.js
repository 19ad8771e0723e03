import links from "@kit/links";
import preset from "@kit/preset";

/** A config with the preset and links. */
export const using =
  (options, config = {}) =>
  (core) => {
    core.configure(config);
    core.use(preset());
    core.use(links(options));
  };

/** The values of the `href` and `src` attributes in markup. */
export const urlsIn = (markup) => Array.from(markup.matchAll(/(?:href|src)="([^"]*)"/g), ([, url]) => url);
