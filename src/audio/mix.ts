import { hopsOf, limited, RUN_SAMPLES } from "./limiter.js";
import { readerOf, type Sound, streamed } from "./sound.js";

export interface MixInput {
  readonly sound: Sound;
  readonly gain?: number;
  /** From -1, left, to 1. */
  readonly pan?: number;
  /** Below 0 its start is cut off. */
  readonly delaySamples?: number;
}

/** A mono sound keeps its power wherever it stands, and a stereo one is turned down on the far side. */
function channelGains({ sound, gain = 1, pan = 0 }: MixInput, channels: number): number[] {
  if (channels === 1) return [gain];
  if (sound.channels === 2) return [gain * Math.min(1, 1 - pan), gain * Math.min(1, 1 + pan)];
  const angle = (Math.PI / 4) * (1 + pan);
  return [Math.SQRT2 * gain * Math.cos(angle), Math.SQRT2 * gain * Math.sin(angle)];
}

function adder(input: MixInput, channels: number): (sum: Float32Array) => void {
  const { sound } = input;
  const [read, gains] = [readerOf(sound), channelGains(input, channels)];
  const run = new Float32Array(RUN_SAMPLES * sound.channels);
  let waiting = (input.delaySamples ?? 0) * sound.channels;
  for (; waiting < 0; waiting = Math.min(0, waiting + run.length)) read(run.subarray(0, -waiting));
  run.fill(0);
  return (sum) => {
    read(run.subarray(waiting));
    waiting = Math.max(0, waiting - run.length);
    for (let channel = 0; channel < channels; channel++) {
      const gain = gains[channel];
      const stride = sound.channels;
      for (let to = channel, from = channel % stride; to < sum.length; to += channels, from += stride)
        sum[to] += gain * run[from];
    }
  };
}

/** The sum of sounds of one rate, kept under full scale. It is stereo if one of them is, or is panned. */
export function mix(inputs: readonly MixInput[], minSamples = 0): Sound {
  const channels = inputs.some(({ sound, pan }) => sound.channels === 2 || pan) ? 2 : 1;
  const lengthSamples = inputs.reduce(
    (max, { sound, delaySamples = 0 }) => Math.max(max, delaySamples + sound.lengthSamples),
    minSamples,
  );
  return streamed({ rateHz: inputs[0].sound.rateHz, channels, lengthSamples }, () => {
    const [{ sound, gain = 1, delaySamples = 0 }] = inputs;
    if (inputs.length === 1 && gain === 1 && delaySamples === 0 && channels === 1) {
      const read = readerOf(sound);
      return limited(hopsOf(read), lengthSamples);
    }
    const adders = inputs.map((input) => adder(input, channels));
    const nextRun = (sum: Float32Array): void => {
      sum.fill(0);
      for (const add of adders) add(sum);
    };
    return limited(hopsOf(nextRun, channels), lengthSamples, channels);
  });
}

/** The part between two times, faded at both ends. */
export function excerpt(sound: Sound, fromSec: number, toSec: number): Sound {
  const [start, end] = [fromSec, toSec].map((sec) => Math.min(sound.lengthSamples, Math.round(sec * sound.rateHz)));
  return streamed({ ...sound, lengthSamples: end - start }, () => {
    const add = adder({ sound, delaySamples: -start }, sound.channels);
    return limited(
      hopsOf((run) => add(run.fill(0)), sound.channels),
      end - start,
      sound.channels,
    );
  });
}
