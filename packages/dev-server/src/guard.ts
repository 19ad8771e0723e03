import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";

/**
 * Whether a request names this server in `Host`. A page elsewhere can point a name of its own at this machine and then
 * read the site, but cannot make the browser send another name.
 */
export function hostIsOurs(
  { headers }: IncomingMessage,
  { host, allowedHosts }: { host: string; allowedHosts: string[] },
): boolean {
  const name = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/i
    .exec(headers.host ?? "")
    ?.slice(1)
    .find(Boolean)
    ?.toLowerCase();
  if (!name) return false;
  const known = ["localhost", host, hostname(), `${hostname()}.local`, ...allowedHosts];
  return isIP(name) !== 0 || name.endsWith(".localhost") || known.some((each) => each.toLowerCase() === name);
}

/** Whether a socket was opened by one of this server's own pages. */
export function originIsOurs({ headers }: IncomingMessage): boolean {
  return URL.canParse(headers.origin ?? "") && new URL(headers.origin as string).host === headers.host?.toLowerCase();
}
