// Versions 3 and 4 differ in their names alone, and each pair below has the name in 3 first.
import { writtenNumber } from "../../../input/text.js";
import { childOf, childrenOf, numberIn, textIn, type XmlElement } from "../../../input/xml.js";
import { barringByBar, meterOf } from "../../bar-lines.js";
import type { Point } from "../../curves.js";
import type { Score } from "../../score.js";
import { type Fader, type ReadContext, TICKS_PER_BEAT } from "../common.js";
import { type Controller, fromVocaloid, type VocaloidNote, type VocaloidPart } from "./project.js";

const IDS: Readonly<Record<Controller, readonly string[]>> = {
  bend: ["PIT", "P"],
  bendRange: ["PBS", "S"],
  dynamics: ["DYN", "D"],
  breathiness: ["BRE", "B"],
  brightness: ["BRI", "R"],
  gender: ["GEN", "G"],
};

const tickOf = (element: XmlElement): number => numberIn(element, "posTick", "t") ?? 0;

function valueWithId(element: XmlElement | undefined, ids: readonly string[]): number | undefined {
  return writtenNumber(
    childrenOf(element, "attr", "v").find(({ attributes }) => ids.includes(attributes.id ?? ""))?.text,
  );
}

function noteOf(note: XmlElement): VocaloidNote {
  const phonemes = childOf(note, "phnms", "p");
  return {
    tick: tickOf(note),
    lengthTicks: numberIn(note, "durTick", "dur") ?? 0,
    pitch: numberIn(note, "noteNum", "n") ?? Number.NaN,
    lyric: textIn(note, "lyric", "y") ?? "",
    phonemes: phonemes?.text.trim() ?? "",
    velocity: numberIn(note, "velocity", "v"),
    locked: phonemes?.attributes.lock === "1",
    vibratoShare: (valueWithId(childOf(note, "noteStyle", "nStyle"), ["vibLen"]) ?? 0) / 100,
  };
}

function partOf(part: XmlElement): VocaloidPart {
  const pointsOf = (controller: Controller): Point[] =>
    childrenOf(part, "mCtrl", "cc").flatMap((point): Point[] => {
      const value = valueWithId(point, IDS[controller]);
      return value === undefined ? [] : [[tickOf(point), value]];
    });
  const ids = childrenOf(part, "mCtrl", "cc").flatMap((point) => childOf(point, "attr", "v")?.attributes.id ?? []);
  // One point only sets a controller to its usual value.
  const otherControllers = [...new Set(ids)].filter(
    (id) => !Object.values(IDS).flat().includes(id) && ids.indexOf(id) !== ids.lastIndexOf(id),
  );
  return { tick: tickOf(part), notes: childrenOf(part, "note").map(noteOf), pointsOf, otherControllers };
}

function faderOf(root: XmlElement, track: XmlElement): Fader {
  const numberOf = (element: XmlElement): number | undefined => numberIn(element, "vsTrackNo", "tNo");
  const unit = childrenOf(childOf(root, "mixer"), "vsUnit").find((one) => numberOf(one) === numberOf(track));
  return {
    levelDb: (numberIn(unit, "vol") ?? 0) / 10,
    pan: ((numberIn(unit, "pan") ?? 64) - 64) / 64,
    mute: numberIn(unit, "mute", "m") === 1,
    solo: numberIn(unit, "solo", "s") === 1,
  };
}

export function readVsqx(root: XmlElement, context: ReadContext): Score {
  const master = childOf(root, "masterTrack");
  const leadBars = numberIn(master, "preMeasure") ?? 0;
  const meters = childrenOf(master, "timeSig").map((one) => ({
    bar: numberIn(one, "posMes", "m") ?? 0,
    meter: meterOf(numberIn(one, "nume", "nu"), numberIn(one, "denomi", "de")) ?? ([4, 4] as const),
  }));
  const leading = meters.filter(({ bar }) => bar <= leadBars);
  const leadBeats = (leading.length > 0 ? leading : [{ bar: 0, meter: [4, 4] }]).reduce(
    (beats, { bar, meter }, i) => beats + (((leading[i + 1]?.bar ?? leadBars) - bar) * meter[0] * 4) / meter[1],
    0,
  );
  const project = {
    title: textIn(master, "seqName")?.replace(/^(none|Untitled\d*)$/, "") || undefined,
    leadTicks: leadBeats * TICKS_PER_BEAT,
    barring: barringByBar(meters, leadBeats),
    tempos: childrenOf(master, "tempo").map((one) => ({
      beat: tickOf(one) / TICKS_PER_BEAT,
      bpm: (numberIn(one, "bpm", "v") ?? 0) / 100,
    })),
    tracks: childrenOf(root, "vsTrack").map((track) => ({
      name: textIn(track, "trackName", "name"),
      fader: faderOf(root, track),
      parts: childrenOf(track, "musicalPart", "vsPart").map(partOf),
    })),
  };
  return fromVocaloid(project, context);
}
