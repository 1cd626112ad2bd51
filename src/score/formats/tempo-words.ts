// A tempo that is written as text.
import type { Meter } from "../bar-lines.js";
import { isTempo } from "../tempo-map.js";

/** Beats a minute, from the middle of what metronomes print. Of several words the first in this list holds. */
const WORDS: readonly (readonly [string, number])[] = [
  ["larghissimo", 36],
  ["prestissimo", 190],
  ["allegro moderato|mässig (schnell|geschwind)|moderately (fast|quick)", 112],
  ["(nicht|not) (zu |too )?(schnell|geschwind|fast|quick)", 96],
  ["(nicht|not) (zu |too )?(langsam|slow)|(etwas|ziemlich) langsam|(rather|moderately) slow", 72],
  ["sehr langsam|very slow|très lent", 50],
  ["grave\\b", 42],
  ["larghetto", 60],
  ["largo", 50],
  ["adagietto", 70],
  ["adagio", 62],
  ["lent(o|ement)?\\b|langsam|slow|broadly", 58],
  ["andantino", 88],
  ["andante|gehend|ruhig|walking", 80],
  ["allegretto", 108],
  ["presto", 170],
  ["vivace|vivo|vif\\b", 150],
  ["allegro|schnell|geschwind|rasch|fast\\b|quick|lively|lebhaft|brisk|bright|vite\\b|animé", 128],
  ["moderat|mässig|modéré", 100],
  ["maestoso", 80],
];

/** Note signs in Unicode, in SMuFL and in the older music fonts, with their lengths in quarter notes. */
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/(♪|\u{1d160}|\u{1d158}\u{1d165}\u{1d16e}|[\ue1d7\ueca7]|\be|eighth|\bquaver)$/iu, 0.5],
  [/(\u{1d15e}|\u{1d157}\u{1d165}|[\ue1d3\ueca3]|\bh|half|minim)$/iu, 2],
  [/(♩|\u{1d15f}|\u{1d165}|[\ue1d5\ueca5]|\bq|quarter|crotchet)$/iu, 1],
];
const EQUATION = /^(.*?)(?: note)?\s*([.\ue1e7\uecb7]?)\s*[=＝≈]\s*(?:c(?:a|irca)?\.?|about|~)?\s*(\d{2,3})(?!\d)/su;

/** Quarter notes a minute from a typed mark, such as "♩ = 60" or "96 bpm". */
export function typedBpm(text: string, [beats, unit]: Meter): number | undefined {
  const [, sign = "", dot, count = /\b(\d{2,3})\s*bpm\b/i.exec(text)?.[1]] = EQUATION.exec(text.slice(0, 200)) ?? [];
  const length = UNITS.find(([pattern]) => pattern.test(sign))?.[1];
  const beat = (4 / unit) * (unit >= 8 && beats % 3 === 0 && beats > 3 ? 3 : 1);
  const bpm = Number(count) * (length ? length * (dot ? 1.5 : 1) : beat);
  return isTempo(bpm) ? bpm : undefined;
}

/** Quarter notes a minute for a word such as "Adagio". One that only changes the tempo, such as "più lento", gives none. */
export function wordBpm(text: string, [beats, unit]: Meter): number | undefined {
  const words = text
    .slice(0, 200)
    .toLowerCase()
    .replace(/ß/g, "ss")
    .replace(/massig/, "mässig");
  if (/\b(pi[uù]|meno|plus|moins|\w+(sam|ll|w|st|ck)er)(\s|$)/.test(words) || words.split(/\s+/).length > 8)
    return undefined;
  const bpm = WORDS.find(([pattern]) => new RegExp(`(?<!\\p{L})(${pattern})`, "u").test(words))?.[1];
  // The word tells the pace of the music, which lies between that of its beat and that of its quarter note.
  return bpm && bpm * (unit <= 2 ? 1.5 : unit >= 8 && beats < 6 ? 0.75 : 1);
}
