// Klatt's cascade/parallel synthesizer (1980). Voicing and aspiration pass a cascade of formants with a nasal pole and
// zero; frication passes parallel formants and a bypass.

import { hopByHop, limited } from "../audio/limiter.js";
import { type Reader, type Sound, streamed } from "../audio/sound.js";
import { HOP_SAMPLES, RATE_HZ } from "../dsp/frame-grid.js";
import { lerp, range } from "../dsp/numbers.js";
import { normalRandom, type Random, STREAM, seededRandom } from "../dsp/random.js";
import { Resonator } from "./resonator.js";

/** Klatt gives the sources' strengths in dB at the input. Here they are RMS amplitudes at the output. */
export interface KlattFrame {
  readonly f0Hz: number;
  /** F1 to F5. */
  readonly formantsHz: readonly number[];
  readonly bandwidthsHz: readonly number[];
  /** From 0, where the nasal zero cancels the pole, to 1. */
  readonly nasality: number;
  readonly voicing: number;
  readonly aspiration: number;
  readonly frication: number;
  /** The peaks of parallel formants 2 to 7 and the bypass, against each other. */
  readonly parallel: readonly number[];
  /** How much the glottal pulse is rounded: 0 is Klatt's own. */
  readonly softness: number;
  /** From 0 to 1: the irregularity of the pulses. */
  readonly roughness: number;
}

interface Gains {
  readonly pulseGain: number;
  readonly noiseGain: number;
}

const STEP_SAMPLES = 64;
const NASAL = { poleHz: 270, zeroHz: 450, bandwidthHz: 100 };
/** At 44.1 kHz a tract has a pole for each kHz above Klatt's five, and a hiss needs one above his sixth. */
const HIGHER = { firstHz: 4900, spacingHz: 1000, hissHz: 7500 };
const NEUTRAL_HZ = [500, 1500, 2500, 3500, 4000];
const PARALLEL_BANDWIDTHS_HZ = [200, 300, 350, 400, 1000, 2500];
/** The share of white noise that each parallel formant passes, and then the bypass. */
const PARALLEL_SHARES = [...PARALLEL_BANDWIDTHS_HZ.map((hz) => (Math.PI * hz) / RATE_HZ), 1];
const MEASURED_TOP_HZ = 5500;
const NOISE_GRID_HZ = 70;

const cosineOf = (hz: number): number => Math.cos((2 * Math.PI * hz) / RATE_HZ);
const resonator = (): Resonator => new Resonator(RATE_HZ);

/** The cosines of the frequencies at which the power of noise is measured. */
const NOISE_GRID = range(0, Math.round((1.5 * MEASURED_TOP_HZ) / NOISE_GRID_HZ)).map((i) =>
  cosineOf((i + 0.5) * NOISE_GRID_HZ),
);

function powerOf(poles: readonly Resonator[], cosine: number): number {
  let power = 1;
  for (let i = 0; i < poles.length; i++) power *= poles[i].powerAt(cosine);
  return power;
}

class Cascade {
  private readonly formants = range(0, 5).map(resonator);
  private readonly glottis = resonator().tune(0, 100);
  private readonly rounding = resonator();
  private readonly pole = resonator().tune(NASAL.poleHz, NASAL.bandwidthHz);
  private readonly zero = resonator();
  private readonly fixed: readonly Resonator[];
  private readonly neutralZeros = NEUTRAL_HZ.map((hz) => resonator().tune(hz, hz / 2));
  /** The fixed poles, and then those of a neutral tract. */
  private readonly unmoving: readonly Resonator[];
  /** The power of the fixed poles at each point of `NOISE_GRID`. */
  private readonly fixedPowers: readonly number[];
  private readonly source = new Float64Array(STEP_SAMPLES);
  private turns = 0;
  private carried = 0;
  private pace = 1;
  private lastFlow = 0;

  constructor(
    scale: number,
    private readonly random: Random,
  ) {
    const count = Math.floor((RATE_HZ / 2 / scale - HIGHER.firstHz) / HIGHER.spacingHz) + 1;
    const higher = range(0, count).map((i) => scale * (HIGHER.firstHz + i * HIGHER.spacingHz));
    this.fixed = [this.pole, ...higher.map((hz) => resonator().tune(hz, 0.08 * hz))];
    this.unmoving = [...this.fixed, ...NEUTRAL_HZ.map((hz) => resonator().tune(hz, hz / 2))];
    this.fixedPowers = NOISE_GRID.map((cosine) => powerOf(this.fixed, cosine));
  }

  tune(frame: KlattFrame): void {
    for (let i = 0; i < this.formants.length; i++) this.formants[i].tune(frame.formantsHz[i], frame.bandwidthsHz[i]);
    this.zero.tune(lerp(NASAL.poleHz, NASAL.zeroHz, frame.nasality), NASAL.bandwidthHz);
    this.rounding.tune(0, 16000 * 2 ** (-4 * frame.softness));
  }

  private movingPower(cosine: number): number {
    return powerOf(this.formants, cosine) / this.zero.powerAt(cosine);
  }

  /** The factors on pulses and on noise that give each an RMS of 1 at the lips, so that no pitch or vowel is louder. */
  gains({ f0Hz, voicing, aspiration }: KlattFrame): Gains {
    let voiced = 1e-30;
    let noisy = 1e-30;
    for (let hz = f0Hz; voicing > 0 && (hz < MEASURED_TOP_HZ || hz === f0Hz); hz += f0Hz) {
      const cosine = cosineOf(hz);
      voiced +=
        2 *
        (f0Hz / RATE_HZ) ** 2 *
        this.glottis.powerAt(cosine) *
        this.rounding.powerAt(cosine) *
        (2 - 2 * cosine) *
        powerOf(this.fixed, cosine) *
        this.movingPower(cosine);
    }
    for (let i = 0; aspiration > 0 && i < NOISE_GRID.length; i++)
      noisy += ((2 * NOISE_GRID_HZ) / RATE_HZ) * this.fixedPowers[i] * this.movingPower(NOISE_GRID[i]);
    return { pulseGain: voicing > 0 ? voiced ** -0.5 : 0, noiseGain: aspiration > 0 ? noisy ** -0.5 : 0 };
  }

  /** `swell` receives the factor on noise at each sample: while voiced, it is halved in half of each period. */
  render(frame: KlattFrame, { pulseGain, noiseGain }: Gains, out: Float64Array, swell: Float64Array): void {
    const { source, random } = this;
    for (let i = 0; i < STEP_SAMPLES; i++) {
      const step = (this.pace * frame.f0Hz) / RATE_HZ;
      this.turns += step;
      source[i] = this.carried;
      this.carried = 0;
      if (this.turns >= 1) {
        // A pulse that falls between two samples is shared by them, or high notes would be rough.
        this.turns -= 1;
        const height = frame.voicing * pulseGain * (1 + 0.3 * frame.roughness * normalRandom(random));
        source[i] += (height * this.turns) / step;
        this.carried = height * (1 - this.turns / step);
        this.pace = 1 + 0.03 * frame.roughness * normalRandom(random);
      }
      swell[i] = frame.voicing === 0 ? 1 : this.turns < 0.5 ? 1.26 : 0.63;
    }
    this.glottis.resonate(source);
    this.rounding.resonate(source);
    for (let i = 0; i < STEP_SAMPLES; i++) {
      // The difference is the radiation at the lips.
      out[i] =
        source[i] -
        this.lastFlow +
        (frame.aspiration > 0 ? frame.aspiration * noiseGain * swell[i] * normalRandom(random) : 0);
      this.lastFlow = source[i];
    }
    this.zero.antiresonate(out);
    // Part of a cascade tilts the spectrum by 100 dB and more, and a moving formant would spill the loud end into the
    // quiet one. So the sound passes a whole neutral tract, whose poles are then traded one by one for the moving ones.
    Resonator.cascade(this.unmoving, out);
    for (let i = 0; i < this.formants.length; i++) {
      this.formants[i].resonate(out);
      this.neutralZeros[i].antiresonate(out);
    }
  }
}

class ParallelBranch {
  private readonly formants = PARALLEL_BANDWIDTHS_HZ.map(resonator);
  private readonly noise = new Float64Array(STEP_SAMPLES + 1);
  private readonly band = new Float64Array(STEP_SAMPLES);

  constructor(
    private readonly scale: number,
    private readonly random: Random,
  ) {}

  addTo(out: Float64Array, { frication, parallel, formantsHz }: KlattFrame, swell: Float64Array): void {
    const { noise, band } = this;
    if (frication === 0 && noise[STEP_SAMPLES] === 0 && this.formants.every(({ isStill }) => isStill)) return;
    const gain =
      frication / Math.sqrt(PARALLEL_SHARES.reduce((power, share, k) => power + share * parallel[k] ** 2, 1e-30));
    noise[0] = noise[STEP_SAMPLES];
    for (let i = 0; i < STEP_SAMPLES; i++) {
      noise[i + 1] = gain > 0 ? gain * swell[i] * normalRandom(this.random) : 0;
      out[i] += parallel[this.formants.length] * noise[i + 1];
    }
    const centresHz = [...formantsHz.slice(1), this.scale * HIGHER.firstHz, this.scale * HIGHER.hissHz];
    this.formants.forEach((formant, k) => {
      const cosine = cosineOf(centresHz[k]);
      formant.tune(centresHz[k], PARALLEL_BANDWIDTHS_HZ[k]);
      // Alternate signs keep neighbours from cancelling between their peaks.
      const factor = ((k % 2 === 0 ? 1 : -1) * parallel[k]) / Math.sqrt(formant.powerAt(cosine) * (2 - 2 * cosine));
      for (let i = 0; i < STEP_SAMPLES; i++) band[i] = factor * (noise[i + 1] - noise[i]);
      formant.resonate(band);
      for (let i = 0; i < STEP_SAMPLES; i++) out[i] += band[i];
    });
  }
}

export interface KlattOptions {
  readonly lengthSamples: number;
  /** The size of the tract: 1 for a man, and about 1.17 for a woman. */
  readonly scale: number;
  readonly seed: number;
}

export function klattSound(frameAt: (sec: number) => KlattFrame, { lengthSamples, scale, seed }: KlattOptions): Sound {
  const open = (): Reader => {
    const [cascade, parallel] = [
      new Cascade(scale, seededRandom(seed, STREAM.klattAspiration)),
      new ParallelBranch(scale, seededRandom(seed, STREAM.klattFrication)),
    ];
    const [out, swell] = [new Float64Array(STEP_SAMPLES), new Float64Array(STEP_SAMPLES)];
    let position = 0;
    let gains = { pulseGain: 0, noiseGain: 0 };
    const nextHop = (finished: Float32Array): void => {
      for (let at = 0; at < HOP_SAMPLES; at += STEP_SAMPLES, position += STEP_SAMPLES) {
        const frame = frameAt((position + STEP_SAMPLES / 2) / RATE_HZ);
        cascade.tune(frame);
        if (at === 0 || (frame.voicing > 0 && gains.pulseGain === 0) || (frame.aspiration > 0 && gains.noiseGain === 0))
          gains = cascade.gains(frame);
        cascade.render(frame, gains, out, swell);
        parallel.addTo(out, frame, swell);
        finished.set(out, at);
      }
    };
    return limited(hopByHop(nextHop), lengthSamples);
  };
  return streamed({ rateHz: RATE_HZ, channels: 1, lengthSamples }, open);
}
