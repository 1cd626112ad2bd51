// Praat's TextGrid. Its long and short text forms have the same strings and numbers, in the same order.
import { argmin } from "../../dsp/numbers.js";
import type { LabFile, LabLine } from "./lab.js";

interface Token {
  readonly value: string | number;
  readonly lineNumber: number;
}

function tokensOf(text: string): Token[] {
  return text
    .split("\n")
    .flatMap((line, i) =>
      [...line.matchAll(/"((?:[^"]|"")*)"|\[\d*\]|!.*|(?<![\w.])(-?[\d.]+(?:e[-+]?\d+)?)/gi)].flatMap(
        ([, said, number]): Token[] =>
          said === undefined && number === undefined
            ? []
            : [{ value: said?.replaceAll('""', '"') ?? Number(number), lineNumber: i + 1 }],
      ),
    );
}

/** The tier that is named for phones, or else the one with the most intervals. An empty interval is a pause. */
export function readTextGrid(text: string): LabFile {
  const tokens = tokensOf(text);
  const tiers: { name: string; lines: LabLine[] }[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at].value !== "IntervalTier") continue;
    const [name, count] = [String(tokens[at + 1]?.value), Number(tokens[at + 4]?.value)];
    const lines: LabLine[] = [];
    for (at += 4; lines.length < count; at += 3) {
      const [startSec, endSec, label] = tokens.slice(at + 1, at + 4).map(({ value }) => value);
      const { lineNumber } = tokens[Math.min(at + 3, tokens.length - 1)];
      if (
        typeof startSec !== "number" ||
        typeof endSec !== "number" ||
        typeof label !== "string" ||
        !(endSec >= startSec)
      )
        return { lines: [], faults: [{ lineNumber, cause: "the TextGrid is cut short or damaged" }] };
      lines.push({ lineNumber, startSec, endSec, symbol: label.trim() || "pau" });
    }
    tiers.push({ name, lines });
  }
  if (tiers.length === 0)
    return { lines: [], faults: [{ lineNumber: 1, cause: "there is no interval tier; save it as a text file" }] };
  const { lines } = argmin(tiers, (tier) => (/phon|segment/i.test(tier.name) ? -1e9 : 0) - tier.lines.length);
  return { lines: lines.filter(({ startSec, endSec }) => endSec > startSec && startSec >= 0), faults: [] };
}
