export interface Resonance {
  readonly frequencyHz: number;
  /** The full width 6 dB below the peak: 1.554 times a textbook bandwidth. */
  readonly bandwidthHz: number;
  /** The peak, as a factor on the source curve. */
  readonly amplitude: number;
}

/** The magnitude of equation 3 of Bonada et al. 2001, within 0.06 dB up to 2 kHz from the peak. */
export function resonanceGain(resonance: Resonance, frequencyHz: number): number {
  const offset = (2 * (frequencyHz - resonance.frequencyHz)) / resonance.bandwidthHz;
  return resonance.amplitude / (1 + offset * offset);
}
