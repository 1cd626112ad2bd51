// A polyphase filter of windowed sincs. libsamplerate-js, with nearly the same response, takes over twice as long.
import { MAX_FFT_SAMPLES, MAX_INPUT_SAMPLES, MAX_POLYPHASE_TAPS } from "../dsp/kernel-sizes.js";
import { lerp } from "../dsp/numbers.js";
import { withSimd } from "../dsp/simd.js";
import { checkWhole } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import type { Audio } from "./read-audio.js";
import { readerAcross, readerOf, type Sound, soundOf, streamed, toSamples } from "./sound.js";

/** With these the filter is flat up to 0.83 of the lower Nyquist frequency, and 100 dB down beyond that frequency. */
const [REACH_SAMPLES, CUTOFF, KAISER_BETA] = [40, 0.918, 10.2];
/** Where two rates have more phases than this between them, neighbouring rows are interpolated. */
const MAX_PHASES = 1024;
const CHUNK_SAMPLES = 4096;

interface Filter {
  readonly phases: number;
  /** A multiple of 4. */
  readonly taps: number;
  /** A row of taps for each phase, and one for the whole sample after the last. */
  readonly rows: Float32Array;
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-9 * sum; k++) {
    term *= (x * x) / (4 * k * k);
    sum += term;
  }
  return sum;
}

function design(fromHz: number, toHz: number): Filter {
  const narrowing = Math.min(1, toHz / fromHz);
  const phases = Math.min(MAX_PHASES, toHz / commonDivisor(fromHz, toHz));
  const taps = 4 * Math.ceil(REACH_SAMPLES / narrowing / 2);
  const [band, windowPeak] = [CUTOFF * narrowing, besselI0(KAISER_BETA)];
  const rows = new Float32Array((phases + 1) * taps);
  for (let i = 0; i < rows.length; i++) {
    const offset = (i % taps) - (taps / 2 - 1) - Math.floor(i / taps) / phases;
    const window = besselI0(KAISER_BETA * Math.sqrt(1 - ((2 * offset) / taps) ** 2)) / windowPeak;
    rows[i] = offset === 0 ? band : (window * Math.sin(Math.PI * band * offset)) / (Math.PI * offset);
  }
  return { phases, taps, rows };
}

/** The recordings of a bank nearly always share a rate. */
let last: { readonly fromHz: number; readonly toHz: number; readonly filter: Filter } | undefined;

function filterFor(fromHz: number, toHz: number): Filter {
  if (last?.fromHz !== fromHz || last.toHz !== toHz) last = { fromHz, toHz, filter: design(fromHz, toHz) };
  return last.filter;
}

function filtered({ taps, rows }: Filter, phase: number, input: Float32Array, start: number, stride: number): number {
  let even = 0;
  let odd = 0;
  for (let tap = phase * taps, end = tap + taps, at = start; tap < end; tap += 4, at += 4 * stride) {
    even += rows[tap] * input[at] + rows[tap + 2] * input[at + 2 * stride];
    odd += rows[tap + 1] * input[at + stride] + rows[tap + 3] * input[at + 3 * stride];
  }
  return even + odd;
}

interface Chunk {
  readonly input: Float32Array;
  readonly channels: number;
  /** The time of the first output sample. An input sample has `toHz` ticks, and an output sample `fromHz`. */
  readonly ticks: number;
  readonly fromHz: number;
  readonly toHz: number;
}

function filterChunk(
  filter: Filter,
  { input, channels, ticks: first, fromHz, toHz }: Chunk,
  output: Float32Array,
): void {
  for (let ticks = first, filled = 0; filled < output.length; ticks += fromHz) {
    const whole = Math.floor(ticks / toHz);
    const position = ((ticks - whole * toHz) * filter.phases) / toHz;
    const phase = Math.floor(position);
    for (let start = channels * whole; start < channels * (whole + 1); start++) {
      const value = filtered(filter, phase, input, start, channels);
      const next = position > phase ? filtered(filter, phase + 1, input, start, channels) : value;
      output[filled++] = lerp(value, next, position - phase);
    }
  }
}

/** False for rates whose filter or output the kernel has no room for. Those that need rows interpolated are among them. */
const SIMD_CHUNK = withSimd(({ run, floats }) => {
  const [table, samples] = [floats("POLYPHASE", MAX_POLYPHASE_TAPS), floats("SAMPLES", MAX_INPUT_SAMPLES)];
  const result = floats("SIGNAL", MAX_FFT_SAMPLES);
  let loaded: Float32Array | undefined;
  return (
    { phases, taps, rows }: Filter,
    { input, channels, ticks, fromHz, toHz }: Chunk,
    output: Float32Array,
  ): boolean => {
    const count = output.length / channels;
    if (rows.length > table.length || count + 3 * phases > result.length || taps % 8 !== 0) return false;
    if (loaded !== rows) table.set(rows);
    loaded = rows;
    for (let channel = 0; channel < channels; channel++) {
      if (channels === 1) samples.set(input);
      else for (let i = 0; 2 * i < input.length; i++) samples[i] = input[2 * i + channel];
      run.polyphase(count, taps, phases, (ticks * phases) / toHz, (fromHz * phases) / toHz);
      if (channels === 1) output.set(result.subarray(0, count));
      else for (let i = 0; i < count; i++) output[2 * i + channel] = result[i];
    }
    return true;
  };
});

/** The same sound at another rate, with no delay. */
export function atRate(sound: Sound, rateHz: number): Sound {
  const { channels, rateHz: fromHz } = sound;
  if (fromHz === rateHz) return sound;
  const filter = filterFor(checkWhole("The sound's rateHz", fromHz, LIMITS.lowestRateHz, LIMITS.highestRateHz), rateHz);
  const lengthSamples = Math.round((sound.lengthSamples * rateHz) / fromHz);
  return streamed({ rateHz, channels, lengthSamples }, () => {
    const read = readerOf(sound);
    const input = new Float32Array(channels * (CHUNK_SAMPLES + filter.taps));
    const output = new Float32Array(channels * Math.ceil((CHUNK_SAMPLES * rateHz) / fromHz));
    read(input.subarray(channels * (filter.taps / 2 - 1)));
    /** From the start of the chunk, in ticks of which an input sample has `rateHz`, so that it never drifts. */
    let ticks = 0;
    let left = channels * lengthSamples;
    return readerAcross(() => {
      if (left === 0) return undefined;
      const count = Math.min(left / channels, Math.ceil((CHUNK_SAMPLES * rateHz - ticks) / fromHz));
      const [filled, chunk] = [channels * count, { input, channels, ticks, fromHz, toHz: rateHz }];
      if (!SIMD_CHUNK()?.(filter, chunk, output.subarray(0, filled)))
        filterChunk(filter, chunk, output.subarray(0, filled));
      ticks += count * fromHz;
      ticks -= CHUNK_SAMPLES * rateHz;
      left -= filled;
      read(input.copyWithin(0, channels * CHUNK_SAMPLES).subarray(channels * filter.taps));
      return output.subarray(0, filled);
    });
  });
}

export function resample({ samples, rateHz: fromHz }: Audio, rateHz: number): Float32Array {
  return fromHz === rateHz ? samples : toSamples(atRate(soundOf(samples, fromHz), rateHz));
}
