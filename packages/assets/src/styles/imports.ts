import { resolve } from "node:path";
import { decodePath, splitUrl } from "@kit/urls";
import { isFile, type Job } from "../job.ts";
import { inPackages } from "../packages.ts";

/** The site's file that an `@import` names, read as a browser reads a URL. As in most bundlers, `.css` may be left out. */
export function importedFile(job: Job, url: string, folder: string): string | undefined {
  const path = decodePath(splitUrl(url)[0]);
  if (path.startsWith("/")) return job.atRoot(path);
  // `@import "bootstrap"` in a file called bootstrap.css means the package.
  const isPackage = path === "tailwindcss" || inPackages(`${path}/package.json`, folder);
  const names = isPackage ? [path] : [path, `${path}.css`];
  return names.map((name) => resolve(folder, name)).find(isFile);
}
