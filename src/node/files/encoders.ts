// FLAC through libFLAC, and MP3 through LAME.
import { createRequire } from "node:module";
import { BLOCK_SAMPLES, readerOf, type Sound } from "../../audio/sound.js";
import { clamp, range } from "../../dsp/numbers.js";
import type { SaveWavOptions } from "./load-save.js";

/** What is used of libflacjs. */
interface LibFlac {
  isReady(): boolean;
  on(event: "ready", listener: () => void): void;
  create_libflac_encoder(
    rateHz: number,
    channels: number,
    bits: number,
    effort: number,
    length: number,
    verifies: boolean,
  ): number;
  init_encoder_stream(encoder: number, write: (bytes: Uint8Array) => void): number;
  FLAC__stream_encoder_process_interleaved(encoder: number, samples: Int32Array, length: number): boolean;
  FLAC__stream_encoder_finish(encoder: number): void;
  FLAC__stream_encoder_delete(encoder: number): void;
}

const FLAC_EFFORT = 5;
const MP3_KBITS_PER_SEC = [128, 256] as const;

function* reportedBlocks(sound: Sound, { onProgress }: SaveWavOptions): Generator<Float32Array> {
  const { channels, lengthSamples, rateHz } = sound;
  const [read, block] = [readerOf(sound), new Float32Array(channels * BLOCK_SAMPLES)];
  for (let done = 0; done < lengthSamples; done += BLOCK_SAMPLES) {
    const samples = block.subarray(0, channels * (lengthSamples - done));
    read(samples);
    yield samples;
    onProgress?.(Math.ceil((done + samples.length / channels) / rateHz), Math.ceil(lengthSamples / rateHz));
  }
}

/** It holds the same samples as a WAV of as many bits. */
export async function flacChunks(sound: Sound, options: SaveWavOptions): Promise<Iterable<Uint8Array>> {
  const flac: LibFlac = createRequire(import.meta.url)("libflacjs/dist/libflac.js");
  if (!flac.isReady()) await new Promise<void>((ready) => flac.on("ready", ready));
  const [{ rateHz, channels, lengthSamples }, { bits = 16 }] = [sound, options];
  const scale = 2 ** (bits - 1);
  function* chunks(): Generator<Uint8Array> {
    const written: Uint8Array[] = [];
    const encoder = flac.create_libflac_encoder(rateHz, channels, bits, FLAC_EFFORT, lengthSamples, false);
    try {
      if (flac.init_encoder_stream(encoder, (bytes) => written.push(bytes.slice())) !== 0)
        throw new RangeError("libFLAC refuses this kind of sound.");
      for (const block of reportedBlocks(sound, options)) {
        const whole = new Int32Array(block.length);
        for (let i = 0; i < block.length; i++)
          whole[i] = clamp(Math.floor(Math.fround(block[i] * scale + 0.5)), -scale, scale - 1);
        if (!flac.FLAC__stream_encoder_process_interleaved(encoder, whole, block.length / channels))
          throw new RangeError("libFLAC failed.");
        yield* written.splice(0);
      }
      flac.FLAC__stream_encoder_finish(encoder);
      yield* written;
    } finally {
      flac.FLAC__stream_encoder_delete(encoder);
    }
  }
  return chunks();
}

export async function mp3Chunks(sound: Sound, options: SaveWavOptions): Promise<Iterable<Uint8Array>> {
  const [encoder, { rateHz, channels }] = [await (await import("wasm-media-encoders")).createMp3Encoder(), sound];
  encoder.configure({ sampleRate: rateHz, channels, bitrate: MP3_KBITS_PER_SEC[channels - 1] });
  function* chunks(): Generator<Uint8Array> {
    for (const block of reportedBlocks(sound, options))
      yield encoder.encode(range(0, channels).map((channel) => block.filter((_, i) => i % channels === channel)));
    yield encoder.finalize();
  }
  return chunks();
}
