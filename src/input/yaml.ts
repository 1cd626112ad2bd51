import { type Document, Lexer, LineCounter, Parser, parseDocument } from "yaml";
import { InputError } from "./errors.js";
import { LIMITS } from "./limits.js";
import { withoutTabs } from "./text.js";

export interface ParsedYaml {
  readonly document: Document;
  /** What the document was parsed from: the same lines, mended. */
  readonly text: string;
  /** Every value is text. */
  readonly data: unknown;
  /** The file and line of an offset in the text. */
  at(offset: number): string;
}

/** The parser has no limit of its own, so it is first run by hand, and watched. */
function nestsTooDeep(text: string): boolean {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > LIMITS.nesting) return true;
  }
  return false;
}

/** `mendLine` may rewrite each line first. */
export function parseYaml(text: string, fileName: string, mendLine: (line: string) => string): ParsedYaml {
  const tries = withoutTabs(text).map((spaced) => {
    const lineCounter = new LineCounter();
    const mended = spaced.split("\n").map(mendLine).join("\n");
    if (nestsTooDeep(mended)) throw new InputError(`${fileName}: it is nested more than ${LIMITS.nesting} deep.`);
    const options = { schema: "failsafe", lineCounter, prettyErrors: false, logLevel: "error" } as const;
    return { document: parseDocument(mended, options), lineCounter, mended };
  });
  const { document, lineCounter, mended } = tries.find((one) => one.document.errors.length === 0) ?? tries[0];
  const at = (offset: number): string => `${fileName}:${lineCounter.linePos(offset).line}`;
  const [error] = document.errors;
  if (error) throw new InputError(`${at(error.pos[0])}: this is not valid YAML: ${error.message.split("\n")[0]}.`);
  try {
    return { document, text: mended, at, data: document.toJS({ maxAliasCount: 1000 }) };
  } catch (cause) {
    throw new InputError(`${fileName}: a YAML alias cannot be followed: ${(cause as Error).message.split("\n")[0]}.`);
  }
}
