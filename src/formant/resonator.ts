/**
 * Klatt 1980: y[n] = A x[n] + B y[n-1] + C y[n-2], with C = -exp(-2π BW / fs), B = 2 exp(-π BW / fs) cos(2π F / fs)
 * and A = 1 - B - C, so that the gain at 0 Hz is 1. BW is the width 3 dB under the peak.
 */
export class Resonator {
  private a = 1;
  private b = 0;
  private c = 0;
  private first = 0;
  private second = 0;

  constructor(private readonly rateHz: number) {}

  tune(frequencyHz: number, bandwidthHz: number): this {
    const radius = Math.exp((-Math.PI * bandwidthHz) / this.rateHz);
    this.c = -radius * radius;
    this.b = 2 * radius * Math.cos((2 * Math.PI * frequencyHz) / this.rateHz);
    this.a = 1 - this.b - this.c;
    return this;
  }

  /** Filters in place. The tiny constant keeps a decay from reaching denormal numbers, which are slow. */
  resonate(samples: Float64Array): void {
    const { a, b, c } = this;
    let { first, second } = this;
    for (let i = 0; i < samples.length; i++) {
      const value = a * samples[i] + b * first + c * second + 1e-30;
      second = first;
      first = value;
      samples[i] = value;
    }
    [this.first, this.second] = [first, second];
  }

  /** The exact inverse: a zero in place of the pole. */
  antiresonate(samples: Float64Array): void {
    const { a, b, c } = this;
    for (let i = 0; i < samples.length; i++) {
      const value = samples[i];
      samples[i] = (value - b * this.first - c * this.second) / a;
      this.second = this.first;
      this.first = value;
    }
  }

  /** The square of its gain at the frequency whose angle per sample has this cosine. */
  powerAt(cosine: number): number {
    const { a, b, c } = this;
    return (a * a) / (1 + b * b + c * c - 2 * b * (1 - c) * cosine - 2 * c * (2 * cosine * cosine - 1));
  }
}
