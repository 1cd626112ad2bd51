// Where the bars of a score lie. All beats are quarter notes.
import type { Score } from "./score.js";

export type Meter = readonly [beats: number, unit: number];

export interface MeterChange {
  readonly beat: number;
  readonly meter: Meter;
}

/** From `beat` on, which starts the bar with the number `bar`, counted from 0. */
export interface BarSection extends MeterChange {
  readonly bar: number;
}

export type Barring = Pick<Score, "meter" | "meters" | "pickupBeats">;

const UNITS = [1, 2, 4, 8, 16, 32];
const SLACK_BEATS = 1e-4;

export function meterOf(beats: number | undefined, unit: number | undefined): Meter | undefined {
  return beats && unit && Number.isInteger(beats) && beats > 0 && beats < 100 && UNITS.includes(unit)
    ? [beats, unit]
    : undefined;
}

export function barBeats([beats, unit]: Meter): number {
  return (4 * beats) / unit;
}

/** The signature of a short bar, to the nearest 32nd note. */
function meterLasting(beats: number, leastUnit: number): Meter {
  const fits = (unit: number): boolean =>
    unit >= leastUnit && Math.abs((beats * unit) / 4 - Math.round((beats * unit) / 4)) < SLACK_BEATS;
  const unit = UNITS.find(fits) ?? 32;
  return [Math.max(1, Math.round((beats * unit) / 4)), unit];
}

/** Runs of equal bars. A pickup, or a bar that a change cuts short, has a signature of its own, as MIDI and USTX want it. */
export function barSections({ meter = [4, 4], meters = [], pickupBeats = 0 }: Barring): BarSection[] {
  const changes = [{ beat: 0, meter }, ...(pickupBeats > 0 ? [{ beat: pickupBeats, meter }] : []), ...meters].sort(
    (a, b) => a.beat - b.beat,
  );
  const sections: BarSection[] = [];
  let bar = 0;
  changes.forEach((change, i) => {
    const beats = (changes[i + 1]?.beat ?? Infinity) - change.beat;
    const whole = Math.floor(beats / barBeats(change.meter) + SLACK_BEATS);
    if (whole > 0) sections.push({ ...change, bar });
    bar += whole;
    const leftBeats = beats - whole * barBeats(change.meter);
    if (leftBeats > SLACK_BEATS)
      sections.push({
        beat: change.beat + beats - leftBeats,
        meter: meterLasting(leftBeats, change.meter[1]),
        bar: bar++,
      });
  });
  return sections;
}

/** From a file's signatures in order. A first bar that is shorter than the second, in its unit or a smaller, is a pickup. */
export function barringByBeat(written: readonly { readonly beat: number; readonly meter?: Meter }[]): Barring {
  const changes: MeterChange[] = [];
  for (const { beat, meter } of written) {
    if (!meter || !Number.isFinite(beat)) continue;
    if (beat <= (changes.at(-1)?.beat ?? -1)) changes.pop();
    const last = changes.at(-1);
    const bars = last ? (beat - last.beat) / barBeats(last.meter) : 0;
    if (String(last?.meter) !== String(meter) || Math.abs(bars - Math.round(bars)) > SLACK_BEATS)
      changes.push({ beat: last ? beat : 0, meter });
  }
  const [first, second] = changes;
  const isPickup =
    second && second.beat <= barBeats(first.meter) + SLACK_BEATS && second.beat < barBeats(second.meter) - SLACK_BEATS;
  const later = changes.slice(isPickup ? 2 : 1);
  return {
    meter: (isPickup ? second : first)?.meter,
    ...(isPickup && { pickupBeats: second.beat }),
    ...(later.length > 0 && { meters: later }),
  };
}

/** The same for a file that counts bars from 0, of which the first `leadBeats` are no part of the song. */
export function barringByBar(
  written: readonly { readonly bar?: number; readonly meter?: Meter }[],
  leadBeats = 0,
): Barring {
  let last = { bar: 0, beat: -leadBeats, meter: [4, 4] as Meter };
  return barringByBeat(
    written.map(({ bar = 0, meter = last.meter }) => {
      last = { bar, meter, beat: last.beat + (bar - last.bar) * barBeats(last.meter) };
      return last;
    }),
  );
}

export interface GridLine {
  readonly beat: number;
  /** The number of the bar that it opens. A pickup has none, and the first whole bar is 1. */
  readonly bar?: number;
  /** It lies on a beat of the meter. */
  readonly isBeat: boolean;
}

/** The lines from one beat to another. `stepOf` gives their distance within bars of a meter. */
export function gridLines(
  barring: Barring,
  fromBeat: number,
  toBeat: number,
  stepOf = ([, unit]: Meter): number => 4 / unit,
): GridLine[] {
  const { meter: first = [4, 4], meters = [], pickupBeats = 0 } = barring;
  const changes = [{ beat: pickupBeats, meter: first }, ...meters];
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < SLACK_BEATS;
  const lines: GridLine[] = [];
  let firstBar = 1;
  for (const [i, { beat: start, meter }] of changes.entries()) {
    const [end, step] = [changes[i + 1]?.beat ?? Infinity, stepOf(meter)];
    const from = Math.max(fromBeat, i === 0 ? 0 : start);
    for (
      let n = Math.ceil((from - start) / step - SLACK_BEATS);
      start + n * step < Math.min(end, toBeat) - SLACK_BEATS;
      n++
    ) {
      const bars = (n * step) / barBeats(meter);
      const bar = n >= 0 && isWhole(bars) ? firstBar + Math.round(bars) : undefined;
      lines.push({ beat: start + n * step, bar, isBeat: isWhole((n * step * meter[1]) / 4) });
    }
    firstBar += Math.ceil((end - start) / barBeats(meter) - SLACK_BEATS);
  }
  return lines;
}
