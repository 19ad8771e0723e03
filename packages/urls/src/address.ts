import { KitError, type Settings } from "@kit/core";
import { decodePath } from "./parts.ts";

const addresses = new WeakMap<Settings, string>();

/** The address of the site's root, with the path prefix once and a slash at the end. `needer` names what asks for it. */
export function siteAddress(settings: Settings, needer: string): string {
  const { url, pathPrefix } = settings;
  if (url && !addresses.has(settings)) {
    const root = new URL(`${url}/`);
    const hasPrefix = decodePath(root.pathname).endsWith(decodePath(pathPrefix));
    addresses.set(settings, hasPrefix ? root.href : new URL(url + pathPrefix).href);
  }
  if (url) return addresses.get(settings) as string;
  throw new KitError("missing-url", `${needer} needs the site's address.`, {
    hint: 'Add core.configure({ url: "https://example.com" }) to the config.',
  });
}

/** The whole address, in ASCII, of a URL that has no path prefix, such as a page's. */
export function addressOf(url: string, site: string): string {
  const whole = site + url.slice(1);
  return /[^\w/.~-]/.test(url) ? new URL(whole).href : whole;
}
