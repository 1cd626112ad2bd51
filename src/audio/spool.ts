// A recording that has been decoded once and put away, so that any part of it can be read without holding all of it.
import { firstIndexAbove, range } from "../dsp/numbers.js";
import type { ByteSource } from "../input/bytes.js";
import { decodedPieces } from "./decode.js";
import { BLOCK_SAMPLES, readerAcross, type Sound, streamed } from "./sound.js";

/** Puts samples away, and returns how to read a part of them again. */
export type Spool = (samples: Float32Array) => (start: number, end: number) => Float32Array;

export const IN_MEMORY: Spool = (samples) => (start, end) => samples.subarray(start, end);

export interface Spooled {
  readonly rateHz: number;
  readonly channelCount: number;
  readonly lengthSamples: number;
  /** Each channel, up to the recording's end. */
  read(start: number, end: number): Float32Array[];
}

export async function spooled(source: ByteSource, spool = IN_MEMORY, maxChannels = Infinity): Promise<Spooled> {
  const [starts, pieces] = [[0], [] as ReturnType<Spool>[][]];
  let [rateHz, channelCount] = [0, 0];
  for await (const piece of decodedPieces(source)) {
    const channels = piece.channels.slice(0, maxChannels);
    starts.push(starts[pieces.length] + channels[0].length);
    pieces.push(channels.map(spool));
    [rateHz, channelCount] = [piece.rateHz, Math.max(channelCount, channels.length)];
  }
  const lengthSamples = starts[pieces.length];
  const readChannel = (channel: number, start: number, end: number): Float32Array => {
    if (pieces.length === 1 && start < end) return pieces[0][channel](start, end);
    const samples = new Float32Array(Math.max(0, end - start));
    for (let i = firstIndexAbove(starts, start) - 1; start < end && starts[i] < end; i++) {
      const from = Math.max(start, starts[i]);
      samples.set(
        (pieces[i][channel] ?? pieces[i][0])(from - starts[i], Math.min(end, starts[i + 1]) - starts[i]),
        from - start,
      );
    }
    return samples;
  };
  return {
    rateHz,
    channelCount,
    lengthSamples,
    read: (start, end) =>
      range(0, channelCount).map((channel) => readChannel(channel, start, Math.min(end, lengthSamples))),
  };
}

function interleaved([left, right]: readonly Float32Array[]): Float32Array {
  if (!right) return left;
  const samples = new Float32Array(2 * left.length);
  for (let i = 0; i < left.length; i++) {
    samples[2 * i] = left[i];
    samples[2 * i + 1] = right[i];
  }
  return samples;
}

/** In mono or stereo, as it is. Further channels are left out. */
export async function spooledSound(source: ByteSource, spool?: Spool): Promise<Sound> {
  const { rateHz, channelCount, lengthSamples, read } = await spooled(source, spool, 2);
  return streamed({ rateHz, channels: channelCount === 1 ? 1 : 2, lengthSamples }, () => {
    let at = 0;
    return readerAcross(() => {
      at += BLOCK_SAMPLES;
      return at - BLOCK_SAMPLES < lengthSamples ? interleaved(read(at - BLOCK_SAMPLES, at)) : undefined;
    });
  });
}
