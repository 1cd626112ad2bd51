import type { Decomposition } from "../analysis/decompose.js";
import { BAND_WIDTH_BINS, bandDensities } from "../analysis/noise-levels.js";
import type { Transient } from "../analysis/transients.js";
import { floatPool } from "../dsp/float-pool.js";
import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { clamp, quantile, type Run, sumOfSamples } from "../dsp/numbers.js";
import { powerToDb } from "../dsp/scales.js";
import { NOISE_BANDS_HZ } from "../epr/residual.js";

/** Wide enough that the harmonics of a middle voice do not show, and narrow enough that formants do. */
const BAND_TOPS_HZ = [400, 700, 1000, 1350, 1750, 2200, 2750, 3400, 4200, 5500, 7500, 11000, Infinity];
const BAND_OF_NOISE_BAND = Array.from(NOISE_BANDS_HZ, (hz) => BAND_TOPS_HZ.findIndex((topHz) => hz < topHz));
const RANGE_DB = 60;

/** What the search for phoneme boundaries sees of a take. Frames outside it read as the nearest one inside. */
export class Features {
  readonly frameCount: number;
  readonly transients: readonly Transient[];
  /** The level of the take's loud frames. */
  readonly loudDb: number;
  private readonly spectraDb: readonly Float32Array[];
  private readonly levelsDb: readonly number[];

  constructor(
    samples: Float32Array,
    private readonly parts: Decomposition,
  ) {
    this.frameCount = parts.frames.length;
    this.transients = parts.transients;
    const [floats, densities] = [floatPool(), new Float32Array(NOISE_BANDS_HZ.length)];
    const powers = parts.frames.map((_, t) => {
      bandDensities(samples, t, densities);
      const bands = floats(BAND_TOPS_HZ.length);
      // The lowest noise band is rumble.
      for (let i = 1; i < densities.length; i++)
        bands[BAND_OF_NOISE_BAND[i]] += (densities[i] * BAND_WIDTH_BINS[i]) / HOP_SAMPLES;
      return bands;
    });
    this.levelsDb = powers.map((bands) => powerToDb(sumOfSamples(bands)));
    this.loudDb = quantile(this.levelsDb, 0.95);
    for (const bands of powers)
      for (let i = 0; i < bands.length; i++) bands[i] = Math.max(this.loudDb - RANGE_DB, powerToDb(bands[i]));
    this.spectraDb = powers;
  }

  private inside(t: number): number {
    return clamp(t, 0, this.frameCount - 1);
  }

  levelDb(t: number): number {
    return this.levelsDb[this.inside(t)];
  }

  /** The level of the strongest band above 1.35 kHz. */
  trebleDb(t: number): number {
    return Math.max(...this.spectraDb[this.inside(t)].subarray(4));
  }

  isVoiced(t: number): boolean {
    return !!this.parts.frames[t];
  }

  /** The mean spectrum of at least one frame. */
  spectrumDb({ start, end }: Run): Float32Array {
    const out = new Float32Array(BAND_TOPS_HZ.length);
    const count = Math.max(1, end - start);
    for (let t = start; t < start + count; t++) {
      const spectrum = this.spectraDb[this.inside(t)];
      for (let band = 0; band < out.length; band++) out[band] += spectrum[band] / count;
    }
    return out;
  }

  /** The mean spectrum of a frame and those within `reach` of it. */
  around(t: number, reach = 1): Float32Array {
    return this.spectrumDb({ start: t - reach, end: t + reach + 1 });
  }
}
