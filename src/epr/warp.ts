import { TRACT_RESONANCES, WARP_ANCHORS } from "./dimensions.js";
import type { EprFilter } from "./frame.js";
import { FIXED_FROM_HZ, FIXED_FROM_RATIO } from "./morph-constants.js";

/**
 * Moves a frame's resonances, and stretches its differential shape, phase and noise with them, by reading its
 * envelopes at other frequencies: piecewise linear, with the resonances as anchors (Bonada et al. 2001, 3.2).
 */
export class AnchorWarp {
  private readonly ownHz = new Float32Array(WARP_ANCHORS);
  private readonly wantedHz = new Float32Array(WARP_ANCHORS);

  /** Both lists rise. */
  setAnchors(ownHz: ArrayLike<number>, wantedHz: ArrayLike<number>): void {
    this.ownHz.set(ownHz, 1);
    this.setWanted(wantedHz);
  }

  setTract(tract: EprFilter["tract"], wantedHz: ArrayLike<number>): void {
    for (let i = 0; i < TRACT_RESONANCES; i++) this.ownHz[i + 1] = tract[i].frequencyHz;
    this.setWanted(wantedHz);
  }

  private setWanted(wantedHz: ArrayLike<number>): void {
    for (let i = 0; i < TRACT_RESONANCES; i++) this.wantedHz[i + 1] = wantedHz[i];
    const top = TRACT_RESONANCES + 1;
    this.ownHz[top] = Math.max(FIXED_FROM_HZ, FIXED_FROM_RATIO * Math.max(this.ownHz[top - 1], this.wantedHz[top - 1]));
    this.wantedHz[top] = this.ownHz[top];
  }

  /** Where to read the frame for what should sound at `frequencyHz`. */
  readAtHz(frequencyHz: number): number {
    const { ownHz, wantedHz } = this;
    if (frequencyHz >= wantedHz[TRACT_RESONANCES + 1]) return frequencyHz;
    let i = 0;
    while (frequencyHz >= wantedHz[i + 1]) i++;
    return ownHz[i] + ((frequencyHz - wantedHz[i]) * (ownHz[i + 1] - ownHz[i])) / (wantedHz[i + 1] - wantedHz[i]);
  }
}
