import { argmax } from "../../../dsp/numbers.js";
import { checkShape, parseJson } from "../../../input/structured.js";
import { barringByBar, meterOf } from "../../bar-lines.js";
import { checkNoteCount } from "../../check.js";
import type { Score, Track } from "../../score.js";
import { tempoMap } from "../../tempo-map.js";
import { type ReadContext, singableNotes, withFaders } from "../common.js";
import { notesOf, type StatedNote } from "./group.js";
import { BLICKS_PER_BEAT, schema } from "./schema.js";

/** A track has one language, so one that mixes them becomes several. A held vowel stays with its word. */
function byLanguage(name: string, notes: readonly StatedNote[]): Track[] {
  const lines = new Map<StatedNote["lang"], StatedNote[]>();
  let current: StatedNote["lang"];
  for (const [i, { lang, ...note }] of notes.entries()) {
    if (i === 0 || !/^[-+]$/.test(note.lyric)) current = lang;
    if (!lines.get(current)?.push(note)) lines.set(current, [note]);
  }
  return [...lines].map(([lang, own], i) => ({
    name: i === 0 ? name : `${name}, ${lang ?? "other language"}`,
    lang,
    notes: own,
  }));
}

/** A file may hold the project in several versions, with a zero byte after each. */
export function readSvp(text: string, context: ReadContext): Score {
  const { fileName } = context;
  const documents = text.split("\0").flatMap((one) => (one.trim() ? [parseJson(one, fileName)] : []));
  const newest = argmax(documents, (one) => Number((one as { version?: unknown } | null)?.version) || 0);
  const { time, library, tracks } = checkShape(schema, newest, fileName);
  const tempo = tempoMap(time.tempo.map(({ position, bpm }) => ({ beat: position / BLICKS_PER_BEAT, bpm })));
  const groupsById = new Map(library.map((one) => [one.uuid, one]));
  let count = 0;
  const read = tracks.flatMap(({ name: written, mainGroup, mainRef, groups, mixer }, i) => {
    const name = written || `Track ${i + 1}`;
    const main = { group: mainGroup ?? { parameters: {}, pitchControls: [], notes: [] }, reference: mainRef };
    const notes = [mainRef, ...groups].flatMap((reference) => {
      if (reference.isInstrumental) context.unsung("audio tracks, which --backing can add");
      const group = reference === mainRef ? main.group : groupsById.get(reference.groupID);
      if (!group || reference.mute) return [];
      count += group.notes.length;
      checkNoteCount(count, fileName);
      return notesOf(reference === mainRef ? main : { group, reference }, main, tempo, context);
    });
    const fader = { ...mixer, levelDb: mixer?.gainDecibel };
    return byLanguage(name, singableNotes(notes, name, context)).map((track) => ({ track, fader }));
  });
  return {
    tempos: tempo.changes,
    ...barringByBar(
      time.meter.map(({ index, numerator, denominator }) => ({ bar: index, meter: meterOf(numerator, denominator) })),
    ),
    tracks: withFaders(
      read.map(({ track }) => track),
      read.map(({ fader }) => fader),
    ),
  };
}
