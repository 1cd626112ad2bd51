// The twin of `NoiseFilter` in src/synthesis/engine/noise-source.ts. It works on each piece's spectrum, which is kept:
// pulsing a signal adds two copies of its spectrum, one moved up and one down.
import { GRAIN_SAMPLES, HOP_SAMPLES } from "../src/dsp/frame-grid.js";
import { PIECES_ADDRESS, PIECES_KEY } from "../src/synthesis/engine/batch-layout.js";
import { MAX_NOISE_PIECES, MAX_PULSE_BINS } from "../src/synthesis/engine/engine-constants.js";
import { BAND_WEIGHTS, FIRST_BANDS, SPAN } from "./bands";
import { cosTurns, sinTurns } from "./circle";
import { forward, SIGNAL, SPECTRUM } from "./fft";
import { SIZE } from "./grain";
import {
  add,
  all,
  highHalves,
  highPairs,
  integer,
  LANES,
  lowHalves,
  lowPairs,
  mul,
  one,
  read,
  setOne,
  signedBytes,
  spread,
  sub,
  times,
  total,
  write,
} from "./lanes";
import { NOISE_ROOTS } from "./morph";
import { VOICE } from "./recipe";
import { BATCH, whole } from "./record";

/** A kept spectrum is of the piece and as much silence. It has the even bins and then the odd, with room to move. */
const HALF_BYTES: i32 = 8 * (HOP_SAMPLES + MAX_PULSE_BINS);
/** Enough for four singers. More only take each other's places. */
const KEPT_PIECES: i32 = 4 * MAX_NOISE_PIECES;
const KEPT_SPECTRA: usize = memory.data(KEPT_PIECES * 2 * HALF_BYTES, 16);
const KEPT_KEYS: usize = memory.data(4 * KEPT_PIECES, 16);

function binAt(spectrum: usize, bin: i32): usize {
  return spectrum + (bin & 1) * HALF_BYTES + 8 * ((bin + MAX_PULSE_BINS) >> 1);
}

function keep(setup: usize, samples: usize, spectrum: usize): void {
  memory.fill(SIGNAL, 0, 4 * SIZE);
  let power = all(0);
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) {
    const values = signedBytes(samples + i);
    write(SIGNAL, (i - HOP_SAMPLES) & (SIZE - 1), values);
    power = add(power, mul(values, values));
  }
  forward(setup);
  setOne(SPECTRUM, SIZE, one(SPECTRUM, 1));
  setOne(SPECTRUM, SIZE + 1, 0);
  setOne(SPECTRUM, 1, 0);
  const scale: f32 = 1 / sqrt(total(power) * f32(GRAIN_SAMPLES));
  for (let bin = -MAX_PULSE_BINS; bin < SIZE / 2 + MAX_PULSE_BINS; bin++) {
    const mirrored = min(abs(bin), SIZE - bin);
    setOne(binAt(spectrum, bin), 0, scale * one(SPECTRUM, 2 * mirrored));
    setOne(binAt(spectrum, bin), 1, (mirrored === bin ? scale : -scale) * one(SPECTRUM, 2 * mirrored + 1));
  }
}

function weighted(roots: usize, weights: usize, i: i32): v128 {
  return mul(spread(roots, i), read(weights, LANES * i));
}

const GAINS: usize = memory.data(4 * HOP_SAMPLES, 16);
/** From this bin on the bands are so wide that four bins in a row lie among three of them. */
const WIDE_FROM_BIN: i32 = 64;

function fillGains(): void {
  const gain = all(VOICE.noiseGain);
  for (let bin = 0; bin < HOP_SAMPLES; bin += LANES) {
    const roots = NOISE_ROOTS + 4 * load<i32>(FIRST_BANDS + bin);
    const weights = BAND_WEIGHTS + 4 * SPAN * bin;
    let root = add(add(weighted(roots, weights, 0), weighted(roots, weights, 1)), weighted(roots, weights, 2));
    if (bin < WIDE_FROM_BIN) root = add(root, add(weighted(roots, weights, 3), weighted(roots, weights, 4)));
    write(GAINS, bin, mul(mul(root, root), gain));
  }
}

/** Two bins of the pulsed piece. */
function pulsed(own: usize, below: usize, above: usize, cos: v128, sin: v128): v128 {
  const lower = v128.load(below);
  const upper = v128.load(above);
  const apart = sub(lower, upper);
  return add(add(v128.load(own), mul(cos, add(lower, upper))), mul(sin, v128.shuffle<f32>(apart, apart, 1, 0, 3, 2)));
}

/** On even bins alone, a transform of two grains gives one grain twice. */
function writeEvenBins(bin: i32, values: v128): void {
  write(SPECTRUM, 4 * bin, lowHalves(values, all(0)));
  write(SPECTRUM, 4 * bin + LANES, highHalves(values, all(0)));
}

/** Fills `SPECTRUM` with the noise of a frame's voiced part, at the levels in `NOISE_ROOTS`. */
export function drawNoise(setup: usize): void {
  const key = MAX_NOISE_PIECES * whole(BATCH, PIECES_KEY) + VOICE.piece;
  const place = key & (KEPT_PIECES - 1);
  const spectrum = KEPT_SPECTRA + 2 * HALF_BYTES * place;
  if (integer(KEPT_KEYS, place) !== key) keep(setup, BATCH + PIECES_ADDRESS + GRAIN_SAMPLES * VOICE.piece, spectrum);
  store<i32>(KEPT_KEYS + 4 * place, key);
  const depth = VOICE.pulsing / 2;
  const cos = times(cosTurns(all(VOICE.runningTurns)), depth);
  const sin = mul(times(sinTurns(all(VOICE.runningTurns)), depth), f32x4(-1, 1, -1, 1));
  fillGains();
  const own = binAt(spectrum, 0);
  const below = binAt(spectrum, -VOICE.pulseBins);
  const above = binAt(spectrum, VOICE.pulseBins);
  for (let bin = 0; bin < HOP_SAMPLES; bin += LANES) {
    const gains = read(GAINS, bin);
    const at = 8 * bin;
    writeEvenBins(bin, mul(lowPairs(gains, gains), pulsed(own + at, below + at, above + at, cos, sin)));
    writeEvenBins(
      bin + 2,
      mul(highPairs(gains, gains), pulsed(own + at + 16, below + at + 16, above + at + 16, cos, sin)),
    );
  }
  setOne(SPECTRUM, 0, 0);
  setOne(SPECTRUM, 1, 0);
}
