// Recordings in any format that is read.

import { sum, sumOfSamples } from "../dsp/numbers.js";
import { memorySource } from "../input/bytes.js";
import type { Channels } from "./read-wav.js";
import type { Sound } from "./sound.js";
import { spooled, spooledSound } from "./spool.js";

/** One channel, with full scale at 1. */
export interface Audio {
  readonly samples: Float32Array;
  readonly rateHz: number;
}

export const AUDIO_ENDING = /\.(wav|flac|mp3)$/i;
/** A channel with less than this share of the strongest one's power has no microphone on it. */
const IDLE_SHARE = 0.03;
const MIN_OFFSET = 0.002;

export function withoutOffset(samples: Float32Array): Float32Array {
  const offset = sumOfSamples(samples) / samples.length;
  return Math.abs(offset) < MIN_OFFSET ? samples : samples.map((sample) => sample - offset);
}

/** The mean of the channels that are in use. One that is wired the other way round is turned over first. */
export function toMono({ channels: recorded, rateHz }: Channels): Audio {
  if (recorded.length === 1) return { samples: recorded[0], rateHz };
  const channels = recorded.map(withoutOffset);
  const product = (a: Float32Array, b: Float32Array): number => a.reduce((total, value, i) => total + value * b[i], 0);
  const powers = channels.map((channel) => product(channel, channel));
  const strongest = powers.indexOf(Math.max(...powers));
  const signs = channels.map((channel, i) =>
    powers[i] < IDLE_SHARE * powers[strongest] ? 0 : Math.sign(product(channel, channels[strongest])) || 1,
  );
  const [samples, count] = [new Float32Array(channels[0].length), sum(signs.map(Math.abs))];
  for (const [k, channel] of recorded.entries())
    for (let i = 0; i < samples.length; i++) samples[i] += (signs[k] * channel[i]) / count;
  return { samples, rateHz };
}

export async function readAudio(bytes: Uint8Array, fileName: string): Promise<Audio> {
  const { read, lengthSamples, rateHz } = await spooled(memorySource(bytes, fileName));
  return toMono({ channels: read(0, lengthSamples), rateHz });
}

/** In mono or stereo, as it is. Further channels are left out. */
export function readSound(bytes: Uint8Array, fileName: string): Promise<Sound> {
  return spooledSound(memorySource(bytes, fileName));
}
