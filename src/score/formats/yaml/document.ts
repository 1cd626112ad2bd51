import { type Document, isMap, isNode, isScalar } from "yaml";
import type * as z from "zod";
import { InputError, quoted } from "../../../input/errors.js";
import { type ParsedYaml, parseYaml } from "../../../input/yaml.js";
import { SCORE_FORMAT_VERSION, scoreSchema, type WrittenScore } from "./schema.js";

export type Path = readonly PropertyKey[];

export interface ScoreDocument extends Pick<ParsedYaml, "document" | "text"> {
  readonly written: WrittenScore;
  /** The file and line of a value, or of the nearest thing that holds it. */
  where(path: Path): string;
}

/** Lyrics that people type and YAML would take for its own syntax: a lone `-`, SAMPA in brackets, `'Tis`. */
function quoteLyrics(line: string): string {
  const [, key, value] = /^(\s*(?:- +)?(?:lyrics?|phonemes):) +(.*?)(?: +#.*)?\s*$/.exec(line) ?? [];
  if (key) return /^([-[]|'[^']*$|'.*[^']$)|^[^"'|>].*:( |$)/.test(value) ? `${key} ${JSON.stringify(value)}` : line;
  return line.replace(/([{,] *lyric: +)(-|\[[^\]]*\])(?= *[,}])/g, (_, head, lyric) => head + JSON.stringify(lyric));
}

function mendLine(line: string): string {
  return line.length < 100_000 ? quoteLyrics(line) : line;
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

/** At any depth. An alias may lead back to what holds it. */
function keysIn(data: unknown): Set<string> {
  const [keys, values] = [new Set<string>(), new Set([data])];
  for (const value of values) {
    for (const [key, inner] of Object.entries(value ?? {})) {
      if (!Array.isArray(value)) keys.add(key);
      if (typeof inner === "object") values.add(inner);
    }
  }
  return keys;
}

export function parseScoreDocument(text: string, fileName: string): ScoreDocument {
  const { document, data, at, text: mended } = parseYaml(text.replace(/[\u00a0\u3000]/g, " "), fileName, mendLine);
  if (!isMap(document.contents))
    throw new InputError(`${fileName}:1: a score is a set of keys, such as "notes: C4 D4".`);

  const where = (path: Path): string => {
    const node = document.getIn(path, true);
    if (isNode(node) && node.range) return at(node.range[0]);
    return path.length > 0 ? where(path.slice(0, -1)) : fileName;
  };
  const keys = keysIn(data);
  const result = scoreSchema((key) => keys.has(key)).safeParse(data);
  if (result.success) return { written: result.data, where, document, text: mended };
  // A mistyped key also makes the right one missing, and the typing is the cause.
  const issues = result.error.issues.map(deepest);
  const cause =
    issues.find(({ path }) => path[0] === "version") ?? issues.find(({ code }) => code === "unrecognized_keys");
  throw explain(cause ?? issues[0], document, where);
}
