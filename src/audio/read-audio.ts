// Recordings in any format that is read.

import { range, sum, sumOfSamples } from "../dsp/numbers.js";
import { type ByteSource, memorySource, viewOf } from "../input/bytes.js";
import { InputError } from "../input/errors.js";
import { fileKind, wrongKind } from "../input/file-kind.js";
import { LIMITS } from "../input/limits.js";
import { type Channels, checkLength, readWavChannels, wavLayout } from "./read-wav.js";
import { type Sound, soundOf } from "./sound.js";

/** One channel, with full scale at 1. */
export interface Audio {
  readonly samples: Float32Array;
  readonly rateHz: number;
}

export const AUDIO_ENDING = /\.(wav|flac|mp3)$/i;
/** A channel with less than this share of the strongest one's power has no microphone on it. */
const IDLE_SHARE = 0.03;
const MIN_OFFSET = 0.002;
const MP3_STEP_BYTES = 2 ** 18;

type RecordingKind = "wav" | "flac" | "mp3";

export function checkRecordingKind(start: Uint8Array, fileName: string): RecordingKind {
  const kind = fileKind(start);
  if (kind === "wav" || kind === "flac" || kind === "mp3") return kind;
  throw wrongKind(fileName, start, "a WAV, FLAC or MP3 recording");
}

/** Its header says how long it is, so that neither a cut file nor an endless one goes unnoticed. */
export function flacHeader(bytes: Uint8Array, fileName: string): { length: number; frameBytes: number } | undefined {
  if (bytes.length < 42) return undefined;
  const view = viewOf(bytes);
  const [fields, length] = [view.getUint32(18), (bytes[21] & 15) * 2 ** 32 + view.getUint32(22)];
  checkLength(length, fields >>> 12, fileName);
  return { length, frameBytes: (((fields >> 9) & 7) + 1) * Math.ceil((((fields >> 4) & 31) + 1) / 8) };
}

async function readFlac(bytes: Uint8Array, fileName: string): Promise<Channels | undefined> {
  const { length } = flacHeader(bytes, fileName) ?? {};
  if (length === undefined) return undefined;
  const { default: decode } = await import("@audio/decode-flac");
  const decoded = await decode(bytes).catch(() => undefined);
  return decoded && decoded.channelData[0]?.length >= length
    ? { channels: decoded.channelData, rateHz: decoded.sampleRate }
    : undefined;
}

/** Nothing says how long it is, so it is measured as it is decoded. */
async function readMp3(bytes: Uint8Array, fileName: string): Promise<Channels> {
  const decoder = new (await import("mpg123-decoder")).MPEGDecoder();
  await decoder.ready;
  const pieces: Float32Array[][] = [];
  let [length, rateHz] = [0, 0];
  try {
    for (let at = 0; at < bytes.length; at += MP3_STEP_BYTES) {
      const { channelData, samplesDecoded, sampleRate } = decoder.decode(bytes.subarray(at, at + MP3_STEP_BYTES));
      if (samplesDecoded === 0) continue;
      // The decoder gives mono twice.
      pieces.push(channelData[1].every((value, i) => value === channelData[0][i]) ? [channelData[0]] : channelData);
      [length, rateHz] = [length + samplesDecoded, sampleRate];
      checkLength(length, rateHz, fileName);
    }
  } finally {
    decoder.free();
  }
  const channels = range(0, pieces.some((piece) => piece.length > 1) ? 2 : 1).map(() => new Float32Array(length));
  let filled = 0;
  for (const piece of pieces) {
    for (const [i, channel] of channels.entries()) channel.set(piece[i] ?? piece[0], filled);
    filled += piece[0].length;
  }
  return { channels, rateHz };
}

async function readWav(bytes: Uint8Array, fileName: string): Promise<Channels> {
  const layout = wavLayout(memorySource(bytes, fileName));
  if (typeof layout.encoding !== "string") return readWavChannels(bytes, fileName);
  return (await import("./compressed-wav.js")).decompress(bytes, layout, layout.encoding);
}

/** Taggers put an ID3 tag before FLAC and WAV too. This is where such a file starts, and 0 for any other. */
export function offsetBehindTag(source: ByteSource): number {
  const head = source.read(0, 10);
  if (head.length < 10 || String.fromCharCode(...head.subarray(0, 3)) !== "ID3") return 0;
  // The size has seven bits in each byte, and a flag tells of a footer.
  const offset = 10 + head.subarray(6).reduce((size, byte) => 128 * size + (byte & 127), 0) + (head[5] & 16 ? 10 : 0);
  return /^(flac|wav)$/.test(fileKind(source.read(offset, 12)) ?? "") ? offset : 0;
}

async function readChannels(tagged: Uint8Array, fileName: string): Promise<Channels> {
  const bytes = tagged.subarray(offsetBehindTag(memorySource(tagged, fileName)));
  const kind = checkRecordingKind(bytes, fileName);
  if (kind === "wav") return readWav(bytes, fileName);
  const read = kind === "flac" ? await readFlac(bytes, fileName) : await readMp3(bytes, fileName);
  if (!read?.channels[0]?.length || !(read.rateHz >= LIMITS.lowestRateHz && read.rateHz <= LIMITS.highestRateHz))
    throw new InputError(`${fileName}: the ${kind.toUpperCase()} is cut short or damaged. Export the recording again.`);
  checkLength(read.channels[0].length, read.rateHz, fileName);
  return read;
}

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
  return toMono(await readChannels(bytes, fileName));
}

/** In mono or stereo, as it is. Further channels are left out. */
export async function readSound(bytes: Uint8Array, fileName: string): Promise<Sound> {
  const { channels, rateHz } = await readChannels(bytes, fileName);
  if (channels.length === 1) return soundOf(channels[0], rateHz);
  return soundOf(
    new Float32Array(2 * channels[0].length).map((_, i) => channels[i & 1][i >> 1]),
    rateHz,
    2,
  );
}
