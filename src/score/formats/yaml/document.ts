import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import type * as z from "zod";
import { InputError, quoted } from "../../../input/errors.js";
import { wrongKind } from "../../../input/file-kind.js";
import { LIMITS } from "../../../input/limits.js";
import { decodeText } from "../../../input/text.js";
import { SCORE_FORMAT_VERSION, scoreSchema, type WrittenScore } from "./schema.js";

export type Path = readonly PropertyKey[];

export interface ScoreDocument {
  readonly written: WrittenScore;
  /** The file and line of a value, or of the nearest thing that holds it. */
  where(path: Path): string;
}

/** Lyrics that people type and YAML would take for its own syntax: a lone `-`, SAMPA in brackets, `'Tis`. */
function quoteLyrics(line: string): string {
  const [, key, value] = /^(\s*(?:- +)?lyrics?:) +(.*?)(?: +#.*)?\s*$/.exec(line) ?? [];
  if (key) return /^([-[]|'[^']*$|'.*[^']$)|^[^"'|>].*:( |$)/.test(value) ? `${key} ${JSON.stringify(value)}` : line;
  return line.replace(/([{,] *lyric: +)(-|\[[^\]]*\])(?= *[,}])/g, (_, head, lyric) => head + JSON.stringify(lyric));
}

/** Keeps every line where it is, so that messages point at the file as it was saved. */
function tidy(text: string, tabWidth: number): string {
  const lines = text
    .replace(/[\u00a0\u3000]/g, " ")
    .replaceAll("\t", " ".repeat(tabWidth))
    .split("\n");
  return lines.map((line) => (line.length < 100_000 ? quoteLyrics(line) : line)).join("\n");
}

/** YAML forbids tabs, and a file does not say how wide its editor drew them. The first width that parses is taken. */
function parseYaml(text: string): { document: Document; lineCounter: LineCounter } {
  const tries = (text.includes("\t") ? [2, 4, 8] : [2]).map((tabWidth) => {
    const lineCounter = new LineCounter();
    const options = { schema: "failsafe", lineCounter, prettyErrors: false, logLevel: "error" } as const;
    return { document: parseDocument(tidy(text, tabWidth), options), lineCounter };
  });
  return tries.find(({ document }) => document.errors.length === 0) ?? tries[0];
}

function nestsTooDeep(text: string): boolean {
  let depth = 0;
  for (const [mark] of text.matchAll(/[[\]]|\{(?= *\w+:)|\}/g)) {
    depth = Math.max(0, depth + (mark === "[" || mark === "{" ? 1 : -1));
    if (depth > LIMITS.nesting) return true;
  }
  return new RegExp(`^ *(?:- +){${LIMITS.nesting}}`, "m").test(text);
}

/** Of a union's failures, the one that got furthest into the value is the one the writer meant. */
function deepest(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== "invalid_union") return issue;
  const inner = issue.errors
    .map(([first]) => deepest(first))
    .find((one) => one.path.length > 0 || one.code === "unrecognized_keys");
  return inner ? { ...inner, path: [...issue.path, ...inner.path] } : issue;
}

function explain(issue: z.core.$ZodIssue, document: Document, where: (path: Path) => string): InputError {
  if (issue.code === "unrecognized_keys") {
    const [key] = issue.keys;
    return new InputError(
      `${where([...issue.path, key])}: ${quoted(key)} is not a key here. Check its spelling and indentation.`,
    );
  }
  const found = document.getIn(issue.path, true);
  const key = String(issue.path.findLast((part) => typeof part === "string"));
  if (found === undefined) return new InputError(`${where(issue.path)}: "${key}" is missing.`);
  if (key === "version" && isScalar(found)) {
    return new InputError(
      `${where(issue.path)}: the score has format version ${quoted(String(found.value))}, and this Cantilena reads ${SCORE_FORMAT_VERSION}. Update Cantilena.`,
    );
  }
  const value = isScalar(found) ? `is ${quoted(String(found.value))}, but ` : "";
  return new InputError(`${where(issue.path)}: ${key} ${value}must be ${issue.message}.`);
}

function toData(document: Document, fileName: string): unknown {
  try {
    return document.toJS({ maxAliasCount: 1000 });
  } catch (error) {
    throw new InputError(`${fileName}: a YAML alias cannot be followed: ${(error as Error).message.split("\n")[0]}.`);
  }
}

export function parseScoreDocument(bytes: Uint8Array, fileName: string): ScoreDocument {
  // A score copied from a web page may bring its code fence along.
  const text = decodeText(bytes).replace(/^```\w*$/gm, "");
  if (!/\b(notes|lines|tracks|version|tempo|title)["']?\s*:/i.test(text) || text.includes("\0")) {
    throw wrongKind(fileName, text.trim() ? bytes : new Uint8Array(), "a MIDI file or a YAML score");
  }
  if (nestsTooDeep(text)) throw new InputError(`${fileName}: the score is nested more than ${LIMITS.nesting} deep.`);
  const { document, lineCounter } = parseYaml(text);
  const at = (offset: number): string => `${fileName}:${lineCounter.linePos(offset).line}`;
  const [error] = document.errors;
  if (error) throw new InputError(`${at(error.pos[0])}: this is not valid YAML: ${error.message.split("\n")[0]}.`);
  if (!isMap(document.contents))
    throw new InputError(`${fileName}:1: a score is a set of keys, such as "notes: C4 D4".`);

  const where = (path: Path): string => {
    const node = document.getIn(path, true);
    if (isNode(node) && node.range) return at(node.range[0]);
    return path.length > 0 ? where(path.slice(0, -1)) : fileName;
  };
  const result = scoreSchema.safeParse(toData(document, fileName));
  if (result.success) return { written: result.data, where };
  // A mistyped key also makes the right one missing, and the typing is the cause.
  const issues = result.error.issues.map(deepest);
  const cause =
    issues.find(({ path }) => path[0] === "version") ?? issues.find(({ code }) => code === "unrecognized_keys");
  throw explain(cause ?? issues[0], document, where);
}
