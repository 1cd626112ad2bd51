import { GRAIN_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import type { Random } from "../../dsp/random.js";
import { dbToAmplitude } from "../../dsp/scales.js";
import { hannWindow } from "../../dsp/windows.js";
import type { Take } from "../../epr/take.js";
import type { TimbreShift } from "../../epr/timbre.js";
import { BRIGHTNESS_DB } from "../../epr/voice-quality.js";

/** One frame of a take. */
export interface SourceFrame {
  readonly take: Take;
  readonly frame: number;
  /** Recorded sound is played in reverse, as when a hiss is lengthened by going back over it. */
  readonly backwards: boolean;
  /** Its part in the blend. What the sources of a frame leave of 1 is silence. */
  readonly weight: number;
  /** The change of timbre to give its voiced part. */
  readonly timbreShift?: TimbreShift;
}

const WINDOW = hannWindow(GRAIN_SAMPLES);

const SHELF_STEP = 1 - Math.exp((-2 * Math.PI * 2000) / RATE_HZ);

/** A shelf that follows what brightness does to the vowels, at half the strength: a hiss is all treble. */
function tilt(samples: Float64Array, brightness: number): void {
  const trebleGain = dbToAmplitude((BRIGHTNESS_DB * brightness) / 2);
  let bass = samples[0];
  for (let i = 0; i < samples.length; i++) {
    bass += SHELF_STEP * (samples[i] - bass);
    samples[i] = bass + trebleGain * (samples[i] - bass);
  }
}

/** The unvoiced excitation: the recording itself. Grains that follow on add up to it exactly. */
export class RecordedSource {
  private readonly samples = new Float64Array(GRAIN_SAMPLES);
  private last: readonly { readonly source: SourceFrame; readonly sign: number }[] = [];

  constructor(private readonly random: Random) {}

  /** A span heard again and again would buzz at the rate of its repeats, unless its sign is left to chance. */
  private signFor({ take, frame, backwards }: SourceFrame): number {
    const before = this.last.find(({ source }) => source.take === take && Math.abs(source.frame - frame) <= 2);
    if (!before) return 1;
    const followsOn = before.source.backwards === backwards && frame - before.source.frame === (backwards ? -1 : 1);
    return followsOn ? before.sign : this.random() < 0.5 ? 1 : -1;
  }

  mixInto(grain: Float32Array, sources: readonly SourceFrame[], gain: number, brightness: number): void {
    const { samples } = this;
    const recorded = [];
    let total = 0;
    for (const source of sources) {
      total += source.weight;
      if (source.take.isRecorded(source.frame)) recorded.push({ source, sign: this.signFor(source) });
    }
    this.last = recorded;
    for (const { source, sign } of recorded) {
      const { take, frame, backwards, weight } = source;
      take.readGrain(frame, samples);
      if (backwards) samples.reverse();
      if (brightness !== 0) tilt(samples, brightness);
      // Two recordings are unrelated, so they cross at equal power.
      const share = sign * gain * Math.sqrt(weight * total);
      for (let i = 0; i < GRAIN_SAMPLES; i++) grain[i] += share * samples[i] * WINDOW[i];
    }
  }
}
