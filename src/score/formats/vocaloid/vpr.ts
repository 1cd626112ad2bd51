import * as z from "zod";
import { checkShape, listOf, parseJson } from "../../../input/structured.js";
import { barringByBar, meterOf } from "../../bar-lines.js";
import type { Point } from "../../curves.js";
import type { Score } from "../../score.js";
import { type ReadContext, TICKS_PER_BEAT } from "../common.js";
import { type Controller, fromVocaloid, type VocaloidPart } from "./project.js";

const events = listOf(z.object({ pos: z.number(), value: z.number() }));
const part = z.object({
  pos: z.number(),
  controllers: listOf(z.object({ name: z.string(), events })),
  notes: listOf(
    z.object({
      pos: z.number(),
      duration: z.number(),
      number: z.number(),
      lyric: z.string().default(""),
      phoneme: z.string().default(""),
      velocity: z.number().optional(),
      directPitches: listOf(z.object({ pos: z.number(), value: z.unknown() })),
      isProtected: z.boolean().default(false),
      vibrato: z.object({ duration: z.number().default(0) }).nullish(),
    }),
  ),
});
const schema = z.object({
  title: z.string().optional(),
  masterTrack: z.object({
    tempo: z.object({ events, global: z.object({ isEnabled: z.boolean(), value: z.number() }).optional() }),
    timeSig: z
      .object({ events: listOf(z.object({ bar: z.number().optional(), numer: z.number(), denom: z.number() })) })
      .optional(),
  }),
  tracks: listOf(
    z.object({
      name: z.string().optional(),
      isMuted: z.boolean().optional(),
      isSoloMode: z.boolean().optional(),
      volume: z.object({ events }).optional(),
      panpot: z.object({ events }).optional(),
      parts: listOf(part),
    }),
  ),
});

const NAMES: Readonly<Record<Controller, string>> = {
  bend: "pitchBend",
  bendRange: "pitchBendSens",
  dynamics: "dynamics",
  breathiness: "breathiness",
  brightness: "brightness",
  gender: "character",
};

function partOf({ pos, notes, controllers }: z.infer<typeof part>): VocaloidPart {
  return {
    tick: pos,
    notes: notes.map((note) => ({
      tick: note.pos,
      lengthTicks: note.duration,
      pitch: note.number,
      lyric: note.lyric,
      phonemes: note.phoneme,
      locked: note.isProtected,
      velocity: note.velocity,
      drawn: note.directPitches.map(({ pos, value }) => [pos, typeof value === "number" ? value : undefined] as const),
      vibratoShare: (note.vibrato?.duration ?? 0) / note.duration,
    })),
    otherControllers: controllers.flatMap(({ name, events }) =>
      Object.values(NAMES).includes(name) || new Set(events.map(({ value }) => value)).size < 2 ? [] : [name],
    ),
    // Character is gender turned round, and centred on 0.
    pointsOf: (controller) =>
      (controllers.find(({ name }) => name === NAMES[controller])?.events ?? []).map(
        (event): Point => [event.pos, controller === "gender" ? 64 - event.value : event.value],
      ),
  };
}

/** `text` is the `Project/sequence.json` of the archive. */
export function readVpr(text: string, context: ReadContext): Score {
  const { title, masterTrack, tracks } = checkShape(schema, parseJson(text, context.fileName), context.fileName);
  const { global, events: changes } = masterTrack.tempo;
  const project = {
    title,
    leadTicks: 0,
    barring: barringByBar(
      (masterTrack.timeSig?.events ?? []).map(({ bar, numer, denom }) => ({ bar, meter: meterOf(numer, denom) })),
    ),
    tempos: (global?.isEnabled ? [{ pos: 0, value: global.value }] : changes).map(({ pos, value }) => ({
      beat: pos / TICKS_PER_BEAT,
      bpm: value / 100,
    })),
    tracks: tracks.map(({ name, isMuted, isSoloMode, volume, panpot, parts }) => ({
      name,
      parts: parts.map(partOf),
      fader: {
        mute: isMuted,
        solo: isSoloMode,
        levelDb: (volume?.events[0]?.value ?? 0) / 10,
        pan: (panpot?.events[0]?.value ?? 0) / 64,
      },
    })),
  };
  return fromVocaloid(project, context);
}
