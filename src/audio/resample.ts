import type { Audio } from "./read-audio.js";
import { readerOf, type Sound, soundOf, toSamples } from "./sound.js";

const CHUNK_SAMPLES = 32768;
/** More than the converter's filter reaches, at the lower of the two rates. */
const MARGIN_SAMPLES = 128;

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/**
 * The same sound at another rate, with no delay. Each chunk is converted afresh between two margins, from an instant
 * that is a sample at both rates, so that passes over the sound share no state.
 */
export async function atRate(sound: Sound, rateHz: number): Promise<Sound> {
  if (sound.rateHz === rateHz) return sound;
  const { default: library } = await import("@alexanderolsen/libsamplerate-js");
  const { channels } = sound;
  // The library takes rates up to 192 kHz, and only their ratio matters.
  const scale = sound.rateHz > 192000 ? 0.5 : 1;
  const converterType = library.ConverterType.SRC_SINC_MEDIUM_QUALITY;
  const converter = await library.create(channels, sound.rateHz * scale, rateHz * scale, { converterType });
  const [unit, ratio] = [sound.rateHz / commonDivisor(sound.rateHz, rateHz), rateHz / sound.rateHz];
  const [chunk, margin] = [CHUNK_SAMPLES, MARGIN_SAMPLES / Math.min(1, ratio)].map(
    (samples) => channels * unit * Math.ceil(samples / unit),
  );
  const lengthSamples = Math.round(sound.lengthSamples * ratio);
  function* blocks(): Generator<Float32Array> {
    const [read, window] = [readerOf(sound), new Float32Array(chunk + 2 * margin)];
    read(window.subarray(-margin));
    const [skipped, kept] = [margin, chunk].map((samples) => Math.round(samples * ratio));
    for (let left = channels * lengthSamples; left > 0; left -= kept) {
      read(window.copyWithin(0, chunk).subarray(2 * margin));
      // Setting a rate clears the converter.
      converter.outputSampleRate = rateHz * scale;
      yield converter.full(window).slice(skipped, skipped + Math.min(kept, left));
    }
  }
  return { rateHz, channels, lengthSamples, blocks };
}

export async function resample({ samples, rateHz: fromHz }: Audio, rateHz: number): Promise<Float32Array> {
  return fromHz === rateHz ? samples : toSamples(await atRate(soundOf(samples, fromHz), rateHz));
}
