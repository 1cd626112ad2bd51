// What the JSON formats share: a name and a version at the top, and errors that point at the faulty value.
import * as z from "zod";
import { InputError } from "../input/errors.js";
import { wrongKind } from "../input/file-kind.js";
import { LIMITS } from "../input/limits.js";
import { decodeText } from "../input/text.js";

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

function nestsTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth > LIMITS.nesting || Object.values(value).some((inner) => nestsTooDeep(inner, depth + 1));
}

function parse(text: string, fileName: string): { format?: unknown; version?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    const line = position ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new InputError(
      `${fileName}${line}: this is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}.`,
    );
  }
}

export function readJson<Data>(content: Uint8Array | string, fileName: string, kind: JsonFormat<Data>): Data {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const text = decodeText(bytes);
  const { format, version, ...data } =
    text.trimStart().startsWith("{") || text.includes(kind.format) ? parse(text, fileName) : {};
  if (format !== kind.format) throw wrongKind(fileName, bytes, kind.title);
  if (version !== kind.version) {
    throw new InputError(
      `${fileName}: it has format version ${JSON.stringify(version)}, and this Cantilena reads ${kind.version}.`,
    );
  }
  if (nestsTooDeep(data, 0)) throw new InputError(`${fileName}: it is nested more than ${LIMITS.nesting} deep.`);
  const result = kind.schema.safeParse(data);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`${fileName}: ${path.length > 0 ? `at ${z.core.toDotPath(path)}: ` : ""}${message}.`);
}
