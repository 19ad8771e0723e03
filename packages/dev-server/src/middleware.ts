import type { IncomingMessage, ServerResponse } from "node:http";
import { clientTag, withScript } from "./inject.ts";
import { THIS_PROCESS } from "./lookup.ts";
import type { Options } from "./options.ts";
import type { Session } from "./session.ts";

/** Resolves once each of the site's middleware has passed the request on, and so never if one answers it. */
export async function runMiddleware(
  request: IncomingMessage,
  response: ServerResponse,
  session: Session,
  { middleware, liveReload }: Required<Options>,
): Promise<void> {
  if (middleware.length === 0) return;
  if (session.writesAll) await session.firstBuild;
  let passedOn = false;
  const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse;
  response.end = (body?: unknown, ...rest: unknown[]) =>
    end(liveReload && !passedOn ? withLiveReload(body, response) : body, ...rest);
  for (const each of middleware) {
    await new Promise<void>((next, fail) => {
      Promise.resolve(each(request, response, (error) => (error ? fail(error) : next()))).catch(fail);
    });
  }
  passedOn = true;
}

/** Adds the script to a whole page that is sent in one piece. Which version of the page that is cannot be known. */
function withLiveReload(body: unknown, response: ServerResponse): unknown {
  const isHtml = String(response.getHeader("content-type")).startsWith("text/html");
  const hasLength = response.hasHeader("content-length");
  if (!isHtml || response.hasHeader("content-encoding") || (hasLength && response.headersSent)) return body;
  if (!(typeof body === "string" || Buffer.isBuffer(body)) || !/<!doctype|<\/body/i.test(String(body))) return body;
  const page = withScript(Buffer.from(body), clientTag(THIS_PROCESS));
  if (hasLength) response.setHeader("content-length", page.length);
  return page;
}
