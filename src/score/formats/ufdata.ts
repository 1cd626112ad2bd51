import * as z from "zod";
import { checkShape, listOf, parseJson } from "../../input/structured.js";
import { languageOfSymbols, toSampa } from "../../phonetics/notations.js";
import { barringByBar, meterOf } from "../bar-lines.js";
import { stepCurve, strokesOf, withCurves, withDrawnPitch } from "../curves.js";
import type { Note, Score } from "../score.js";
import { tempoMap } from "../tempo-map.js";
import { type ReadContext, singableNotes, TICKS_PER_BEAT } from "./common.js";

const track = z.object({
  name: z.string().nullish(),
  notes: listOf(
    z.object({
      key: z.number(),
      tickOn: z.number(),
      tickOff: z.number(),
      lyric: z.string().default(""),
      phoneme: z.string().nullish(),
    }),
  ),
  pitch: z
    .object({ ticks: listOf(z.number()), values: listOf(z.number().nullable()), isAbsolute: z.boolean().nullish() })
    .nullish(),
});
const schema = z.object({
  project: z.object({
    name: z.string().nullish(),
    tracks: listOf(track),
    tempos: listOf(z.object({ tickPosition: z.number(), bpm: z.number() })),
    timeSignatures: listOf(
      z.object({ measurePosition: z.number().optional(), numerator: z.number(), denominator: z.number() }),
    ),
  }),
});

/** The file's values are semitones, from the note or from MIDI note 0. A null ends a drawn span. */
function withPitch({ pitch }: z.infer<typeof track>, notes: readonly Note[], secAt: (tick: number) => number): Note[] {
  const points = (pitch?.ticks ?? []).map((tick, i) => [secAt(tick), pitch?.values[i] ?? undefined] as const);
  if (pitch?.isAbsolute)
    return withDrawnPitch(
      notes,
      strokesOf(points).map((stroke) => stepCurve(stroke, stroke[0]?.[1])),
    );
  return withCurves(notes, { bend: [stepCurve(points.map(([sec, semitones = 0]) => [sec, 100 * semitones]))] });
}

/** UtaFormatix's own format. */
export function readUfdata(text: string, context: ReadContext): Score {
  const { project } = checkShape(schema, parseJson(text, context.fileName), context.fileName);
  const tempo = tempoMap(project.tempos.map(({ tickPosition, bpm }) => ({ beat: tickPosition / TICKS_PER_BEAT, bpm })));
  const secAt = (tick: number): number => tempo.secAt(tick / TICKS_PER_BEAT);
  const tracks = project.tracks.map((written, i) => {
    const name = written.name || `Track ${i + 1}`;
    const language = languageOfSymbols(written.notes.flatMap(({ phoneme }) => phoneme?.split(" ") ?? []));
    const timed = written.notes.map(({ key, tickOn, tickOff, lyric, phoneme }): Note => {
      const hint = phoneme === "a" ? "" : (phoneme ?? "");
      const phonemes = toSampa(hint, "sampa", language) ?? toSampa(hint, "arpabet");
      return { pitch: key, startSec: secAt(tickOn), endSec: secAt(tickOff), lyric, ...(phonemes && { phonemes }) };
    });
    const notes = singableNotes(timed, name, context);
    return { name, notes: withPitch(written, notes, secAt) };
  });
  return {
    title: project.name ?? undefined,
    tempos: tempo.changes,
    ...barringByBar(
      project.timeSignatures.map((one) => ({
        bar: one.measurePosition,
        meter: meterOf(one.numerator, one.denominator),
      })),
    ),
    tracks,
  };
}
