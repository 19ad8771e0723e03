export { parseFiles, type SiteFiles } from "./files.ts";
export { type Built, createSite, type Ran, type Site } from "./site.ts";
