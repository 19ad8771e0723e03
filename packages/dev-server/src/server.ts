import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { basename, dirname, extname } from "node:path";
import { escapeHtml, KitError } from "@kit/core";
import { contentType } from "mime-types";
import { hostIsOurs } from "./guard.ts";
import type { Options } from "./index.ts";
import { Live } from "./live.ts";
import { lookUp, type Served, signatureOf } from "./lookup.ts";
import type { Session } from "./session.ts";

const require = createRequire(import.meta.url);

/** Sees a request before the site does, and calls `next` unless it answers it. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => unknown;

const CLIENT = "/.kit/client.js";
const PORTS_TRIED = 100;

export async function listen(session: Session, options: Required<Options>): Promise<{ url: string; close(): void }> {
  const live = new Live(session);
  const server = createServer((request, response) => {
    answer(request, response, session, live, options).catch((error) => {
      if (response.headersSent) response.destroy();
      else reply(response, 500, "text/plain", KitError.from(error).message);
    });
  });
  server.on("upgrade", (request, socket, head) =>
    hostIsOurs(request, options) ? live.connect(request, socket, head) : socket.destroy(),
  );
  await bind(server, options);
  const { address, port } = server.address() as AddressInfo;
  const name = ["127.0.0.1", "0.0.0.0", "::"].includes(address)
    ? "localhost"
    : address.includes(":")
      ? `[${address}]`
      : address;
  return {
    url: `http://${name}:${port}${session.settings.pathPrefix}`,
    close() {
      live.close();
      server.close().closeAllConnections();
    },
  };
}

async function bind(server: Server, { port: first, host }: Required<Options>): Promise<void> {
  for (let port = first; ; port++) {
    const error = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
      server.once("error", resolve).listen(port, host, () => resolve(undefined));
    });
    server.removeAllListeners("error").removeAllListeners("listening");
    if (!error) return;
    if (error.code === "EADDRINUSE" && port < Math.min(first + PORTS_TRIED, 65535)) continue;
    throw new KitError("cannot-listen", `The server cannot listen on ${host}, port ${port}: ${error.code}.`, {
      hint: "Try another --port or --host.",
    });
  }
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  session: Session,
  live: Live,
  options: Required<Options>,
): Promise<void> {
  if (!hostIsOurs(request, options))
    return reply(response, 403, "text/plain", "This server is not known by that name. See allowedHosts.");
  for (const [name, value] of Object.entries({ "cache-control": "no-store", ...options.headers }))
    response.setHeader(name, value);
  for (const middleware of options.middleware) {
    await new Promise<void>((next, fail) => {
      Promise.resolve(middleware(request, response, (error) => (error ? fail(error) : next()))).catch(fail);
    });
  }
  if (request.method !== "GET" && request.method !== "HEAD")
    return reply(response.setHeader("allow", "GET, HEAD"), 405, "text/plain", "");
  const [, pathname = "", query] = /^([^?]*)(.*)$/s.exec(request.url ?? "") ?? [];
  if (pathname === CLIENT)
    return reply(response, 200, "text/javascript", readFileSync(new URL("client.js", import.meta.url)));

  const found = await lookUp(session, pathname);
  if (found && "redirect" in found)
    return reply(response.setHeader("location", found.redirect + query), 302, "text/plain", "");
  const signature = signatureOf(found);
  live.served(pathname, signature, found?.foreign ? found.file : undefined);
  const script = options.liveReload ? `<script type="module" src="${CLIENT}?${signature}"></script>` : "";
  if (found) return serve(request, response, found, script);
  const broken = session.errors.length > 0;
  const text = broken ? session.errors.map(({ message }) => message).join("\n") : `This site has no ${pathname}`;
  reply(
    response,
    broken ? 500 : 404,
    "text/html",
    `<!doctype html><title>${broken ? "Error" : "Not found"}</title><pre>${escapeHtml(text)}</pre>${script}`,
  );
}

function serve(
  request: IncomingMessage,
  response: ServerResponse,
  { status, path, content, file = "" }: Served,
  script: string,
): void {
  const type = contentType(extname(path)) || (extname(path) ? "application/octet-stream" : "text/plain; charset=utf-8");
  if (type.startsWith("text/html")) {
    // As Latin-1, every byte comes back as it was.
    const markup = (content ?? readFileSync(file)).toString("latin1");
    const end = [...markup.matchAll(/<\/body\s*>/gi)].at(-1)?.index ?? markup.length;
    reply(response, status, type, Buffer.from(markup.slice(0, end) + script + markup.slice(end), "latin1"));
  } else if (content) reply(response, status, type, content);
  else {
    response.setHeader("content-type", type);
    (require("send") as typeof import("send"))(request, encodeURIComponent(basename(file)), {
      root: dirname(file),
      dotfiles: "allow",
      cacheControl: false,
    }).pipe(response);
  }
}

function reply(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response
    .writeHead(status, { "content-type": contentType(type) || type, "content-length": Buffer.byteLength(body) })
    .end(body);
}
