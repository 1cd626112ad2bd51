import FFT from "fft.js";

/**
 * The transform of real signals, through a complex one of half the size.
 * A spectrum holds the real and imaginary parts of bins 0 to `size / 2` in turn: `size + 2` numbers.
 */
export class RealFft {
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
    this.checkSizes(signal, spectrum);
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

  /** Undoes `forward`, scale included. */
  inverse(spectrum: Float64Array, signal: Float64Array): void {
    const { size, packed, cosines, sines } = this;
    this.checkSizes(signal, spectrum);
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

  // fft.js answers arrays of the wrong size with NaN.
  private checkSizes(signal: Float64Array, spectrum: Float64Array): void {
    if (signal.length === this.size && spectrum.length === this.size + 2) return;
    throw new RangeError(`An FFT of ${this.size} was given ${signal.length} samples and ${spectrum.length} values.`);
  }
}

const bySize = new Map<number, RealFft>();

/** A shared transform of `size` samples, a power of two from 8 up. */
export function realFft(size: number): RealFft {
  const fft = bySize.get(size) ?? new RealFft(size);
  bySize.set(size, fft);
  return fft;
}
