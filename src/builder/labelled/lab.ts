import { quoted } from "../../input/errors.js";
import { decodeText } from "../../input/text.js";

export interface LabLine {
  readonly lineNumber: number;
  readonly startSec: number;
  readonly endSec: number;
  readonly symbol: string;
  readonly pitch?: number;
}

const HTS_UNITS_PER_SEC = 1e7;
/** No recording lasts this many seconds, and none is over in this many units of 100 ns. */
const UNIT_THRESHOLD = 20_000;

/** The note of a full-context label for singing, such as `/E:Bb4]`. */
function pitchIn(label: string): number | undefined {
  const [, letter, flat, octave] = /\/E:([A-G])(b?)(\d)\]/.exec(label) ?? [];
  return letter ? 12 * (Number(octave) + 1) + "C D EF G A B".indexOf(letter) - flat.length : undefined;
}

/** Lines of start, end and label, in units of 100 ns or in seconds. A full-context label gives its own phoneme. */
export function readLab(bytes: Uint8Array): { lines: LabLine[]; faults: { lineNumber: number; cause: string }[] } {
  const lines: LabLine[] = [];
  const faults: { lineNumber: number; cause: string }[] = [];
  for (const [i, text] of decodeText(bytes).split("\n").entries()) {
    const [start, end = "", label] = text.trim().split(/\s+/);
    if (start === "" || start.startsWith("#")) continue;
    const [startSec, endSec] = [start, end].map((time) => Number(time.replace(",", ".")));
    if (!label || !(startSec >= 0 && endSec >= startSec && Number.isFinite(endSec))) {
      faults.push({ lineNumber: i + 1, cause: `${quoted(text)} is not a start, a later end and a phoneme` });
    } else if (endSec > startSec)
      lines.push({
        lineNumber: i + 1,
        startSec,
        endSec,
        pitch: pitchIn(label),
        symbol: /-([^+]+)\+/.exec(label)?.[1] ?? label,
      });
  }
  const scale = lines.some(({ endSec }) => endSec > UNIT_THRESHOLD) ? HTS_UNITS_PER_SEC : 1;
  const scaled = lines.map((line) => ({ ...line, startSec: line.startSec / scale, endSec: line.endSec / scale }));
  return { lines: scaled.sort((a, b) => a.startSec - b.startSec), faults };
}
