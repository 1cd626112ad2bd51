import { hzToPitch } from "../../dsp/scales.js";
import { writtenNumber } from "../../input/text.js";
import { childOf, childrenOf, descendantsOf, type XmlElement } from "../../input/xml.js";
import { statedLanguage } from "../../phonetics/language.js";
import { toSampa } from "../../phonetics/notations.js";
import { barringByBeat, meterOf } from "../bar-lines.js";
import { type Curve, stepCurve, strokesOf, withDrawnPitch } from "../curves.js";
import type { Note, Score } from "../score.js";
import { type TempoMap, tempoMap } from "../tempo-map.js";
import { type ReadContext, singableNotes, withFaders } from "./common.js";

const CLOCKS_PER_BEAT = 960;
const FRAME_SEC = 0.005;
const DYNAMICS_DB = 2;

const attribute = (element: XmlElement | undefined, name: string): number | undefined =>
  writtenNumber(element?.attributes[name]);
const isTrue = (element: XmlElement | undefined, name: string): boolean =>
  /^true$/i.test(element?.attributes[name] ?? "");

/** Runs of frames that hold the natural logarithm of F0, timed from the start of the lead-in bar. */
function strokesIn(song: XmlElement | undefined, firstSec: number): Curve[] {
  const points: [number, number | undefined][] = [];
  const add = (frame: number, pitch?: number): unknown => points.push([firstSec + frame * FRAME_SEC, pitch]);
  let frame = 0;
  for (const data of childrenOf(childOf(childOf(song, "Parameter"), "LogF0"), "Data")) {
    const [start, pitch] = [attribute(data, "Index") ?? frame, hzToPitch(Math.exp(Number(data.text)))];
    if (start > frame) add(frame);
    frame = start + (attribute(data, "Repeat") ?? 1);
    // A frame that is not drawn may be written as 0.
    for (const at of new Set([start, frame - 1])) add(at, pitch > 0 ? pitch : undefined);
  }
  add(frame);
  return strokesOf(points);
}

const UNSUNG_CURVES = {
  C0: "the volume curve",
  Timing: "phoneme timing",
  VibAmp: "vibrato curves",
  VibFrq: "vibrato curves",
  Alpha: "the curve ALP",
};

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
    for (const [curve, feature] of Object.entries(UNSUNG_CURVES))
      if (childOf(childOf(childOf(song, "Parameter"), curve), "Data")) context.unsung(feature);
    const lang = statedLanguage(units[i].attributes.Language);
    return { name, lang, notes: withDrawnPitch(notes, strokesIn(song, -leadSec), { levelDb: [levelDb] }) };
  });
  const faders = groups.map((group) => ({
    levelDb: attribute(group, "Volume"),
    pan: (attribute(group, "Pan") ?? 0) / 100,
    mute: isTrue(group, "IsMuted"),
    solo: isTrue(group, "IsSolo"),
  }));
  const signatures = childrenOf(childOf(firstSong, "Beat"), "Time").map((one) => ({
    beat: beatOf(one),
    meter: meterOf(attribute(one, "Beats"), attribute(one, "BeatType")),
  }));
  return { tempos: tempo.changes, meter, ...barringByBeat(signatures), tracks: withFaders(tracks, faders) };
}
