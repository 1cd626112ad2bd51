// YAML that a program wrote. It can run to megabytes, where js-yaml takes an eighth of the time that `yaml` takes.
// What a person wrote goes through yaml.ts, which knows the line of every value.
import { FAILSAFE_SCHEMA, load, type YAMLException } from "js-yaml";
import { InputError } from "./errors.js";
import { LIMITS } from "./limits.js";
import { withoutTabs } from "./text.js";

/** Without aliases there are fewer values than characters. */
const MAX_VALUES_PER_CHARACTER = 4;

function holdsMoreThan(data: unknown, maxValues: number): boolean {
  let count = 0;
  for (const open = [data]; open.length > 0 && count <= maxValues; ) {
    for (const value of Object.values(open.pop() ?? {})) {
      count++;
      if (typeof value === "object") open.push(value);
    }
  }
  return count > maxValues;
}

function firstThatLoads([text, ...others]: readonly string[]): unknown {
  try {
    return load(text, { schema: FAILSAFE_SCHEMA, maxDepth: LIMITS.nesting });
  } catch (error) {
    if (others.length === 0) throw error;
    return firstThatLoads(others);
  }
}

/** Every value is text. */
export function parseYamlData(text: string, fileName: string): unknown {
  let data: unknown;
  try {
    data = firstThatLoads(withoutTabs(text));
  } catch (error) {
    const { mark, message, reason = message } = error as YAMLException;
    throw new InputError(
      `${fileName}${mark ? `:${mark.line + 1}` : ""}: this is not valid YAML: ${reason.split("\n")[0]}.`,
    );
  }
  if (holdsMoreThan(data, MAX_VALUES_PER_CHARACTER * text.length))
    throw new InputError(`${fileName}: its YAML aliases expand beyond all measure.`);
  return data;
}
