// DiffSinger's data sets: a table with a row for each recording, or a .ds file beside each.
import Papa from "papaparse";
import { quoted } from "../../input/errors.js";
import { withoutFence, writtenNumber } from "../../input/text.js";
import type { LabFile, LabLine } from "./lab.js";

/** Phonemes without lengths are left to the aligner. */
export interface Transcription extends LabFile {
  readonly phonemeText?: string;
}

interface Sentence {
  readonly phonemes: unknown;
  readonly lengths: unknown;
  readonly offsetSec?: number;
  /** In Opencpop's table, a 1 marks a vowel that is written again for the next note. */
  readonly slurs?: unknown;
}

const listIn = (text: unknown): string[] => (typeof text === "string" ? text.split(/\s+/).filter(Boolean) : []);

function readSentence({ phonemes, lengths, offsetSec = 0, slurs }: Sentence, lineNumber: number): Transcription {
  const [symbols, secs, slurred] = [listIn(phonemes), listIn(lengths).map(writtenNumber), listIn(slurs)];
  const fault = (cause: string): Transcription => ({ lines: [], faults: [{ lineNumber, cause }] });
  if (symbols.length === 0) return fault("it has no ph_seq");
  if (secs.length === 0) return { lines: [], faults: [], phonemeText: symbols.join(" ") };
  if (secs.length !== symbols.length) return fault(`it has ${symbols.length} phonemes and ${secs.length} lengths`);
  const odd = secs.findIndex((sec) => sec === undefined || sec < 0);
  if (odd >= 0) return fault(`${quoted(listIn(lengths)[odd])} is not a length in seconds`);
  const lines: LabLine[] = [];
  let endSec = Math.max(0, offsetSec);
  for (const [i, symbol] of symbols.entries()) {
    const goesOn = slurred[i] === "1" && lines.at(-1)?.symbol === symbol;
    const startSec = (goesOn ? lines.pop()?.startSec : undefined) ?? endSec;
    endSec += secs[i] ?? 0;
    if (endSec > startSec) lines.push({ lineNumber, symbol, startSec, endSec });
  }
  return { lines, faults: [] };
}

/** `transcriptions.csv`, or Opencpop's `transcriptions.txt`, by the names of the recordings. Undefined for any other text. */
export function readTranscriptions(written: string): Map<string, Transcription> | undefined {
  const text = withoutFence(written);
  if (/^([^|\n]*\|){5}/m.test(text)) {
    const rows = text.split("\n").map((row) => row.split("|"));
    return new Map(
      rows.flatMap(([name, , phonemes, , , lengths, slurs], i) =>
        name.trim() ? [[name.trim(), readSentence({ phonemes, lengths, slurs }, i + 1)] as const] : [],
      ),
    );
  }
  const delimiter = /name"?\s*([,;\t])|([,;\t])\s*"?ph_seq/i.exec(text)?.slice(1).find(Boolean) ?? ",";
  const rows = Papa.parse<string[]>(text, { delimiter }).data.map((row) => row.map((cell) => cell.trim()));
  const head = rows.findIndex((row) => row.some((cell) => cell.toLowerCase() === "ph_seq"));
  const [name, phonemes, lengths] = ["name", "ph_seq", "ph_dur"].map((title) =>
    (rows[head] ?? []).findIndex((cell) => cell.toLowerCase() === title),
  );
  if (name < 0) return undefined;
  return new Map(
    rows.flatMap((row, i) =>
      i > head && row[name]
        ? [[row[name], readSentence({ phonemes: row[phonemes], lengths: row[lengths] }, i + 1)] as const]
        : [],
    ),
  );
}

/** One sentence or a list of them, each with its offset in the recording. Faults are numbered by sentence. */
export function readDs(text: string): Transcription {
  let sentences: ({ ph_seq?: unknown; ph_dur?: unknown; offset?: unknown } | null)[];
  try {
    sentences = [JSON.parse(text)].flat();
  } catch {
    return { lines: [], faults: [{ lineNumber: 1, cause: "it is not JSON" }] };
  }
  const read = sentences.map((one, i) =>
    readSentence({ phonemes: one?.ph_seq, lengths: one?.ph_dur, offsetSec: Number(one?.offset) || 0 }, i + 1),
  );
  const lines = read.flatMap((one) => one.lines).sort((a, b) => a.startSec - b.startSec);
  const phonemeText = lines.length === 0 ? read.flatMap((one) => one.phonemeText ?? []).join(" ") : "";
  return { lines, faults: read.flatMap(({ faults }) => faults), ...(phonemeText && { phonemeText }) };
}
