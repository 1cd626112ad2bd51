import * as z from "zod";
import { argmax, lerp, range, smoothstep } from "../../dsp/numbers.js";
import { checkShape, listOf, parseJson } from "../../input/structured.js";
import { hasKana } from "../../phonetics/japanese.js";
import { toSampa } from "../../phonetics/notations.js";
import { checkNoteCount } from "../check.js";
import { type Curve, inOrder, type Point, withCurves } from "../curves.js";
import type { Note, Score } from "../score.js";
import { type TempoMap, tempoMap } from "../tempo-map.js";
import { meterOf, type ReadContext, singableNotes, vibratoFrom, withFaders } from "./common.js";

const BLICKS_PER_BEAT = 705_600_000;
const DEFAULT_VIBRATO = { tF0VbrStart: 0.25, dF0Vbr: 1, fF0Vbr: 5.5 };

const number = z.number().optional();
const vibrato = z.object({ tF0VbrStart: number, dF0Vbr: number, fF0Vbr: number }).optional();
const group = z.object({
  uuid: z.string().optional(),
  parameters: z.record(z.string(), z.object({ mode: z.string().optional(), points: listOf(z.number()) })).default({}),
  notes: listOf(
    z.object({
      onset: z.number(),
      duration: z.number(),
      pitch: z.number(),
      detune: z.number().default(0),
      lyrics: z.string().default(""),
      phonemes: z.string().default(""),
      attributes: vibrato,
    }),
  ),
});
const reference = z.object({
  groupID: z.string().optional(),
  blickOffset: number,
  pitchOffset: number,
  voice: vibrato,
  database: z.object({ language: z.string().optional(), languageOverride: z.string().optional() }).optional(),
});
const flag = z.boolean().optional();
const schema = z.object({
  time: z.object({
    tempo: listOf(z.object({ position: z.number(), bpm: z.number() })),
    meter: listOf(z.object({ numerator: z.number(), denominator: z.number() })),
  }),
  library: listOf(group),
  tracks: listOf(
    z.object({
      name: z.string().optional(),
      mixer: z.object({ gainDecibel: number, pan: number, mute: flag, solo: flag }).optional(),
      mainGroup: group.optional(),
      mainRef: reference.default({}),
      groups: listOf(reference),
    }),
  ),
});

type Group = z.infer<typeof group>;
type Reference = z.infer<typeof reference>;

/** A cosine or cubic curve is eased from each point to the next. */
function curveOf(parameter: Group["parameters"][string] | undefined, secAt: (blick: number) => number): Curve {
  const flat = parameter?.points ?? [];
  const points = inOrder(range(0, flat.length >> 1).map((i) => [secAt(flat[2 * i]), flat[2 * i + 1]]));
  return points.flatMap(([sec, value], i): Point[] => {
    const [nextSec, next] = points[i + 1] ?? [sec, value];
    const shares = parameter?.mode === "linear" || nextSec - sec < 0.03 ? [0] : [0, 0.15, 0.3, 0.7, 0.85];
    return shares.map((share) => [lerp(sec, nextSec, share), lerp(value, next, smoothstep(share))]);
  });
}

function notesOf({ notes, parameters }: Group, placed: Reference, main: Reference, tempo: TempoMap): Note[] {
  const secAt = (blick: number): number => tempo.secAt((blick + (placed.blickOffset ?? 0)) / BLICKS_PER_BEAT);
  const curve = (name: string, convert: (value: number) => number): Curve[] => [
    curveOf(parameters[name], secAt).map(([sec, value]) => [sec, convert(value)]),
  ];
  const japanese = (main.database?.languageOverride || main.database?.language) === "japanese";
  const sung = notes.filter(({ lyrics }) => !/^\.?(br|sil)$/.test(lyrics));
  const timed = sung.map((note): Note => {
    const [startSec, endSec] = [secAt(note.onset), secAt(note.onset + note.duration)];
    // A lyric that starts with a full stop is phonemes.
    const hint = note.phonemes || (/^\.([a-z].*)/.exec(note.lyrics)?.[1] ?? "");
    const phonemes = toSampa(hint, japanese || hasKana(note.lyrics) ? "japanese" : "arpabet");
    const given = { ...main.voice, ...placed.voice, ...note.attributes };
    const { tF0VbrStart, dF0Vbr, fF0Vbr } = { ...DEFAULT_VIBRATO, ...given };
    return {
      startSec,
      endSec,
      pitch: note.pitch + note.detune / 100 + (placed.pitchOffset ?? 0),
      lyric: note.lyrics === "cl" ? "っ" : note.lyrics,
      ...(phonemes && { phonemes }),
      ...(Object.keys(given).length > 0 && {
        vibrato: vibratoFrom(tF0VbrStart / (endSec - startSec) || 0, 50 * dF0Vbr, fF0Vbr),
      }),
    };
  });
  return withCurves(timed, {
    bend: curve("pitchDelta", (cents) => cents),
    levelDb: curve("loudness", (db) => db),
    brightness: curve("tension", (value) => value),
    breathiness: curve("breathiness", (value) => value),
    whisper: curve("voicing", (value) => 1 - value),
    gender: curve("gender", (value) => -value),
  });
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
  const read = tracks.map(({ name: written, mainGroup, mainRef, groups }, i) => {
    const name = written || `Track ${i + 1}`;
    const notes = [mainRef, ...groups].flatMap((placed) => {
      const source = placed === mainRef ? mainGroup : groupsById.get(placed.groupID);
      count += source?.notes.length ?? 0;
      checkNoteCount(count, fileName);
      return source ? notesOf(source, placed, mainRef, tempo) : [];
    });
    return { name, notes: singableNotes(notes, name, context) };
  });
  const faders = tracks.map(({ mixer }) => ({ ...mixer, levelDb: mixer?.gainDecibel }));
  const meter = meterOf(time.meter[0]?.numerator, time.meter[0]?.denominator);
  return { tempos: tempo.changes, meter, tracks: withFaders(read, faders) };
}
