type Query = Readonly<Record<string, string | number>>;

export const STOPPED = "Cantilena is not running. Start it again, and reload this page.";

export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** A request to the local server. One with a body is a write, and carries this run's token. */
export async function ask(path: string, query: Query = {}, body?: Uint8Array | Blob): Promise<Response> {
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]));
  const write = body && {
    method: "POST",
    body: body as BodyInit,
    headers: { "x-cantilena-token": document.querySelector<HTMLMetaElement>("meta[name=token]")?.content ?? "" },
  };
  const response = await fetch(`${path}?${search}`, write).catch(() => {
    throw new Error(STOPPED);
  });
  if (!response.ok) throw new Refusal(await response.text(), response.status);
  return response;
}

export async function askBytes(path: string, query?: Query): Promise<Uint8Array> {
  return new Uint8Array(await (await ask(path, query)).arrayBuffer());
}

export async function askJson<Value>(path: string, query?: Query, body?: Uint8Array | Blob): Promise<Value> {
  return (await ask(path, query, body)).json();
}
