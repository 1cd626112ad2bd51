// Analysed takes are kept on disk, so that a build redoes only what has changed and can pick up where it was stopped.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { deserialize, serialize } from "node:v8";
import { kernelsBinary } from "#kernels";
import type { ResultCache } from "../../builder/jobs.js";
import { packageFile } from "../files/package-files.js";
import { tryTo } from "../files/system-errors.js";
import { userFolder } from "../files/user-folder.js";

const ANALYSING_FOLDERS = ["dsp", "audio", "phonetics", "epr", "analysis", "bank", "builder"];
const KEPT_MS = 30 * 24 * 3600 * 1000;
const DIGEST_BYTES = 32;

/** Of the code that analyses, so that no result outlives a change to it. */
function codeStamp(): string {
  const hash = createHash("sha256").update(kernelsBinary);
  for (const folder of ANALYSING_FOLDERS.map((name) => packageFile("dist", name)))
    for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort())
      if (path.endsWith(".js")) hash.update(readFileSync(join(folder, path)));
  return hash.digest("hex");
}

function digestOf(key: unknown): string {
  const hash = createHash("sha256");
  // Bytes are taken out first: a Buffer would turn itself into a list of numbers before a replacer saw it.
  const withoutBytes = (value: unknown): unknown => {
    if (!ArrayBuffer.isView(value)) return value;
    hash.update(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return value.byteLength;
  };
  const text = JSON.stringify(key, (_, value) =>
    typeof value === "object" && value
      ? Object.fromEntries(Object.entries(value).map(([name, one]) => [name, withoutBytes(one)]))
      : value,
  );
  return hash.update(text).digest("hex").slice(0, 32);
}

export class BuildCache implements ResultCache {
  private readonly root = join(userFolder("cache"), "builds");
  private readonly folder: string;
  private readonly stamp = codeStamp();
  private readonly used = new Set<string>();

  constructor(source: string) {
    this.folder = join(this.root, digestOf(resolve(source)));
    tryTo(() => mkdirSync(this.folder, { recursive: true }));
  }

  private pathOf(key: unknown): string {
    const name = digestOf([this.stamp, key]);
    this.used.add(name);
    return join(this.folder, name);
  }

  /** Each entry starts with a digest of the rest, which one that was cut short fails. */
  get(key: unknown): unknown {
    const bytes = tryTo(() => readFileSync(this.pathOf(key)));
    const body = bytes?.subarray(DIGEST_BYTES);
    const whole = body && bytes?.toString("latin1", 0, DIGEST_BYTES) === digestOf([body]);
    return whole ? structuredClone(deserialize(body)) : undefined;
  }

  set(key: unknown, value: unknown): void {
    const body = serialize(value);
    tryTo(() => writeFileSync(this.pathOf(key), Buffer.concat([Buffer.from(digestOf([body])), body])));
  }

  /** Drops what this build did not use, and the folders of sources that have not been built for a month. */
  tidy(): void {
    tryTo(() => {
      for (const name of readdirSync(this.folder))
        if (!this.used.has(name)) rmSync(join(this.folder, name), { force: true });
      utimesSync(this.folder, new Date(), new Date());
      for (const path of readdirSync(this.root).map((name) => join(this.root, name)))
        if (Date.now() - statSync(path).mtimeMs > KEPT_MS) rmSync(path, { recursive: true, force: true });
    });
  }
}
