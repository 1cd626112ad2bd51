// VSQ, VSQX and VPR are three spellings of this.
import { firstIndexAbove } from "../../../dsp/numbers.js";
import { amplitudeToDb } from "../../../dsp/scales.js";
import { languageOfSymbols, toSampa } from "../../../phonetics/notations.js";
import { type Curve, type Curves, inOrder, type Point, stepCurve, withCurves } from "../../curves.js";
import type { Note, Score } from "../../score.js";
import { type TempoChange, type TempoMap, tempoMap } from "../../tempo-map.js";
import { type Fader, type ReadContext, singableNotes, TICKS_PER_BEAT, vibratoFrom, withFaders } from "../common.js";

export interface VocaloidNote {
  readonly tick: number;
  readonly lengthTicks: number;
  readonly pitch: number;
  readonly lyric: string;
  readonly phonemes: string;
  readonly locked: boolean;
  /** The share of the note, at its end, that has vibrato. */
  readonly vibratoShare?: number;
}

export type Controller = "bend" | "bendRange" | "dynamics" | "breathiness" | "brightness" | "gender";

export interface VocaloidPart {
  /** Its notes and controllers are timed from here. */
  readonly tick: number;
  readonly notes: readonly VocaloidNote[];
  /** Points of [tick, value]. Gender runs from 0 to 127. */
  pointsOf(controller: Controller): readonly Point[];
}

export interface VocaloidProject {
  readonly title?: string;
  /** The song starts after this many ticks of lead-in bars. */
  readonly leadTicks: number;
  readonly tempos: readonly TempoChange[];
  readonly meter?: readonly [number, number];
  readonly tracks: readonly { name?: string; fader?: Fader; parts: readonly VocaloidPart[] }[];
}

const BREATH = /^(br[1-5]|Sil|Asp)( (br[1-5]|Sil|Asp))*$/;
/** The files give a vibrato's depth on a scale that is not documented, so it has our usual one. */
const VIBRATO_CENTS = 45;

/** Converters give every note the same phonemes, so those that stand under many different lyrics mean nothing. */
function placeholders(notes: readonly VocaloidNote[]): Set<string> {
  const lyricsOf = new Map<string, Set<string>>();
  for (const { phonemes, lyric } of notes) lyricsOf.set(phonemes, (lyricsOf.get(phonemes) ?? new Set()).add(lyric));
  const suspect = [...lyricsOf].filter(([, lyrics]) => lyrics.size > (lyricsOf.size === 1 ? 1 : 2));
  return new Set(["a", "u:", ...suspect.map(([phonemes]) => phonemes)]);
}

function curvesOf(part: VocaloidPart, secAt: (tick: number) => number): Curves {
  const curve = (controller: Controller, convert: (value: number) => number): Curve[] => [
    stepCurve(part.pointsOf(controller).map(([tick, value]) => [secAt(tick), convert(value)])),
  ];
  const [bends, ranges] = [inOrder(part.pointsOf("bend")), inOrder(part.pointsOf("bendRange"))];
  const holding = (points: Curve, initial: number): ((tick: number) => number) => {
    const ticks = points.map(([tick]) => tick);
    return (tick) => points[firstIndexAbove(ticks, tick) - 1]?.[1] ?? initial;
  };
  const [bendAt, rangeAt] = [holding(bends, 0), holding(ranges, 2)];
  return {
    bend: [
      stepCurve([...bends, ...ranges].map(([tick]) => [secAt(tick), (100 * bendAt(tick) * rangeAt(tick)) / 8192])),
    ],
    levelDb: curve("dynamics", (value) => (value === 64 ? 0 : amplitudeToDb(value / 64))),
    breathiness: curve("breathiness", (value) => value / 127),
    brightness: curve("brightness", (value) => (value - 64) / 64),
    gender: curve("gender", (value) => (64 - value) / 64),
  };
}

function notesOf(part: VocaloidPart, leadTicks: number, tempo: TempoMap): Note[] {
  const secAt = (tick: number): number => tempo.secAt((part.tick + tick - leadTicks) / TICKS_PER_BEAT);
  const meaningless = placeholders(part.notes);
  const language = languageOfSymbols(part.notes.flatMap(({ phonemes }) => phonemes.split(" "))) ?? "en";
  const sung = part.notes.filter(({ phonemes, lyric }) => !BREATH.test(phonemes) && !/^br[1-5]?$/.test(lyric));
  const notes = sung.map(({ tick, lengthTicks, pitch, lyric, phonemes, locked, vibratoShare }): Note => {
    const trusted = locked || (!meaningless.has(phonemes) && !/^[-ー]$/.test(lyric));
    const sampa = trusted ? toSampa(phonemes, "sampa", language) : undefined;
    return {
      pitch,
      lyric,
      startSec: secAt(tick),
      endSec: secAt(tick + lengthTicks),
      ...(sampa && { phonemes: sampa }),
      ...(vibratoShare && { vibrato: vibratoFrom(1 - vibratoShare, VIBRATO_CENTS) }),
    };
  });
  return withCurves(notes, curvesOf(part, secAt));
}

export function fromVocaloid(project: VocaloidProject, context: ReadContext): Score {
  const { title, leadTicks, meter } = project;
  const tempo = tempoMap(project.tempos.map(({ beat, bpm }) => ({ beat: beat - leadTicks / TICKS_PER_BEAT, bpm })));
  const tracks = project.tracks.map((track, i) => {
    const name = track.name || `Track ${i + 1}`;
    const notes = track.parts.flatMap((part) => notesOf(part, leadTicks, tempo));
    return { name, notes: singableNotes(notes, name, context) };
  });
  const faders = project.tracks.map(({ fader }) => fader);
  return { title, meter, tempos: tempo.changes, tracks: withFaders(tracks, faders) };
}
