// What the JSON formats share: a name and a version at the top, and errors that point at the faulty value.
import * as z from "zod";
import { InputError } from "./errors.js";
import { wrongKind } from "./file-kind.js";
import { checkShape, parseJson } from "./structured.js";
import { decodeText, withoutFence } from "./text.js";

export interface JsonFormat<Data> {
  readonly format: string;
  readonly version: number;
  /** What to call it in messages, such as "a style". */
  readonly title: string;
  readonly schema: z.ZodType<Data>;
}

export function numberFrom(lowest: number, highest: number): z.ZodNumber {
  const error = `expected a number from ${lowest} to ${highest}`;
  return z.number({ error }).min(lowest, { error }).max(highest, { error });
}

export function readJson<Data>(content: Uint8Array | string, fileName: string, kind: JsonFormat<Data>): Data {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const text = withoutFence(decodeText(bytes));
  const { format, version, ...data } =
    text.trimStart().startsWith("{") || text.includes(kind.format)
      ? ((parseJson(text, fileName) ?? {}) as Record<string, unknown>)
      : {};
  if (format !== kind.format) throw wrongKind(fileName, bytes, kind.title);
  if (version !== kind.version) {
    throw new InputError(
      `${fileName}: it has format version ${JSON.stringify(version)}, and this Cantilena reads ${kind.version}.`,
    );
  }
  return checkShape(kind.schema, data, fileName);
}
