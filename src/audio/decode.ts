// Decodes a recording in any format that is read, a piece at a time.
import { type ByteSource, viewOf } from "../input/bytes.js";
import { InputError } from "../input/errors.js";
import { fileKind, wrongKind } from "../input/file-kind.js";
import { LIMITS } from "../input/limits.js";
import { adpcmSamplesIn, type Channels, checkLength, readWavPart, wavLayout } from "./read-wav.js";

export const HEAD_BYTES = 64;
const PIECE_BYTES = { wav: 2 ** 21, flac: 2 ** 18, mp3: 2 ** 16 };
/** For tags and pictures. */
export const SPARE_BYTES = 2 ** 24;
const MAX_MP3_BYTES_PER_SEC = 40_000;

type RecordingKind = "wav" | "flac" | "mp3";

export function checkRecordingKind(start: Uint8Array, fileName: string): RecordingKind {
  const kind = fileKind(start);
  if (kind === "wav" || kind === "flac" || kind === "mp3") return kind;
  throw wrongKind(fileName, start, "a WAV, FLAC or MP3 recording");
}

/** Its header says how long it is, so that neither a cut file nor an endless one goes unnoticed. */
function flacHeader(bytes: Uint8Array, fileName: string): { length: number; frameBytes: number } | undefined {
  if (bytes.length < 42) return undefined;
  const view = viewOf(bytes);
  const [fields, length] = [view.getUint32(18), (bytes[21] & 15) * 2 ** 32 + view.getUint32(22)];
  checkLength(length, fields >>> 12, fileName);
  return { length, frameBytes: (((fields >> 9) & 7) + 1) * Math.ceil((((fields >> 4) & 31) + 1) / 8) };
}

/** As many bytes of a FLAC or MP3 as can be sound within the limit. */
export function soundBytesOf(source: ByteSource, kind: RecordingKind): number {
  const { length = 0, frameBytes = 0 } = (kind === "flac" && flacHeader(source.read(0, HEAD_BYTES), source.name)) || {};
  return Math.min(
    source.byteLength,
    (length * frameBytes || MAX_MP3_BYTES_PER_SEC * LIMITS.recordingSec) + SPARE_BYTES,
  );
}

/** Taggers put an ID3 tag before FLAC and WAV too. This is where such a file starts, and 0 for any other. */
function offsetBehindTag(source: ByteSource): number {
  const head = source.read(0, 10);
  if (head.length < 10 || String.fromCharCode(...head.subarray(0, 3)) !== "ID3") return 0;
  // The size has seven bits in each byte, and a flag tells of a footer.
  const offset = 10 + head.subarray(6).reduce((size, byte) => 128 * size + (byte & 127), 0) + (head[5] & 16 ? 10 : 0);
  return /^(flac|wav)$/.test(fileKind(source.read(offset, 12)) ?? "") ? offset : 0;
}

/** The recording behind any tag, and its kind. */
export function openRecording(tagged: ByteSource): { source: ByteSource; kind: RecordingKind } {
  const skip = offsetBehindTag(tagged);
  const source: ByteSource = {
    name: tagged.name,
    byteLength: tagged.byteLength - skip,
    read: (at, count) => tagged.read(at + skip, count),
  };
  return { source, kind: checkRecordingKind(source.read(0, HEAD_BYTES), source.name) };
}

function damaged({ name }: ByteSource, kind: RecordingKind): InputError {
  return new InputError(`${name}: the ${kind.toUpperCase()} is cut short or damaged. Export the recording again.`);
}

async function* wavPieces(source: ByteSource): AsyncGenerator<Channels> {
  const layout = wavLayout(source);
  const { dataOffset, dataBytes, blockBytes, channels, lengthSamples, rateHz, encoding } = layout;
  const blocks = Math.ceil(PIECE_BYTES.wav / blockBytes);
  const step = blocks * (encoding === "IMA ADPCM" ? adpcmSamplesIn(blockBytes / channels) : 1);
  for (let [start, at] = [0, 0]; start < lengthSamples; start += step, at += blocks * blockBytes) {
    const count = Math.min(step, lengthSamples - start);
    if (typeof encoding !== "string") yield { channels: readWavPart(source, layout, encoding, start, count), rateHz };
    else {
      const data = source.read(dataOffset + at, Math.min(blocks * blockBytes, dataBytes - at));
      yield (await import("./compressed-wav.js")).decompress(data, { ...layout, lengthSamples: count }, encoding);
    }
  }
}

function* chunksOf(source: ByteSource, kind: RecordingKind): Generator<Uint8Array> {
  const end = soundBytesOf(source, kind);
  for (let at = 0; at < end; at += PIECE_BYTES[kind]) yield source.read(at, Math.min(PIECE_BYTES[kind], end - at));
}

async function* flacPieces(source: ByteSource): AsyncGenerator<Channels> {
  let left = flacHeader(source.read(0, HEAD_BYTES), source.name)?.length;
  if (left === undefined) throw damaged(source, "flac");
  const decoder = await (await import("@audio/decode-flac")).decoder();
  const decoded = (chunk?: Uint8Array): Channels => {
    try {
      const { channelData, sampleRate } = chunk ? decoder.decode(chunk) : decoder.flush();
      return { channels: channelData, rateHz: sampleRate };
    } catch {
      throw damaged(source, "flac");
    }
  };
  try {
    for (const chunks = chunksOf(source, "flac"); ; ) {
      const { value: chunk } = chunks.next();
      const piece = decoded(chunk);
      left -= piece.channels[0]?.length ?? 0;
      yield piece;
      if (!chunk) break;
    }
  } finally {
    decoder.free();
  }
  if (left > 0) throw damaged(source, "flac");
}

async function* mp3Pieces(source: ByteSource): AsyncGenerator<Channels> {
  const decoder = new (await import("mpg123-decoder")).MPEGDecoder();
  await decoder.ready;
  try {
    for (const chunk of chunksOf(source, "mp3")) {
      const { channelData, sampleRate } = decoder.decode(chunk);
      const [left, right] = channelData;
      // The decoder gives mono twice.
      yield {
        channels: right?.some((value, i) => value !== left[i]) ? channelData : channelData.slice(0, 1),
        rateHz: sampleRate,
      };
    }
  } finally {
    decoder.free();
  }
}

/** At least one piece, and none that is empty. A piece of a stereo MP3 has one channel where both are the same. */
export async function* decodedPieces(tagged: ByteSource): AsyncGenerator<Channels> {
  const { source, kind } = openRecording(tagged);
  let length = 0;
  for await (const piece of { wav: wavPieces, flac: flacPieces, mp3: mp3Pieces }[kind](source)) {
    if (!piece.channels[0]?.length) continue;
    if (!(piece.rateHz >= LIMITS.lowestRateHz && piece.rateHz <= LIMITS.highestRateHz)) throw damaged(source, kind);
    length += piece.channels[0].length;
    checkLength(length, piece.rateHz, source.name);
    yield piece;
  }
  if (length === 0) throw damaged(source, kind);
}
