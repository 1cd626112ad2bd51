// The bars of all parts together, in the order and at the times that they are sung.
import { range } from "../../../dsp/numbers.js";
import { quoted, someOf } from "../../../input/errors.js";
import { type Barring, barBeats, barringByBeat } from "../../bar-lines.js";
import { type TempoChange, tempoMap } from "../../tempo-map.js";
import { type ReadContext, tellNoTempo } from "../common.js";
import type { Bar } from "./bars.js";
import type { Direction } from "./directions.js";
import { signsOf, unroll, type Visit } from "./repeats.js";
import type { BarPlan, XmlPart } from "./voice-line.js";

type Column = readonly Bar[];
type TempoMark = Direction & { readonly bpm: number };

/** Each bar's tempos in order. A number wins over words in its bar, and "a tempo" undoes what words did. */
function tempoMarks(columns: readonly Column[], context: ReadContext): TempoMark[][] {
  let [first, last]: (TempoMark | undefined)[] = [];
  const marks = columns.map((column) => {
    const all = column.flatMap(({ directions }) => directions).sort((a, b) => a.beat - b.beat);
    const hasNumber = all.some(({ bpm, tempoWords }) => bpm && !tempoWords);
    return all.flatMap((mark) => {
      const bpm =
        hasNumber && mark.tempoWords
          ? undefined
          : (mark.bpm ?? (mark.resumes && last?.tempoWords ? first?.bpm : undefined));
      if (!bpm) return [];
      last = { ...mark, bpm };
      first ??= last;
      return [last];
    });
  });
  const guesses = marks
    .flat()
    .flatMap(({ tempoWords, bpm }) => (tempoWords ? [`${quoted(tempoWords)} as ${bpm}`] : []));
  if (guesses.length > 0)
    context.notice(
      `${context.fileName}: the tempo is given in words. Singing ${someOf([...new Set(guesses)], 3)} quarter notes a minute.`,
    );
  if (!first) tellNoTempo(context);
  return marks;
}

/** The whole piece as often as it takes to sing every line of words. Each bar goes on to its next verse. */
function throughAllVerses(
  visits: readonly Visit[],
  columns: readonly Column[],
  verseCount: (bar: Bar) => number,
): Visit[] {
  const plays = columns.map(() => 0);
  for (const { bar, pass } of visits) plays[bar] = Math.max(plays[bar], pass + 1);
  const rounds = columns.reduce(
    (max, column, i) => Math.max(max, ...column.map((bar) => (plays[i] ? Math.ceil(verseCount(bar) / plays[i]) : 0))),
    1,
  );
  return range(0, rounds).flatMap((round) =>
    visits.map((visit) => ({ ...visit, pass: visit.pass + round * plays[visit.bar] })),
  );
}

/** A bar line is needed where the meter changes, and where a whole bar starts off the grid of those before it. */
function barringOf(visits: BarPlan["visits"], columns: readonly Column[], lengths: readonly number[]): Barring {
  const meterAt = (bar: number): Bar["meter"] => columns[bar][0].meter;
  const isWhole = (bar: number): boolean => Math.abs(lengths[bar] - barBeats(meterAt(bar) ?? [4, 4])) < 1e-6;
  const marked = visits.filter(
    ({ bar }, i) => i === 0 || isWhole(bar) || String(meterAt(bar)) !== String(meterAt(visits[i - 1].bar)),
  );
  return barringByBeat(marked.map(({ bar, beat }) => ({ beat, meter: meterAt(bar) })));
}

export function layOut(
  parts: readonly XmlPart[],
  verseCount: (bar: Bar) => number,
  context: ReadContext,
): BarPlan & { tempos: readonly TempoChange[]; barring: Barring } {
  const count = parts.reduce((max, { bars }) => Math.max(max, bars.length), 0);
  const columns = range(0, count).map((i) => parts.flatMap(({ bars }) => bars[i] ?? []));
  // A pickup is as long as its notes, and an empty bar as long as its meter.
  const lengths = columns.map(
    (column) => column.reduce((max, bar) => Math.max(max, bar.beats), 0) || barBeats(column[0].meter ?? [4, 4]),
  );
  const writtenBeats = [0];
  for (const length of lengths) writtenBeats.push(writtenBeats[writtenBeats.length - 1] + length);
  const marks = tempoMarks(columns, context);
  let bpm = tempoMap().changes[0].bpm;
  const openingBpm = marks.map((changes) => {
    const opening = bpm;
    bpm = changes.findLast(({ times }) => !times)?.bpm ?? bpm;
    return opening;
  });
  const signs = signsOf(columns.map((column) => column.map(({ element }) => element)));
  const once = unroll(signs, context.fileName);
  let beat = 0;
  const visits = (context.verse === "all" ? throughAllVerses(once, columns, verseCount) : once).map((visit) => {
    const placed = { ...visit, beat };
    beat += lengths[visit.bar];
    return placed;
  });
  const { secAt, changes } = tempoMap(
    visits.flatMap(({ bar, time, beat: start }, i) => [
      ...(visits[i - 1]?.bar === bar - 1 ? [] : [{ beat: start, bpm: openingBpm[bar] }]),
      ...marks[bar]
        .filter(({ times }) => times?.includes(time) ?? true)
        .map((mark) => ({ bpm: mark.bpm, beat: start + mark.beat })),
    ]),
  );
  return { signs, writtenBeats, visits, secAt, tempos: changes, barring: barringOf(visits, columns, lengths) };
}
