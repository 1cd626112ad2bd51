/** An hour of frames at the highest cost still fits in 32 bits. */
const STEPS = 1024;

/** The sum of a cost over the frames before each one. A long recording has hundreds of these, so they are kept small. */
export class RunningTotals {
  private readonly after: Int32Array;

  /** It takes over the memory of `costs`. */
  constructor(costs: Float32Array) {
    this.after = new Int32Array(costs.buffer, costs.byteOffset, costs.length);
    for (let t = 0, total = 0; t < costs.length; t++) {
      total += costs[t];
      this.after[t] = Math.round(STEPS * total);
    }
  }

  before(frame: number): number {
    return frame === 0 ? 0 : this.after[frame - 1] / STEPS;
  }

  between(start: number, end: number): number {
    return this.before(end) - this.before(start);
  }
}
