// The local server that the editor and the listening tests share, with its guards.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { InputError } from "../../input/errors.js";
import { packageFile } from "../files/package-files.js";

export interface Reply {
  readonly type: string;
  readonly body: Uint8Array | string;
  readonly status?: number;
}

export interface Route {
  /** The most that a request may send. By default 64 KB. */
  readonly maxBytes?: number;
  /** Takes a body that is too large for memory piece by piece, before `handle` is called without it. */
  receive?(query: URLSearchParams, pieces: AsyncIterable<Uint8Array>): Promise<void>;
  handle(query: URLSearchParams, body: Uint8Array): Reply | Promise<Reply>;
}

/** By method and path, as in `GET /`. Anything but GET needs the token. */
export type Routes = Readonly<Record<string, Route>>;

export interface LocalServer {
  readonly url: string;
  close(): Promise<void>;
}

const TOKEN_HEADER = "x-cantilena-token";
const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; connect-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};
const TYPES: Readonly<Record<string, string>> = {
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
};

export const secret = (): string => randomBytes(18).toString("base64url");
export const json = (value: unknown): Reply => ({ type: "application/json", body: JSON.stringify(value) });
export const html = (body: string): Reply => ({ type: "text/html; charset=utf-8", body });
export const binary = (body: Uint8Array): Reply => ({ type: "application/octet-stream", body });
export const refusal = (status: number, body: string): Reply => ({ status, type: "text/plain; charset=utf-8", body });

/** A page can read this only from its own origin, and sends it back with each write. */
export function tokenTag(token: string): string {
  return `<meta name="token" content="${token}">`;
}

/** Each file of a folder has a route of its own, so no request is ever turned into a path. */
export function fileRoutes(prefix: string, folder: string): Routes {
  const route = (name: string): Route => ({
    handle: () => ({
      type: TYPES[extname(name)] ?? "application/octet-stream",
      body: readFileSync(join(folder, name)),
    }),
  });
  return Object.fromEntries(readdirSync(folder).map((name) => [`GET ${prefix}${name}`, route(name)]));
}

export const webFolder = (): string => packageFile("dist", "web");

class TooLarge extends Error {}

async function* piecesOf(request: IncomingMessage, maxBytes: number): AsyncGenerator<Uint8Array> {
  let length = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    length += chunk.length;
    if (length > maxBytes) throw new TooLarge();
    yield chunk;
  }
}

async function answer(request: IncomingMessage, routes: Routes, token: string): Promise<Reply> {
  const { host = "", origin, [TOKEN_HEADER]: given = "" } = request.headers;
  // Another site can point its own name at this machine, or have a browser send requests here.
  if (![`127.0.0.1:${request.socket.localPort}`, `localhost:${request.socket.localPort}`].includes(host))
    return refusal(403, "This server answers only under its loopback address.");
  if (origin !== undefined && origin !== `http://${host}`)
    return refusal(403, "This server answers only its own pages.");
  const [theirs, ours] = [Buffer.from(String(given)), Buffer.from(token)];
  if (request.method !== "GET" && !(theirs.length === ours.length && timingSafeEqual(theirs, ours)))
    return refusal(403, "This page is from an earlier run. Reload it.");
  const [path, query] = (request.url ?? "").split(/\?(.*)/s);
  const route = routes[`${request.method} ${path}`] as Route | undefined;
  if (!route) return refusal(404, "There is nothing here.");
  const [{ maxBytes = 2 ** 16 }, search, chunks] = [route, new URLSearchParams(query), [] as Uint8Array[]];
  if (Number(request.headers["content-length"]) > maxBytes) throw new TooLarge();
  if (route.receive) await route.receive(search, piecesOf(request, maxBytes));
  else for await (const chunk of piecesOf(request, maxBytes)) chunks.push(chunk);
  return route.handle(search, Buffer.concat(chunks));
}

/** Listens on loopback only. Port 0 is any free one. */
export async function serve(port: number, routesFor: (token: string) => Routes): Promise<LocalServer> {
  const token = secret();
  const routes = routesFor(token);
  const server = createServer(async (request, response) => {
    const {
      status = 200,
      type,
      body,
    } = await answer(request, routes, token).catch((error: Error) => {
      if (error instanceof TooLarge) return refusal(413, "That is too large.");
      if (error instanceof InputError) return refusal(400, error.message);
      console.error(error);
      return refusal(500, "Cantilena failed. Its terminal has the cause.");
    });
    response
      .writeHead(status, { ...HEADERS, "content-type": type, ...(status === 413 && { connection: "close" }) })
      .end(body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch(({ code }) => {
    throw new InputError(
      `Port ${port} is ${code === "EADDRINUSE" ? "in use" : "not allowed"}. Choose another with --port.`,
    );
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
