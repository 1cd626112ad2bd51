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
  private frequencyHz = Number.NaN;
  private bandwidthHz = Number.NaN;

  constructor(private readonly rateHz: number) {}

  tune(frequencyHz: number, bandwidthHz: number): this {
    if (frequencyHz === this.frequencyHz && bandwidthHz === this.bandwidthHz) return this;
    this.frequencyHz = frequencyHz;
    this.bandwidthHz = bandwidthHz;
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
      const value = a * samples[i] + 1e-30 + c * second + b * first;
      second = first;
      first = value;
      samples[i] = value;
    }
    this.first = first;
    this.second = second;
  }

  /** Each waits for its own last output, so three in one loop take little longer than one. */
  private static resonateThree(x: Resonator, y: Resonator, z: Resonator, samples: Float64Array): void {
    const { a: xa, b: xb, c: xc } = x;
    const { a: ya, b: yb, c: yc } = y;
    const { a: za, b: zb, c: zc } = z;
    let { first: x1, second: x2 } = x;
    let { first: y1, second: y2 } = y;
    let { first: z1, second: z2 } = z;
    for (let i = 0; i < samples.length; i++) {
      const x0 = xa * samples[i] + 1e-30 + xc * x2 + xb * x1;
      const y0 = ya * x0 + yc * y2 + yb * y1;
      const z0 = za * y0 + zc * z2 + zb * z1;
      samples[i] = z0;
      x2 = x1;
      x1 = x0;
      y2 = y1;
      y1 = y0;
      z2 = z1;
      z1 = z0;
    }
    x.first = x1;
    x.second = x2;
    y.first = y1;
    y.second = y2;
    z.first = z1;
    z.second = z2;
  }

  /** Filters in place through one after another. */
  static cascade(resonators: readonly Resonator[], samples: Float64Array): void {
    let i = 0;
    for (; i + 3 <= resonators.length; i += 3)
      Resonator.resonateThree(resonators[i], resonators[i + 1], resonators[i + 2], samples);
    for (; i < resonators.length; i++) resonators[i].resonate(samples);
  }

  /** It has rung out to under -200 dB. */
  get isStill(): boolean {
    return Math.abs(this.first) + Math.abs(this.second) < 1e-10;
  }

  /** The exact inverse: a zero in place of the pole. */
  antiresonate(samples: Float64Array): void {
    const { b, c } = this;
    const scale = 1 / this.a;
    let { first, second } = this;
    for (let i = 0; i < samples.length; i++) {
      const value = samples[i];
      samples[i] = (value - b * first - c * second) * scale;
      second = first;
      first = value;
    }
    this.first = first;
    this.second = second;
  }

  /** The square of its gain at the frequency whose angle per sample has this cosine. */
  powerAt(cosine: number): number {
    const { a, b, c } = this;
    return (a * a) / (1 + b * b + c * c - 2 * b * (1 - c) * cosine - 2 * c * (2 * cosine * cosine - 1));
  }
}
