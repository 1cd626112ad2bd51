// wavefile needs all of a file in memory, and makes an object of every eight bytes of a header of zeros. So the
// header is read here, where a recording can be measured, and a part of it taken, without reading the rest.
import { range } from "../dsp/numbers.js";
import { type ByteSource, memorySource, viewOf } from "../input/bytes.js";
import { InputError } from "../input/errors.js";
import { fileKind, wrongKind } from "../input/file-kind.js";
import { LIMITS } from "../input/limits.js";

/** With full scale at 1. */
export interface Channels {
  readonly channels: readonly Float32Array[];
  readonly rateHz: number;
}

type SampleReader = (view: DataView, at: number, littleEndian: boolean) => number;

export type Compression = "IMA ADPCM" | "A-law" | "µ-law";

/** Where a file's samples lie, and how to read them. */
export interface WavLayout {
  readonly dataOffset: number;
  readonly dataBytes: number;
  readonly lengthSamples: number;
  readonly channels: number;
  /** One sample of every channel; in ADPCM, one block of every channel. */
  readonly blockBytes: number;
  readonly rateHz: number;
  readonly littleEndian: boolean;
  readonly encoding: SampleReader | Compression;
}

/** Some writers count the header into the size, or a last buffer that they never wrote. */
const MAX_UNFLUSHED_BYTES = 8192;
const PROBE_BYTES = 2 ** 16;
const EXTENSIBLE = 0xfffe;
/** Programs that write to a pipe cannot go back for the length, and leave this or more in its place. */
const UNKNOWN_LENGTH_BYTES = 0x7fff0000;
/** How far the search for the format and the sound goes. */
const MAX_HEADER = { chunks: 1000, offset: 2 ** 23 };

/** An ADPCM block starts with a word that holds one whole sample. After that a byte holds two. */
export const ADPCM_WORD_BYTES = 4;

export function adpcmSamplesIn(channelBytes: number): number {
  return channelBytes < ADPCM_WORD_BYTES ? 0 : 1 + 2 * (channelBytes - ADPCM_WORD_BYTES);
}

/** By format tag (1 integer, 3 float) and bytes per sample. */
const ENCODINGS: Readonly<Record<string, SampleReader | Compression>> = {
  "1/1": (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
  "1/2": (view, at, little) => view.getInt16(at, little) / 2 ** 15,
  "1/3": (view, at, little) =>
    (view.getInt8(little ? at + 2 : at) * 2 ** 16 + view.getUint16(little ? at : at + 1, little)) / 2 ** 23,
  "1/4": (view, at, little) => view.getInt32(at, little) / 2 ** 31,
  "3/4": (view, at, little) => view.getFloat32(at, little),
  "3/8": (view, at, little) => view.getFloat64(at, little),
  "6/1": "A-law",
  "7/1": "µ-law",
  "17/1": "IMA ADPCM",
};

export function checkLength(samples: number, rateHz: number, fileName: string): void {
  if (samples / rateHz > LIMITS.recordingSec)
    throw new InputError(`${fileName}: the recording is longer than 1 hour. Split it.`);
}

/** RF64 and BW64 keep the size in a chunk of its own. A recorder that was stopped short leaves it at 0. */
function dataBytesOf(source: ByteSource, offset: number, stated: number, sizesOffset: number | undefined): number {
  const sizes = sizesOffset === undefined ? new Uint8Array() : source.read(sizesOffset, 16);
  const bytes = stated === 0xffffffff && sizes.length === 16 ? Number(viewOf(sizes).getBigUint64(8, true)) : stated;
  const chunkFollows = /^(LIST|id3 |ID3 |bext|JUNK|cue |iXML|fmt )$/.test(
    String.fromCharCode(...source.read(offset, 4)),
  );
  const left = source.byteLength - offset;
  const isSlightlyOver = bytes > left && bytes - left <= offset + Math.min(left / 50, MAX_UNFLUSHED_BYTES);
  return (bytes === 0 && !chunkFollows) || isSlightlyOver ? left : bytes;
}

/** Samples lie at the top of their four bytes, but ALSA's recorder puts them at the bottom. */
function isAtBottom(sound: Uint8Array): boolean {
  return (
    sound.some((byte, i) => i % 4 === 0 && byte !== 0) &&
    sound.every((byte, i) => i % 4 < 3 || byte === 0 || (byte === 255 && sound[i - 1] > 127))
  );
}

function chunksOf(source: ByteSource, littleEndian: boolean): Map<string, { offset: number; bytes: number }> {
  const chunks = new Map<string, { offset: number; bytes: number }>();
  const end = Math.min(source.byteLength, MAX_HEADER.offset);
  for (let [at, count] = [12, 0]; at + 8 <= end && count < MAX_HEADER.chunks; count++) {
    const head = source.read(at, 8);
    const [name, bytes] = [String.fromCharCode(...head.subarray(0, 4)), viewOf(head).getUint32(4, littleEndian)];
    const whole = name === "data" ? dataBytesOf(source, at + 8, bytes, chunks.get("ds64")?.offset) : bytes;
    if (!chunks.has(name)) chunks.set(name, { offset: at + 8, bytes: whole });
    at += 8 + whole + (whole % 2);
  }
  return chunks;
}

/** The last block may be short or padded, so the `fact` chunk tells the length where there is one. */
function adpcmLength(dataBytes: number, blockBytes: number, channels: number, stated: number | undefined): number {
  const whole = Math.floor(dataBytes / blockBytes) * adpcmSamplesIn(blockBytes / channels);
  return Math.min(stated || Infinity, whole + adpcmSamplesIn(Math.floor((dataBytes % blockBytes) / channels)));
}

export function wavLayout(source: ByteSource): WavLayout {
  const fault = (text: string): InputError => new InputError(`${source.name}: ${text}`);
  const start = source.read(0, 12);
  if (fileKind(start) !== "wav") throw wrongKind(source.name, start, "a WAV recording");
  const littleEndian = String.fromCharCode(start[3]) !== "X";
  const chunks = chunksOf(source, littleEndian);
  const [fmt, data] = [chunks.get("fmt "), chunks.get("data")];
  const format = fmt && viewOf(source.read(fmt.offset, Math.min(fmt.bytes, 28)));
  if (!format || format.byteLength < 16 || !data)
    throw fault("the WAV header is cut short or damaged. Export the recording again.");
  const [written, channels, statedBlockBytes, bits] = [0, 2, 12, 14].map((at) => format.getUint16(at, littleEndian));
  const tag = written === EXTENSIBLE && format.byteLength === 28 ? format.getUint32(24, littleEndian) : written;
  const isPadded = tag === 1 && bits > 16 && bits <= 24 && statedBlockBytes === 4 * channels;
  const [rateHz, sampleBytes] = [format.getUint32(4, littleEndian), isPadded ? 4 : Math.ceil(bits / 8)];
  const dataBytes = Math.min(data.bytes, source.byteLength - data.offset);
  if (dataBytes < data.bytes && data.bytes < UNKNOWN_LENGTH_BYTES)
    throw fault(
      `the WAV is cut short: it has ${dataBytes} of its ${data.bytes} bytes of sound. Copy or export it again.`,
    );
  const probe = (): Uint8Array =>
    source.read(
      data.offset + 4 * Math.floor(Math.max(0, dataBytes - PROBE_BYTES) / 8),
      Math.min(dataBytes, PROBE_BYTES),
    );
  const encoding = ENCODINGS[isPadded && littleEndian && isAtBottom(probe()) ? "1/3" : `${tag}/${sampleBytes}`];
  const isAdpcm = encoding === "IMA ADPCM";
  const blockBytes = isAdpcm ? statedBlockBytes : channels * sampleBytes;
  if (!encoding || (isAdpcm && (bits !== 4 || blockBytes === 0 || blockBytes % (ADPCM_WORD_BYTES * channels) !== 0)))
    throw fault(`the WAV has encoding ${tag} with ${bits} bits. Export it as PCM or float.`);
  if (channels < 1 || rateHz < LIMITS.lowestRateHz || rateHz > LIMITS.highestRateHz)
    throw fault(
      `the WAV claims ${channels} channels at ${rateHz} Hz. Export it at ${LIMITS.lowestRateHz} to ${LIMITS.highestRateHz} Hz.`,
    );
  const factChunk = chunks.get("fact");
  const fact = factChunk && source.read(factChunk.offset, 4);
  const stated = fact?.length === 4 ? viewOf(fact).getUint32(0, littleEndian) : undefined;
  const lengthSamples = isAdpcm
    ? adpcmLength(dataBytes, blockBytes, channels, stated)
    : Math.floor(dataBytes / blockBytes);
  if (lengthSamples === 0) throw fault("the WAV holds no sound.");
  checkLength(lengthSamples, rateHz, source.name);
  return { dataOffset: data.offset, dataBytes, lengthSamples, channels, blockBytes, rateHz, littleEndian, encoding };
}

/** `count` samples from `start` on, of a WAV whose encoding is not compressed. */
export function readWavPart(
  source: ByteSource,
  layout: WavLayout,
  read: SampleReader,
  start: number,
  count: number,
): Float32Array[] {
  const { dataOffset, channels, blockBytes, littleEndian } = layout;
  const sampleBytes = blockBytes / channels;
  const bytes = source.read(dataOffset + start * blockBytes, count * blockBytes);
  if (bytes.length < count * blockBytes)
    throw new InputError(`${source.name}: the file was cut short while it was read.`);
  const view = viewOf(bytes);
  return range(0, channels).map((channel) => {
    const samples = new Float32Array(count);
    // The usual encoding has a loop of its own, which is several times quicker.
    if (read === ENCODINGS["1/2"]) {
      for (let i = 0, at = 2 * channel; i < count; i++, at += blockBytes)
        samples[i] = view.getInt16(at, littleEndian) * 2 ** -15;
      return samples;
    }
    for (let i = 0; i < count; i++) {
      samples[i] = read(view, (i * channels + channel) * sampleBytes, littleEndian);
      if (!(Math.abs(samples[i]) < 1e6))
        throw new InputError(
          `${source.name}: sample ${start + i} is ${samples[i]}, which is no sound. Export it again.`,
        );
    }
    return samples;
  });
}

/** Reads integer or float WAV. */
export function readWavChannels(bytes: Uint8Array, fileName: string): Channels {
  const source = memorySource(bytes, fileName);
  const layout = wavLayout(source);
  const { encoding, lengthSamples, rateHz } = layout;
  if (typeof encoding === "string")
    throw new InputError(`${fileName}: the WAV is in ${encoding}. Export it as PCM or float.`);
  return { channels: readWavPart(source, layout, encoding, 0, lengthSamples), rateHz };
}
