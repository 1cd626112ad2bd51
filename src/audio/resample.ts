import type { Audio } from "./read-wav.js";

const CHUNK_SAMPLES = 16384;

/** The same sound at another rate, with no delay. */
export async function resample(audio: Audio, rateHz: number): Promise<Float32Array> {
  if (audio.rateHz === rateHz) return audio.samples;
  const { default: library } = await import("@alexanderolsen/libsamplerate-js");
  const converterType = library.ConverterType.SRC_SINC_MEDIUM_QUALITY;
  // The library takes rates up to 192 kHz, and only their ratio matters.
  const scale = audio.rateHz > 192000 ? 0.5 : 1;
  const converter = await library.create(1, audio.rateHz * scale, rateHz * scale, { converterType });
  const out = new Float32Array(Math.round((audio.samples.length * rateHz) / audio.rateHz));
  const chunk = new Float32Array(CHUNK_SAMPLES);
  // The converter holds samples back, so silence follows the sound until all of it has come out.
  for (let read = 0, filled = 0; filled < out.length; read += CHUNK_SAMPLES) {
    chunk.fill(0).set(audio.samples.subarray(read, read + CHUNK_SAMPLES));
    const converted = converter.full(chunk).subarray(0, out.length - filled);
    out.set(converted, filled);
    filled += converted.length;
  }
  converter.destroy();
  return out;
}
