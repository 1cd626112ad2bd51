import FFT from "fft.js";
import { MAX_FFT_SAMPLES } from "./kernel-sizes.js";
import { type Simd, simd } from "./simd.js";

/** A spectrum holds the real and imaginary parts of bins 0 to `size / 2` in turn: `size + 2` numbers. */
export interface RealFft {
  forward(signal: Float64Array, spectrum: Float64Array): void;
  /** Undoes `forward`, scale included. */
  inverse(spectrum: Float64Array, signal: Float64Array): void;
}

// Either library would answer arrays of the wrong size with nonsense.
function checkSizes(size: number, signal: Float64Array, spectrum: Float64Array): void {
  if (signal.length === size && spectrum.length === size + 2) return;
  throw new RangeError(`An FFT of ${size} was given ${signal.length} samples and ${spectrum.length} values.`);
}

/** In double precision, through a complex transform of half the size. */
class PlainFft implements RealFft {
  private readonly half: FFT;
  private readonly packed: Float64Array;
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;

  constructor(readonly size: number) {
    this.half = new FFT(size / 2);
    this.packed = new Float64Array(size);
    this.cosines = Float64Array.from({ length: size / 2 + 1 }, (_, k) => Math.cos((2 * Math.PI * k) / size));
    this.sines = Float64Array.from({ length: size / 2 + 1 }, (_, k) => Math.sin((2 * Math.PI * k) / size));
  }

  forward(signal: Float64Array, spectrum: Float64Array): void {
    const { size, packed, cosines, sines } = this;
    checkSizes(size, signal, spectrum);
    this.half.transform(packed, signal);
    for (let k = 0; k <= size / 2; k++) {
      const here = (2 * k) & (size - 1);
      const mirror = (size - 2 * k) & (size - 1);
      const evenRe = packed[here] + packed[mirror];
      const evenIm = packed[here + 1] - packed[mirror + 1];
      const oddRe = packed[here + 1] + packed[mirror + 1];
      const oddIm = packed[mirror] - packed[here];
      spectrum[2 * k] = 0.5 * (evenRe + oddRe * cosines[k] + oddIm * sines[k]);
      spectrum[2 * k + 1] = 0.5 * (evenIm + oddIm * cosines[k] - oddRe * sines[k]);
    }
  }

  inverse(spectrum: Float64Array, signal: Float64Array): void {
    const { size, packed, cosines, sines } = this;
    checkSizes(size, signal, spectrum);
    for (let k = 0; k < size / 2; k++) {
      const mirror = size - 2 * k;
      const differenceRe = spectrum[2 * k] - spectrum[mirror];
      const differenceIm = spectrum[2 * k + 1] + spectrum[mirror + 1];
      const oddRe = differenceRe * cosines[k] - differenceIm * sines[k];
      const oddIm = differenceRe * sines[k] + differenceIm * cosines[k];
      packed[2 * k] = 0.5 * (spectrum[2 * k] + spectrum[mirror] - oddIm);
      packed[2 * k + 1] = 0.5 * (spectrum[2 * k + 1] - spectrum[mirror + 1] + oddRe);
    }
    this.half.inverseTransform(signal, packed);
  }
}

/** pffft, in single precision: within 130 dB of the largest value. */
function simdFft({ run, floats, fftSetup }: Simd, size: number): RealFft {
  const [setup, samples, bins] = [fftSetup(size), floats("SIGNAL", size), floats("SPECTRUM", size + 2)];
  return {
    forward(signal, spectrum) {
      checkSizes(size, signal, spectrum);
      samples.set(signal);
      run.forward(setup);
      spectrum.set(bins);
      spectrum[size] = bins[1];
      spectrum[1] = spectrum[size + 1] = 0;
    },
    inverse(spectrum, signal) {
      checkSizes(size, signal, spectrum);
      bins.set(spectrum);
      bins[1] = spectrum[size];
      run.inverse(setup);
      for (let i = 0, scale = 1 / size; i < size; i++) signal[i] = scale * samples[i];
    },
  };
}

export const MIN_SIMD_SAMPLES = 32;
/** By size, which is negative for the reference path. */
const bySize = new Map<number, RealFft>();

/** A shared transform of `size` samples, a power of two from 8 up. */
export function realFft(size: number): RealFft {
  const kernels = simd();
  const key = kernels ? size : -size;
  const known = bySize.get(key);
  if (known) return known;
  const fits = kernels && size >= MIN_SIMD_SAMPLES && size <= MAX_FFT_SAMPLES;
  const fft = fits ? simdFft(kernels, size) : new PlainFft(size);
  bySize.set(key, fft);
  return fft;
}
