export { addressOf, siteAddress } from "./address.ts";
export { mapUrls, URL_ELEMENTS } from "./attributes.ts";
export { decodePath, encodePath, isExternal, splitUrl } from "./parts.ts";
export { findFile, publishFile } from "./publish.ts";
