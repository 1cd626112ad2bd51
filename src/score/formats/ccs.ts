import { hzToPitch } from "../../dsp/scales.js";
import { writtenNumber } from "../../input/text.js";
import { childOf, childrenOf, descendantsOf, type XmlElement } from "../../input/xml.js";
import { toSampa } from "../../phonetics/notations.js";
import { type Curve, melodyReader, type Point, stepCurve, withCurves } from "../curves.js";
import type { Note, Score } from "../score.js";
import { type TempoMap, tempoMap } from "../tempo-map.js";
import { meterOf, type ReadContext, singableNotes, withFaders } from "./common.js";

const CLOCKS_PER_BEAT = 960;
const FRAME_SEC = 0.005;
const DYNAMICS_DB = 2;

const attribute = (element: XmlElement | undefined, name: string): number | undefined =>
  writtenNumber(element?.attributes[name]);
const isTrue = (element: XmlElement | undefined, name: string): boolean =>
  /^true$/i.test(element?.attributes[name] ?? "");

/** Runs of frames that hold the natural logarithm of F0, timed from the start of the lead-in bar. */
function bendOf(song: XmlElement | undefined, notes: readonly Note[], firstSec: number): Curve {
  const melodyAt = melodyReader(notes);
  const points: Point[] = [];
  let frame = 0;
  for (const data of childrenOf(childOf(childOf(song, "Parameter"), "LogF0"), "Data")) {
    const start = attribute(data, "Index") ?? frame;
    if (start > frame) points.push([firstSec + frame * FRAME_SEC, 0]);
    const sec = firstSec + start * FRAME_SEC;
    points.push([sec, 100 * (hzToPitch(Math.exp(Number(data.text))) - melodyAt(sec))]);
    frame = start + (attribute(data, "Repeat") ?? 1);
  }
  return stepCurve([...points, [firstSec + frame * FRAME_SEC, 0]]);
}

function notesOf(unit: XmlElement, secAt: (element: XmlElement, clocks?: number) => number): Note[] {
  return childrenOf(childOf(childOf(unit, "Song"), "Score"), "Note").map((note) => {
    const hint = note.attributes.Phonetic?.replaceAll(",", " ") ?? "";
    const phonemes = toSampa(hint, unit.attributes.Language === "English" ? "arpabet" : "japanese");
    return {
      pitch: (attribute(note, "PitchStep") ?? Number.NaN) + 12 * ((attribute(note, "PitchOctave") ?? Number.NaN) + 1),
      startSec: secAt(note),
      endSec: secAt(note, attribute(note, "Duration")),
      lyric: note.attributes.Lyric ?? "",
      ...(phonemes && { phonemes }),
      ...(isTrue(note, "Breath") && { breath: true }),
      ...(isTrue(note, "Accent") && { attack: { type: "sharp" } }),
      ...(isTrue(note, "Staccato") && { transition: { type: "staccato" } }),
    };
  });
}

/** CeVIO's project. Its first bar is a lead-in. */
export function readCcs(root: XmlElement, context: ReadContext): Score {
  const units = descendantsOf(root, "Unit").filter((unit) => childOf(unit, "Song"));
  const firstSong = childOf(units[0], "Song");
  const time = childOf(childOf(firstSong, "Beat"), "Time");
  const meter = meterOf(attribute(time, "Beats"), attribute(time, "BeatType")) ?? [4, 4];
  const leadBeats = (4 * meter[0]) / meter[1];
  const beatOf = (element: XmlElement, clocks = 0): number =>
    ((attribute(element, "Clock") ?? 0) + clocks) / CLOCKS_PER_BEAT - leadBeats;
  const tempoFrom = (shiftBeats: number): TempoMap =>
    tempoMap(
      childrenOf(childOf(firstSong, "Tempo"), "Sound").map((sound) => ({
        beat: beatOf(sound) + shiftBeats,
        bpm: attribute(sound, "Tempo") ?? 0,
      })),
    );
  const [tempo, leadSec] = [tempoFrom(0), tempoFrom(leadBeats).secAt(leadBeats)];
  const secAt = (element: XmlElement, clocks?: number): number => tempo.secAt(beatOf(element, clocks));
  const allGroups = descendantsOf(root, "Group");
  const groups = units.map((unit) => allGroups.find(({ attributes }) => attributes.Id === unit.attributes.Group));
  const tracks = units.map((unit, i) => {
    const [name, song] = [groups[i]?.attributes.Name || `Track ${i + 1}`, childOf(unit, "Song")];
    const notes = singableNotes(notesOf(unit, secAt), name, context);
    // Dynamics run from 0, ppppp, through 5, the normal level, to 10.
    const marks = childrenOf(childOf(song, "Score"), "Dynamics");
    const levelDb = stepCurve(marks.map((mark) => [secAt(mark), DYNAMICS_DB * ((attribute(mark, "Value") ?? 5) - 5)]));
    return { name, notes: withCurves(notes, { bend: [bendOf(song, notes, -leadSec)], levelDb: [levelDb] }) };
  });
  const faders = groups.map((group) => ({
    levelDb: attribute(group, "Volume"),
    pan: (attribute(group, "Pan") ?? 0) / 100,
    mute: isTrue(group, "IsMuted"),
    solo: isTrue(group, "IsSolo"),
  }));
  return { tempos: tempo.changes, meter, tracks: withFaders(tracks, faders) };
}
