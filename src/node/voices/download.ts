import { open } from "node:fs/promises";
import { InputError } from "../../input/errors.js";
import { LIMITS } from "../../input/limits.js";
import { explained } from "../files/system-errors.js";

const STALL_MS = 60_000;

/** The total is undefined where the server does not announce it, as GitHub often does not. */
export type DownloadProgress = (bytes: number, totalBytes: number | undefined) => void;

function transferFault(url: string, error: unknown): InputError {
  const { name, message, cause } = error as Error & { cause?: Error & { code?: string } };
  const reason =
    name === "AbortError" ? `nothing arrived for ${STALL_MS / 1000} s` : cause?.message || cause?.code || message;
  return new InputError(`${url}: the download failed (${reason}). Check the connection and try again.`);
}

function refusal(url: string, { status, statusText, headers }: Response): InputError {
  const waitSec = Number(headers.get("retry-after"));
  const isLimited = status === 429 || headers.get("x-ratelimit-remaining") === "0";
  const advice = isLimited
    ? `It has had too many requests. Try again ${waitSec > 0 ? `in ${waitSec} s` : "later"}.`
    : status >= 500
      ? "The fault is on its side. Try again later."
      : status === 407
        ? "Give the proxy's user and password in its address."
        : "Check the address.";
  return new InputError(`${url}: the server answered ${status} ${statusText}. ${advice}`);
}

/** Node's own fetch passes over `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`. */
async function fetchByProxy(url: string, signal: AbortSignal): Promise<Response> {
  const setting = (name: string): string => process.env[name] || process.env[name.toUpperCase()] || "";
  const [httpProxy, httpsProxy] = ["http_proxy", "https_proxy"].map((name) =>
    setting(name).replace(/^(?!$|\w+:\/\/)/, "http://"),
  );
  if (!httpProxy && !httpsProxy) return fetch(url, { signal });
  const undici = await import("undici");
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy: setting("no_proxy") });
  return (await undici.fetch(url, { signal, dispatcher })) as unknown as Response;
}

/** Streams `url` to a file, following redirects. */
export async function download(url: string, path: string, onProgress?: DownloadProgress): Promise<void> {
  const stall = new AbortController();
  const timer = setTimeout(() => stall.abort(), STALL_MS);
  const file = await open(path, "w");
  try {
    const response = await fetchByProxy(url, stall.signal);
    if (!response.ok || !response.body) throw refusal(url, response);
    const totalBytes = Number(response.headers.get("content-length")) || undefined;
    let bytes = 0;
    for await (const chunk of response.body) {
      timer.refresh();
      bytes += chunk.length;
      if (Math.max(bytes, totalBytes ?? 0) > LIMITS.archiveBytes)
        throw new InputError(`${url}: the download is larger than 8 GB.`);
      await file.writeFile(chunk).catch((error) => Promise.reject(explained(error, path)));
      onProgress?.(bytes, totalBytes);
    }
  } catch (error) {
    throw error instanceof InputError ? error : transferFault(url, error);
  } finally {
    clearTimeout(timer);
    stall.abort();
    await file.close();
  }
}
