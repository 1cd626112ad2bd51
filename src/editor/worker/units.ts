import { toSamples } from "../../audio/sound.js";
import { spectrogramPng } from "../../audio/spectrogram.js";
import type { Bank } from "../../bank/bank.js";
import { coverageGrid } from "../../bank/coverage.js";
import type { Segment } from "../../bank/units.js";
import { RATE_HZ } from "../../dsp/frame-grid.js";
import { argmin, type Run, range } from "../../dsp/numbers.js";
import type { VoicedFrame } from "../../epr/frame.js";
import { dataUrl } from "../../input/markup.js";
import { isNucleus } from "../../phonetics/inventory.js";
import { bankOf, type Voice } from "../../render/voice.js";
import { articulationFrames, audition, type ResonanceChange, timbreShiftFor } from "../../synthesis/audition.js";
import { voiceNamed } from "./voices.js";

/** One of the recordings of `from` running into `to`. */
export interface UnitName {
  readonly voice: string;
  readonly from: string;
  readonly to: string;
  readonly number: number;
}

export interface UnitDetails {
  readonly take: string;
  readonly takeNumber: number;
  readonly pitch: number;
  readonly frames: Run;
  readonly halves: readonly Pick<Segment, "phoneme" | "start" | "coreStart" | "coreEnd" | "end">[];
  readonly picture: string;
  /** A voiced frame to show first. */
  readonly frame: number;
}

export type VoiceDetails = Voice & ReturnType<typeof coverageGrid>;

export async function describeVoice(name: string): Promise<VoiceDetails> {
  const voice = await voiceNamed(name);
  return { ...voice, ...coverageGrid(bankOf(voice)) };
}

async function find({ voice, from, to, number }: UnitName): Promise<[Bank, Segment]> {
  const bank = bankOf(await voiceNamed(voice));
  return [bank, bank.units().articulations(from, to)[number]];
}

export async function describeUnit(name: UnitName): Promise<UnitDetails> {
  const [bank, segment] = await find(name);
  const both = [segment, segment.next ?? segment];
  const [frames, take] = [articulationFrames(segment), bank.take(segment.take)];
  const lead = both.find(({ phoneme }) => isNucleus(phoneme)) ?? segment;
  return {
    take: bank.index.takes[segment.take].name,
    takeNumber: segment.take,
    pitch: lead.pitch,
    frames,
    halves: both.map(({ phoneme, start, coreStart, coreEnd, end }) => ({ phoneme, start, coreStart, coreEnd, end })),
    picture: dataUrl(
      "image/png",
      spectrogramPng({ samples: toSamples(audition(bank, segment)), rateHz: RATE_HZ }, 600),
    ),
    frame: argmin(range(frames.start, frames.end), (t) =>
      take.voicedFrame(t) ? Math.abs(2 * t - lead.coreStart - lead.coreEnd) : Infinity,
    ),
  };
}

export async function frameOfUnit(name: UnitName, frame: number): Promise<VoicedFrame | undefined> {
  const [bank, segment] = await find(name);
  return bank.take(segment.take).voicedFrame(frame);
}

export async function soundOfUnit(
  name: UnitName,
  frame: VoicedFrame | undefined,
  changes: readonly ResonanceChange[],
): Promise<Float32Array> {
  return toSamples(audition(...(await find(name)), frame && timbreShiftFor(frame, changes)));
}
