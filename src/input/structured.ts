// JSON and YAML, with errors that point at the fault.
import * as z from "zod";
import { InputError } from "./errors.js";
import { LIMITS } from "./limits.js";

function nestsTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth > LIMITS.nesting || Object.values(value).some((inner) => nestsTooDeep(inner, depth + 1));
}

export function parseJson(text: string, fileName: string): unknown {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    const line = position ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new InputError(
      `${fileName}${line}: this is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}.`,
    );
  }
  if (nestsTooDeep(data, 0)) throw new InputError(`${fileName}: it is nested more than ${LIMITS.nesting} deep.`);
  return data;
}

export function checkShape<Data>(schema: z.ZodType<Data>, data: unknown, fileName: string): Data {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`${fileName}: ${path.length > 0 ? `at ${z.core.toDotPath(path)}: ` : ""}${message}.`);
}

/** A list that a file may leave out. */
export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.preprocess((value) => value || [], z.array(item));
}
