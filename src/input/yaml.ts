import { type Document, LineCounter, parseDocument } from "yaml";
import { InputError } from "./errors.js";
import { LIMITS } from "./limits.js";
import { withoutTabs } from "./text.js";

export interface ParsedYaml {
  readonly document: Document;
  /** Every value is text. */
  readonly data: unknown;
  /** The file and line of an offset in the text. */
  at(offset: number): string;
}

function nestsTooDeep(text: string): boolean {
  let depth = 0;
  for (const [mark] of text.matchAll(/[[\]]|\{(?= *\w+:)|\}/g)) {
    depth = Math.max(0, depth + (mark === "[" || mark === "{" ? 1 : -1));
    if (depth > LIMITS.nesting) return true;
  }
  return new RegExp(`^ *(?:- +){${LIMITS.nesting}}`, "m").test(text);
}

/** `mendLine` may rewrite each line first. */
export function parseYaml(text: string, fileName: string, mendLine: (line: string) => string): ParsedYaml {
  if (nestsTooDeep(text)) throw new InputError(`${fileName}: it is nested more than ${LIMITS.nesting} deep.`);
  const tries = withoutTabs(text).map((spaced) => {
    const lineCounter = new LineCounter();
    const lines = spaced.split("\n").map(mendLine);
    const options = { schema: "failsafe", lineCounter, prettyErrors: false, logLevel: "error" } as const;
    return { document: parseDocument(lines.join("\n"), options), lineCounter };
  });
  const { document, lineCounter } = tries.find((one) => one.document.errors.length === 0) ?? tries[0];
  const at = (offset: number): string => `${fileName}:${lineCounter.linePos(offset).line}`;
  const [error] = document.errors;
  if (error) throw new InputError(`${at(error.pos[0])}: this is not valid YAML: ${error.message.split("\n")[0]}.`);
  try {
    return { document, at, data: document.toJS({ maxAliasCount: 1000 }) };
  } catch (cause) {
    throw new InputError(`${fileName}: a YAML alias cannot be followed: ${(cause as Error).message.split("\n")[0]}.`);
  }
}
