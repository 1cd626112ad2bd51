// VSQ, VSQX and VPR are three spellings of this.
import { firstIndexAbove } from "../../../dsp/numbers.js";
import { amplitudeToDb } from "../../../dsp/scales.js";
import { languageOfSymbols, toSampa } from "../../../phonetics/notations.js";
import type { Barring } from "../../bar-lines.js";
import { type Curve, type Curves, inOrder, type Point, stepCurve, strokesOf, withDrawnPitch } from "../../curves.js";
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
  /** Drawn F0, in ticks from the note's start and cents from its pitch. A point without a value ends a stroke. */
  readonly drawn?: readonly (readonly [number, number | undefined])[];
  /** The speed of its consonants, where 64 is normal. */
  readonly velocity?: number;
}

export type Controller = "bend" | "bendRange" | "dynamics" | "breathiness" | "brightness" | "gender";

export interface VocaloidPart {
  /** Its notes and controllers are timed from here. */
  readonly tick: number;
  readonly notes: readonly VocaloidNote[];
  /** Points of [tick, value]. Gender runs from 0 to 127. */
  pointsOf(controller: Controller): readonly Point[];
  /** The names of other controllers that are drawn on. */
  readonly otherControllers?: readonly string[];
}

export interface VocaloidProject {
  readonly title?: string;
  /** The song starts after this many ticks of lead-in bars. */
  readonly leadTicks: number;
  readonly tempos: readonly TempoChange[];
  readonly barring: Barring;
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
  const strokes = sung.flatMap(({ tick, pitch, lengthTicks, drawn = [] }) =>
    strokesOf(
      drawn
        .filter(([at]) => at >= 0 && at <= lengthTicks)
        .map(([at, cents]) => [secAt(tick + at), cents === undefined ? cents : pitch + cents / 100]),
    ),
  );
  return withDrawnPitch(notes, strokes, curvesOf(part, secAt));
}

export function fromVocaloid(project: VocaloidProject, context: ReadContext): Score {
  const { title, leadTicks, barring } = project;
  const tempo = tempoMap(project.tempos.map(({ beat, bpm }) => ({ beat: beat - leadTicks / TICKS_PER_BEAT, bpm })));
  const tracks = project.tracks.map((track, i) => {
    const name = track.name || `Track ${i + 1}`;
    for (const { otherControllers = [], notes } of track.parts) {
      for (const controller of otherControllers) context.unsung(`the controller ${controller}`);
      if (new Set(notes.map(({ velocity }) => velocity)).size > 1) context.unsung("consonant velocity");
    }
    const notes = track.parts.flatMap((part) => notesOf(part, leadTicks, tempo));
    return { name, notes: singableNotes(notes, name, context) };
  });
  const faders = project.tracks.map(({ fader }) => fader);
  return { title, ...barring, tempos: tempo.changes, tracks: withFaders(tracks, faders) };
}
