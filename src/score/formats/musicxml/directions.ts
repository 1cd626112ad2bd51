import { clamp } from "../../../dsp/numbers.js";
import { writtenNumber } from "../../../input/text.js";
import { childOf, childrenOf, descendantsOf, textIn, type XmlElement } from "../../../input/xml.js";
import type { Meter } from "../../bar-lines.js";
import { loudnessOfMark, NORMAL_LOUDNESS } from "../../controls.js";
import { type Curve, type Point, stepCurve } from "../../curves.js";
import { isTempo } from "../../tempo-map.js";
import { typedBpm, wordBpm } from "../tempo-words.js";

export interface Direction {
  readonly beat: number;
  readonly bpm?: number;
  /** The words that the tempo was guessed from. */
  readonly tempoWords?: string;
  /** The times through its bar, from 1, on which the tempo holds. By default all. */
  readonly times?: readonly number[];
  /** It says "a tempo" or "Tempo I". */
  readonly resumes?: boolean;
  readonly loudness?: number;
  readonly accent?: boolean;
  /** 1 opens a crescendo, -1 a diminuendo, and 0 closes either. */
  readonly hairpin?: number;
}

const NOTE_TYPES = ["32nd", "16th", "eighth", "quarter", "half", "whole", "breve"];
const HAIRPINS = new Map([
  ["crescendo", 1],
  ["diminuendo", -1],
  ["stop", 0],
]);
/** How far a hairpin goes when no mark says: a step and a half. */
const HAIRPIN_LOUDNESS = 0.15;
/** A mark this soon after a hairpin is where it leads. */
const TARGET_BEATS = 4;

function metronomeBpm(element: XmlElement): number | undefined {
  const [metronome] = descendantsOf(element, "metronome");
  const type = NOTE_TYPES.indexOf(textIn(metronome, "beat-unit") ?? "");
  const perMinute = writtenNumber(/\d+([.,]\d+)?/.exec(textIn(metronome, "per-minute") ?? "")?.[0]);
  const dots = childrenOf(metronome, "beat-unit-dot").length;
  return type >= 0 && perMinute ? perMinute * 2 ** (type - 3) * (2 - 0.5 ** dots) : undefined;
}

export function timesOf(element: XmlElement | undefined): number[] | undefined {
  return element?.attributes["time-only"]?.match(/\d+/g)?.map(Number);
}

export function readDirection(element: XmlElement, beat: number, meter: Meter = [4, 4]): Direction {
  const sound = element.name === "sound" ? element : childOf(element, "sound");
  const words = childrenOf(element, "direction-type")
    .flatMap((type) => childrenOf(type, "words", "symbol"))
    .map(({ name, text }) =>
      name === "words"
        ? text
        : (/Half|Quarter/.exec(text)?.[0] ?? (/8th/.test(text) ? "♪" : /Dot/.test(text) ? "." : "")),
    )
    .join("")
    .trim();
  const bpm = [writtenNumber(sound?.attributes.tempo), metronomeBpm(element), typedBpm(words, meter)].find(isTempo);
  const guessed = bpm ? undefined : wordBpm(words, meter);
  const [mark] = descendantsOf(element, "dynamics")[0]?.children ?? [];
  const name = (mark?.name === "other-dynamics" ? mark.text.trim() : mark?.name) ?? "";
  return {
    beat,
    bpm: bpm ?? guessed,
    tempoWords: guessed ? words : undefined,
    times: timesOf(sound),
    resumes: /^(a tempo|tempo (I|1|primo))/i.test(words),
    loudness: loudnessOfMark(/^s?f+z?(p+)$/.exec(name)?.[1] ?? name),
    accent: /^(sf|rf|fz|f+p)/.test(name),
    hairpin: HAIRPINS.get(descendantsOf(element, "wedge")[0]?.attributes.type ?? ""),
  };
}

/** The loudness over the beats of a part as written, or nothing if it has no dynamics. */
export function loudnessCurve(written: readonly Direction[]): Curve {
  const directions = written
    .filter(({ loudness, hairpin }) => (loudness ?? hairpin) !== undefined)
    .sort((a, b) => a.beat - b.beat || Math.abs(a.hairpin ?? 0) - Math.abs(b.hairpin ?? 0));
  const points: Point[] = [];
  let level = NORMAL_LOUDNESS;
  let open: { beat: number; way: number } | undefined;
  directions.forEach(({ beat, loudness, hairpin }, i) => {
    if (open && beat > open.beat) {
      const next = directions
        .slice(i, i + 3)
        .find((one) => one.loudness !== undefined && one.beat < beat + TARGET_BEATS);
      const leadsThere = next?.loudness !== undefined && (next.loudness - level) * open.way > 0;
      const target = leadsThere ? (next.loudness ?? level) : clamp(level + open.way * HAIRPIN_LOUDNESS, 0.2, 1);
      points.push([open.beat, level], [Math.max(open.beat, beat - 0.01), target]);
      [level, open] = [target, undefined];
    }
    if (loudness !== undefined) points.push(...stepCurve([[beat, loudness]], level));
    level = loudness ?? level;
    if (hairpin) open = { beat, way: hairpin };
  });
  return points.sort((a, b) => a[0] - b[0]);
}
