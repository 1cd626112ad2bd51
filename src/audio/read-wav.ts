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

/** Where a file's samples lie, and how to read them. */
export interface WavLayout {
  readonly dataOffset: number;
  readonly lengthSamples: number;
  readonly channels: number;
  readonly sampleBytes: number;
  readonly rateHz: number;
  readonly littleEndian: boolean;
  readonly read: SampleReader;
}

const EXTENSIBLE = 0xfffe;
/** Programs that write to a pipe cannot go back for the length, and leave this or more in its place. */
const UNKNOWN_LENGTH_BYTES = 0x7fff0000;
/** How far the search for the format and the sound goes. */
const MAX_HEADER = { chunks: 1000, offset: 2 ** 23 };

/** By format tag (1 integer, 3 float) and bytes per sample. */
const READERS: Readonly<Record<string, SampleReader>> = {
  "1/1": (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
  "1/2": (view, at, little) => view.getInt16(at, little) / 2 ** 15,
  "1/3": (view, at, little) =>
    (view.getInt8(little ? at + 2 : at) * 2 ** 16 + view.getUint16(little ? at : at + 1, little)) / 2 ** 23,
  "1/4": (view, at, little) => view.getInt32(at, little) / 2 ** 31,
  "3/4": (view, at, little) => view.getFloat32(at, little),
  "3/8": (view, at, little) => view.getFloat64(at, little),
};

export function checkLength(samples: number, rateHz: number, fileName: string): void {
  if (samples / rateHz > LIMITS.recordingSec)
    throw new InputError(`${fileName}: the recording is longer than 1 hour. Split it.`);
}

function chunksOf(source: ByteSource, littleEndian: boolean): Map<string, { offset: number; bytes: number }> {
  const chunks = new Map<string, { offset: number; bytes: number }>();
  const end = Math.min(source.byteLength, MAX_HEADER.offset);
  for (let [at, count] = [12, 0]; at + 8 <= end && count < MAX_HEADER.chunks; count++) {
    const head = source.read(at, 8);
    const [name, bytes] = [String.fromCharCode(...head.subarray(0, 4)), viewOf(head).getUint32(4, littleEndian)];
    if (!chunks.has(name)) chunks.set(name, { offset: at + 8, bytes });
    at += 8 + bytes + (bytes % 2);
  }
  return chunks;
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
  const [written, channels, bits] = [0, 2, 14].map((at) => format.getUint16(at, littleEndian));
  const tag = written === EXTENSIBLE && format.byteLength === 28 ? format.getUint32(24, littleEndian) : written;
  const [rateHz, sampleBytes] = [format.getUint32(4, littleEndian), Math.ceil(bits / 8)];
  const dataBytes = Math.min(data.bytes, source.byteLength - data.offset);
  if (dataBytes < data.bytes && data.bytes < UNKNOWN_LENGTH_BYTES)
    throw fault(
      `the WAV is cut short: it has ${dataBytes} of its ${data.bytes} bytes of sound. Copy or export it again.`,
    );
  const read = READERS[`${tag}/${sampleBytes}`];
  if (!read) throw fault(`the WAV has encoding ${tag} with ${bits} bits. Export it as PCM or float.`);
  if (channels < 1 || rateHz < LIMITS.lowestRateHz || rateHz > LIMITS.highestRateHz)
    throw fault(
      `the WAV claims ${channels} channels at ${rateHz} Hz. Export it at ${LIMITS.lowestRateHz} to ${LIMITS.highestRateHz} Hz.`,
    );
  const lengthSamples = Math.floor(dataBytes / (sampleBytes * channels));
  if (lengthSamples === 0) throw fault("the WAV holds no sound.");
  checkLength(lengthSamples, rateHz, source.name);
  return { dataOffset: data.offset, lengthSamples, channels, sampleBytes, rateHz, littleEndian, read };
}

/** Reads integer or float WAV. */
export function readWavChannels(bytes: Uint8Array, fileName: string): Channels {
  const { dataOffset, lengthSamples, channels, sampleBytes, rateHz, littleEndian, read } = wavLayout(
    memorySource(bytes, fileName),
  );
  const view = viewOf(bytes.subarray(dataOffset));
  const channelAt = (channel: number): Float32Array => {
    const samples = new Float32Array(lengthSamples);
    for (let i = 0; i < samples.length; i++) {
      samples[i] = read(view, (i * channels + channel) * sampleBytes, littleEndian);
      if (!(Math.abs(samples[i]) < 1e6))
        throw new InputError(`${fileName}: sample ${i} is ${samples[i]}, which is no sound. Export it again.`);
    }
    return samples;
  };
  return { channels: range(0, channels).map(channelAt), rateHz };
}
