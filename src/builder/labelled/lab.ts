// HTS labels and Audacity's, which are both lines of start, end and label.

import { pitchOfName } from "../../dsp/note-names.js";
import { quoted } from "../../input/errors.js";
import { withoutFence } from "../../input/text.js";

export interface LabLine {
  readonly lineNumber: number;
  readonly startSec: number;
  readonly endSec: number;
  readonly symbol: string;
  readonly pitch?: number;
}

export interface LabFile {
  readonly lines: readonly LabLine[];
  readonly faults: readonly { lineNumber: number; cause: string }[];
  /** It says that its symbols are ours, so nothing is guessed about them. */
  readonly isSampa?: boolean;
}

export const SAMPA_HEADER = "# Cantilena SAMPA";

const HTS_UNITS_PER_SEC = 1e7;
/** No recording lasts this many seconds, and none is over in this many units of 100 ns. */
const UNIT_THRESHOLD = 20_000;

/** A spreadsheet saves a row with quotes, and with commas or semicolons between its cells. */
function spaced(text: string): string {
  return withoutFence(text)
    .normalize("NFKC")
    .replace(/^ *"?([\d.,]+?)"? *([,;\t]) *"?([\d.,]+?)"? *\2 *"?([^\d\s",;].*?)"?[,;\t ]*$/gm, "$1 $3 $4");
}

/** Whether a text file holds labels, and not lyrics. */
export function hasTimes(written: string): boolean {
  const text = spaced(written);
  return /^\s*\d[\d.,]*\s+\d[\d.,]*\s+\S+[ \t]*$/m.test(text) && !/^\s*\d \d /.test(text);
}

/** Times are in units of 100 ns or in seconds. A full-context label gives its own phoneme, and its note. */
export function readLab(content: string): LabFile {
  const lines: LabLine[] = [];
  const faults: { lineNumber: number; cause: string }[] = [];
  for (const [i, text] of spaced(content).split("\n").entries()) {
    const [start, end = "", label] = text.trim().split(/\s+/);
    // Audacity gives a label's frequencies on a line that starts with a backslash.
    if (start === "" || /^[#\\]/.test(start)) continue;
    const [startSec, endSec] = [start, end].map((time) => Number(time.replace(",", ".")));
    if (!label || !(startSec >= 0 && endSec >= startSec && Number.isFinite(endSec))) {
      faults.push({ lineNumber: i + 1, cause: `${quoted(text)} is not a start, a later end and a phoneme` });
      continue;
    }
    const pitch = pitchOfName(/\/E:([A-G]b?\d)\]/.exec(label)?.[1] ?? "");
    lines.push({ lineNumber: i + 1, startSec, endSec, pitch, symbol: /-([^+]+)\+/.exec(label)?.[1] ?? label });
  }
  const scale = lines.some(({ endSec }) => endSec > UNIT_THRESHOLD) ? HTS_UNITS_PER_SEC : 1;
  lines.sort((a, b) => a.startSec - b.startSec);
  // Labels that are all points each last until the next.
  const points = lines.every(({ startSec, endSec }) => endSec === startSec);
  const scaled = lines.map((line, i) => ({
    ...line,
    startSec: line.startSec / scale,
    endSec: (points ? (lines[i + 1]?.startSec ?? line.startSec + 0.1 * scale) : line.endSec) / scale,
  }));
  return {
    lines: scaled.filter(({ startSec, endSec }) => endSec > startSec),
    faults,
    ...(content.startsWith(SAMPA_HEADER) && { isSampa: true }),
  };
}

export function toLab(lines: readonly Pick<LabLine, "startSec" | "endSec" | "symbol">[]): string {
  const units = (sec: number): number => Math.round(sec * HTS_UNITS_PER_SEC);
  return lines.map(({ startSec, endSec, symbol }) => `${units(startSec)} ${units(endSec)} ${symbol}\n`).join("");
}
