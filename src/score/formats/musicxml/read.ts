import { range } from "../../../dsp/numbers.js";
import { childOf, childrenOf, textIn, type XmlElement } from "../../../input/xml.js";
import { checkNoteCount } from "../../check.js";
import type { Score } from "../../score.js";
import { type TempoChange, tempoMap } from "../../tempo-map.js";
import { checkVerse, type ReadContext } from "../common.js";
import { PartReader } from "./bars.js";
import { signsOf, unroll } from "./repeats.js";
import { versesOf } from "./verses.js";
import { type BarPlan, sungLine, type XmlPart } from "./voice-line.js";

/** Each part's bars, whether the file lists bars within parts or parts within bars. */
function barsByPart(root: XmlElement): Map<string | undefined, XmlElement[]> {
  const parts = new Map<string | undefined, XmlElement[]>();
  for (const part of childrenOf(root, "part")) parts.set(part.attributes.id, childrenOf(part, "measure"));
  for (const bar of childrenOf(root, "measure")) {
    for (const part of childrenOf(bar, "part")) {
      const bars = parts.get(part.attributes.id) ?? [];
      parts.set(part.attributes.id, bars);
      bars.push({ ...part, attributes: bar.attributes });
    }
  }
  return parts;
}

function partsOf(root: XmlElement): XmlPart[] {
  const listed = childrenOf(childOf(root, "part-list"), "score-part");
  return [...barsByPart(root)].map(([id, elements], i) => {
    const reader = new PartReader();
    const bars = elements.map((element) => reader.read(element));
    const name = textIn(
      listed.find(({ attributes }) => attributes.id === id),
      "part-name",
    );
    return {
      name: name?.replace(/\s+/g, " ") || `XmlPart ${i + 1}`,
      bars,
      verses: versesOf(bars.flatMap((bar) => bar.notes)),
    };
  });
}

function layOut(parts: readonly XmlPart[], { fileName }: ReadContext): BarPlan & { tempos: readonly TempoChange[] } {
  const count = parts.reduce((max, { bars }) => Math.max(max, bars.length), 0);
  const columns = range(0, count).map((i) => parts.flatMap(({ bars }) => bars[i] ?? []));
  const writtenBeats = [0];
  for (const column of columns) {
    // A pickup is as long as its notes, and an empty bar as long as its meter.
    const [beats, unit] = column[0].meter ?? [4, 4];
    const reach = column.reduce((max, bar) => Math.max(max, bar.beats), 0);
    writtenBeats.push(writtenBeats[writtenBeats.length - 1] + (reach || (4 * beats) / unit));
  }
  const marks = columns.map((column) =>
    column.flatMap(({ directions }) => directions.flatMap(({ beat, bpm }) => (bpm ? [{ beat, bpm }] : []))),
  );
  let bpm = tempoMap().changes[0].bpm;
  const openingBpm = marks.map((changes) => {
    const opening = bpm;
    bpm = changes.sort((a, b) => a.beat - b.beat).at(-1)?.bpm ?? bpm;
    return opening;
  });
  const signs = signsOf(columns.map((column) => column.map(({ element }) => element)));
  let beat = 0;
  const visits = unroll(signs, fileName).map((visit) => {
    const placed = { ...visit, beat };
    beat += writtenBeats[visit.bar + 1] - writtenBeats[visit.bar];
    return placed;
  });
  const { secAt, changes } = tempoMap(
    visits.flatMap(({ bar, beat: start }) =>
      [{ beat: 0, bpm: openingBpm[bar] }, ...marks[bar]].map((mark) => ({ ...mark, beat: start + mark.beat })),
    ),
  );
  return { signs, writtenBeats, visits, secAt, tempos: changes };
}

/** Each voice of each part is a track. */
export function readMusicXml(root: XmlElement, context: ReadContext): Score {
  const parts = partsOf(root);
  checkVerse(context, Math.max(1, ...parts.map(({ verses }) => verses.length)));
  const layout = layOut(parts, context);
  let count = 0;
  const tracks = parts.flatMap((part) => {
    const voices = [...new Set(part.bars.flatMap(({ notes }) => notes.map(({ voice }) => voice)))];
    return voices.map((voice, i) => {
      const notes = sungLine(part, voice, layout, context);
      count += notes.length;
      checkNoteCount(count, context.fileName);
      return { name: i === 0 ? part.name : `${part.name}, voice ${voice}`, notes };
    });
  });
  return {
    title: textIn(childOf(root, "work"), "work-title") || textIn(root, "movement-title") || undefined,
    tempos: layout.tempos,
    meter: parts[0]?.bars[0]?.meter,
    tracks,
  };
}
