// WAV files in IMA ADPCM, A-law and µ-law, which wavefile decodes. It is handed bare samples, one channel at a time.
import * as imported from "wavefile";
import { range } from "../dsp/numbers.js";
import { ADPCM_WORD_BYTES, adpcmSamplesIn, type Channels, type Compression, type WavLayout } from "./read-wav.js";

// Node loads its CommonJS build, which has only a default export, and a bundler its module, which has none.
const wavefile = (Reflect.get(imported, "default") ?? imported) as Pick<typeof imported, "WaveFile">;

const CODECS = {
  "IMA ADPCM": { depth: "4", decode: "fromIMAADPCM" },
  "A-law": { depth: "8a", decode: "fromALaw" },
  "µ-law": { depth: "8m", decode: "fromMuLaw" },
} as const;

function decoded(codes: Uint8Array, compression: Compression, blockBytes: number): ArrayLike<number> {
  const wav = new wavefile.WaveFile();
  wav.fromScratch(1, 8000, CODECS[compression].depth, codes);
  Object.assign(wav.fmt, { blockAlign: blockBytes });
  wav[CODECS[compression].decode]();
  return wav.getSamples(false, Int16Array);
}

/** The channels take turns, `wordBytes` at a time. */
function channelCodes(
  data: Uint8Array,
  channel: number,
  channels: number,
  wordBytes: number,
  count: number,
): Uint8Array {
  return new Uint8Array(count).map(
    (_, i) => data[(Math.floor(i / wordBytes) * channels + channel) * wordBytes + (i % wordBytes)] ?? 0,
  );
}

/** wavefile gives each block's first sample twice, and decodes a block only when a byte follows it. */
function adpcmChannel(
  data: Uint8Array,
  channel: number,
  { channels, blockBytes, lengthSamples }: WavLayout,
): Float32Array {
  const ownBytes = blockBytes / channels;
  const perBlock = adpcmSamplesIn(ownBytes);
  const codes = channelCodes(
    data,
    channel,
    channels,
    ADPCM_WORD_BYTES,
    Math.ceil(lengthSamples / perBlock) * ownBytes + 2,
  );
  const samples = decoded(codes, "IMA ADPCM", ownBytes);
  return new Float32Array(lengthSamples).map((_, i) => samples[i + 1 + Math.floor(i / perBlock)] / 2 ** 15);
}

/** `data` starts with a whole block, and holds `lengthSamples` of `layout`. */
export function decompress(data: Uint8Array, layout: WavLayout, compression: Compression): Channels {
  const { channels, lengthSamples, rateHz } = layout;
  if (compression === "IMA ADPCM")
    return { channels: range(0, channels).map((channel) => adpcmChannel(data, channel, layout)), rateHz };
  const values = decoded(Uint8Array.from(range(0, 256)), compression, 1);
  const channelAt = (channel: number): Float32Array =>
    Float32Array.from(channelCodes(data, channel, channels, 1, lengthSamples), (code) => values[code] / 2 ** 15);
  return { channels: range(0, channels).map(channelAt), rateHz };
}
