import wavefile from "wavefile";
import { range } from "../dsp/numbers.js";
import type { ByteSource } from "../input/bytes.js";
import { InputError } from "../input/errors.js";
import { fileKind, wrongKind } from "../input/file-kind.js";
import { LIMITS } from "../input/limits.js";

/** With full scale at 1. */
export interface Channels {
  readonly channels: readonly Float32Array[];
  readonly rateHz: number;
}

interface Format {
  readonly audioFormat: number;
  readonly numChannels: number;
  readonly sampleRate: number;
  readonly bitsPerSample: number;
  readonly subformat: readonly number[];
}

type SampleReader = (view: DataView, at: number, littleEndian: boolean) => number;

const EXTENSIBLE = 0xfffe;
/** Programs that write to a pipe cannot go back for the length, and leave this or more in its place. */
const UNKNOWN_LENGTH_BYTES = 0x7fff0000;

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

interface Parsed {
  readonly format: Format;
  /** As much of the sound as the bytes hold, and how much the header says that there is. */
  readonly data: Uint8Array;
  readonly claimedBytes: number;
  readonly littleEndian: boolean;
}

function parse(bytes: Uint8Array): Parsed | undefined {
  const wav = new wavefile.WaveFile();
  try {
    wav.fromBuffer(bytes);
  } catch {
    return undefined;
  }
  const { chunkSize, samples } = wav.data as { chunkSize: number; samples: Uint8Array };
  return { format: wav.fmt as Format, data: samples, claimedBytes: chunkSize, littleEndian: wav.container !== "RIFX" };
}

function checkNotCut(dataBytes: number, { claimedBytes }: Parsed, fileName: string): void {
  if (dataBytes >= claimedBytes || claimedBytes >= UNKNOWN_LENGTH_BYTES) return;
  throw new InputError(
    `${fileName}: the WAV is cut short: it has ${dataBytes} of its ${claimedBytes} bytes of sound. Copy or export it again.`,
  );
}

/** Where a file's samples lie. A frame holds one of each channel. */
export interface WavLayout {
  readonly dataOffset: number;
  readonly dataBytes: number;
  readonly frameBytes: number;
  readonly rateHz: number;
  readonly littleEndian: boolean;
}

/** From the start of a file. Undefined unless that holds the header, and ends in the sound. */
export function wavLayout(head: Uint8Array, { byteLength, name }: ByteSource): WavLayout | undefined {
  const parsed = parse(head);
  if (!parsed) return undefined;
  const { format, data, claimedBytes, littleEndian } = parsed;
  const [dataOffset, frameBytes] = [
    head.length - data.length,
    format.numChannels * Math.ceil(format.bitsPerSample / 8),
  ];
  const endsInSound = String.fromCharCode(...head.subarray(dataOffset - 8, dataOffset - 4)) === "data";
  if (!endsInSound || frameBytes * format.sampleRate === 0) return undefined;
  checkNotCut(byteLength - dataOffset, parsed, name);
  const dataBytes = Math.min(byteLength - dataOffset, claimedBytes);
  return { dataOffset, dataBytes, frameBytes, rateHz: format.sampleRate, littleEndian };
}

export function checkLength(samples: number, rateHz: number, fileName: string): void {
  if (samples / rateHz > LIMITS.recordingSec)
    throw new InputError(`${fileName}: the recording is longer than 1 hour. Split it.`);
}

/** Reads integer or float WAV. */
export function readWavChannels(bytes: Uint8Array, fileName: string): Channels {
  if (fileKind(bytes) !== "wav") throw wrongKind(fileName, bytes, "a WAV recording");
  const parsed = parse(bytes);
  if (!parsed) throw new InputError(`${fileName}: the WAV header is cut short or damaged. Export the recording again.`);
  const { format, data, littleEndian } = parsed;
  checkNotCut(data.length, parsed, fileName);
  const { numChannels: channels, sampleRate: rateHz } = format;
  const tag = format.audioFormat === EXTENSIBLE ? format.subformat[0] & 0xffff : format.audioFormat;
  const width = Math.ceil(format.bitsPerSample / 8);
  const read = READERS[`${tag}/${width}`];
  const fault = (text: string): InputError => new InputError(`${fileName}: ${text}`);
  if (!read) throw fault(`the WAV has encoding ${tag} with ${format.bitsPerSample} bits. Export it as PCM or float.`);
  if (channels < 1 || rateHz < 8000 || rateHz > 384000) {
    throw fault(`the WAV claims ${channels} channels at ${rateHz} Hz. Export it at 8000 to 384000 Hz.`);
  }
  const length = Math.floor(data.length / (width * channels));
  if (length === 0) throw fault("the WAV holds no sound.");
  checkLength(length, rateHz, fileName);

  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const channelAt = (channel: number): Float32Array => {
    const samples = new Float32Array(length);
    for (let i = 0; i < length; i++) {
      samples[i] = read(view, (i * channels + channel) * width, littleEndian);
      if (!(Math.abs(samples[i]) < 1e6))
        throw fault(`sample ${i} is ${samples[i]}, which is no sound. Export it again.`);
    }
    return samples;
  };
  return { channels: range(0, channels).map(channelAt), rateHz };
}
