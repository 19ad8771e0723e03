export { absoluteUrl, baseAddress, resolveUrl } from "./absolute.ts";
export { addressOf, siteAddress } from "./address.ts";
export { mapUrls, URL_ELEMENTS } from "./attributes.ts";
export { mapCssUrls, mapStyleUrls, STYLE_ELEMENTS } from "./css.ts";
export { hostRedirects } from "./hosts.ts";
export { decodePath, encodePath, isExternal, splitUrl } from "./parts.ts";
export { withoutPrefix } from "./prefix.ts";
export { findFile, isPublic, publishFile } from "./publish.ts";
