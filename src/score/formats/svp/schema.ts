// What is read of a Synthesizer V Studio project, in versions 1 and 2.
import * as z from "zod";
import { listOf } from "../../../input/structured.js";

export const BLICKS_PER_BEAT = 705_600_000;

const [number, flag, text] = [z.number().optional(), z.boolean().optional(), z.string().optional()];
const vibrato = { tF0VbrStart: number, dF0Vbr: number, fF0Vbr: number };
const note = z.object({
  onset: z.number(),
  duration: z.number(),
  pitch: z.number(),
  detune: z.number().default(0),
  lyrics: z.string().default(""),
  phonemes: z.string().default(""),
  musicalType: text,
  attributes: z.looseObject({ ...vibrato, muted: flag, languageOverride: text }).default({}),
});
const group = z.object({
  uuid: text,
  parameters: z.record(z.string(), z.object({ mode: text, points: listOf(z.number()) })).default({}),
  pitchControls: listOf(z.object({ type: text, pos: z.number(), pitch: z.number(), points: listOf(z.number()) })),
  notes: listOf(note),
});
const reference = z.object({
  groupID: text,
  blickOffset: number,
  pitchOffset: number,
  blickAbsoluteBegin: number,
  blickAbsoluteEnd: number,
  mute: flag,
  isInstrumental: flag,
  voice: z
    .looseObject({
      ...vibrato,
      paramLoudness: number,
      paramTension: number,
      paramBreathiness: number,
      paramGender: number,
    })
    .optional(),
  database: z.object({ language: text, languageOverride: text }).optional(),
});

export const schema = z.object({
  time: z.object({
    tempo: listOf(z.object({ position: z.number(), bpm: z.number() })),
    meter: listOf(z.object({ index: number, numerator: z.number(), denominator: z.number() })),
  }),
  library: listOf(group),
  tracks: listOf(
    z.object({
      name: text,
      mixer: z.object({ gainDecibel: number, pan: number, mute: flag, solo: flag }).optional(),
      mainGroup: group.optional(),
      mainRef: reference.default({}),
      groups: listOf(reference),
    }),
  ),
});

export type Group = z.infer<typeof group>;
export type Reference = z.infer<typeof reference>;
export type SvpNote = z.infer<typeof note>;
