// Answers as they are kept, one JSON object a line, and as CSV.
import papa from "papaparse";
import * as z from "zod";
import { InputError, quoted, type Warn } from "../input/errors.js";
import { decodeText, writtenNumber } from "../input/text.js";
import { type Answer, TESTS, type TestKind } from "./trials.js";

export const ANSWERS_FILE = "answers.jsonl";
const VERSION = 1;
const COLUMNS = ["test", "listener", "first", "second", "x", "score"] as const;
const OTHER_NAMES: Readonly<Record<string, RegExp>> = {
  listener: /^(judge|subject|participant|name)$/,
  first: /^(a|stimulus ?1)$/,
  second: /^(b|stimulus ?2)$/,
  score: /^(answer|rating|grade|response)$/,
};

const stored = z.object({
  test: z.enum(TESTS),
  listener: z.string(),
  first: z.string(),
  second: z.string(),
  x: z.string().optional(),
  score: z.number().min(-3).max(3),
});

/** It starts with a line end, so that a line which a crash cut short spoils no other. */
export function answerLine(answer: Answer): string {
  return `\n${JSON.stringify({ version: VERSION, ...answer })}`;
}

export function readAnswerLines(bytes: Uint8Array, fileName: string, warn: Warn): Answer[] {
  return decodeText(bytes)
    .split("\n")
    .flatMap((line, i) => {
      const version = /"version":\s*(\d+)\s*[,}]/.exec(line)?.[1] ?? VERSION;
      if (Number(version) !== VERSION)
        throw new InputError(
          `${fileName}:${i + 1}: it has format version ${version}, and this Cantilena reads ${VERSION}.`,
        );
      try {
        return line.trim() ? [stored.parse(JSON.parse(line))] : [];
      } catch {
        warn(`${fileName}:${i + 1}: the line is cut short or damaged; skipped.`);
        return [];
      }
    });
}

/** A spreadsheet would run a text that starts like a formula, so such a text gets an apostrophe, as does one that has one. */
const FORMULA = /^[=+\-@\t\r']/;

export function answersToCsv(answers: readonly Answer[]): string {
  const data = answers.map((answer) => COLUMNS.map((column) => answer[column] ?? ""));
  return `\ufeff${papa.unparse({ fields: [...COLUMNS], data }, { escapeFormulae: FORMULA })}\r\n`;
}

function columnsIn(row: readonly string[]): Record<string, number> {
  const names = row.map((name) => name.trim().toLowerCase());
  return Object.fromEntries(
    COLUMNS.map((column) => [column, names.findIndex((name) => name === column || OTHER_NAMES[column]?.test(name))]),
  );
}

/** In ABX the answer may also be the letter or the name of the one that was chosen. */
function scoreOf(text: string, first: string, second: string, isAbx: boolean): number | undefined {
  const chosen = [first, second].includes(text)
    ? [first, second].indexOf(text)
    : ["a", "b"].indexOf(text.toLowerCase());
  const score = isAbx && chosen >= 0 ? 1 - 2 * chosen : writtenNumber(text.normalize("NFKC").replace(/[−–]/, "-"));
  return score !== undefined && (isAbx ? Math.abs(score) === 1 : Math.abs(score) <= 3) ? score : undefined;
}

/** `test` is for rows that do not name theirs. */
export function readAnswersCsv(bytes: Uint8Array, fileName: string, test?: TestKind): Answer[] {
  const text = decodeText(bytes);
  const tables = [",", ";", "\t", "|"].map((delimiter) => papa.parse<string[]>(text, { delimiter }).data);
  const isHeader = (row: readonly string[]): boolean =>
    ["listener", "first", "second", "score"].every((column) => columnsIn(row)[column] >= 0);
  const rows = tables.find((one) => one.slice(0, 20).some(isHeader));
  if (!rows) throw new InputError(`${fileName}: it needs a header with the columns listener, first, second and score.`);
  const header = rows.findIndex(isHeader);
  const columns = columnsIn(rows[header]);
  return rows.flatMap((row, i): Answer[] => {
    if (i <= header || isHeader(row) || row.every((cell) => !cell.trim()) || /^(#|```)/.test(row[0])) return [];
    const [named, listener, first, second, x, written] = COLUMNS.map((column) =>
      (row[columns[column]] ?? "").trim().replace(/^'/, ""),
    );
    const fault = (cause: string): InputError => new InputError(`${fileName}:${i + 1}: ${cause}.`);
    const kind = named
      ? TESTS.find((one) => one === named.toLowerCase().replace("é", "e"))
      : (test ?? (x ? "abx" : "scheffe"));
    if (!kind) throw fault(`the test is ${quoted(named)}, but must be one of ${TESTS.join(", ")}`);
    if (!listener || !first || !second || first === second)
      throw fault("a row needs a listener and two different conditions");
    if (kind === "abx" && x !== first && x !== second)
      throw fault(`x is ${quoted(x)}, but must be one of the row's two conditions`);
    const score = scoreOf(written, first, second, kind === "abx");
    if (score === undefined)
      throw fault(`the score is ${quoted(written)}, but must be ${kind === "abx" ? "A, B, 1 or -1" : "from -3 to 3"}`);
    return [{ test: kind, listener, first, second, ...(kind === "abx" && { x }), score }];
  });
}
