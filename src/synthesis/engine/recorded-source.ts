import { GRAIN_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import type { Random } from "../../dsp/random.js";
import { dbToAmplitude } from "../../dsp/scales.js";
import { hannWindow } from "../../dsp/windows.js";
import { BRIGHTNESS_DB, type VoiceQuality } from "../../epr/voice-quality.js";
import { SHELF_HZ } from "./engine-constants.js";
import type { SourceFrame } from "./frame-plan.js";

const WINDOW = hannWindow(GRAIN_SAMPLES);
const SAMPLES = new Float64Array(GRAIN_SAMPLES);
const SHELF_STEP = 1 - Math.exp((-2 * Math.PI * SHELF_HZ) / RATE_HZ);

/** A shelf follows what brightness does to the vowels, at half the strength: a hiss is all treble. */
function trebleGain({ brightness }: VoiceQuality): number {
  return dbToAmplitude((BRIGHTNESS_DB * brightness) / 2);
}

function shelve(samples: Float64Array, gain: number): void {
  let bass = samples[0];
  for (let i = 0; i < samples.length; i++) {
    bass += SHELF_STEP * (samples[i] - bass);
    samples[i] = bass + gain * (samples[i] - bass);
  }
}

interface Played {
  readonly source: SourceFrame;
  readonly sign: number;
  /** The sign included. */
  readonly gain: number;
}

/** The unvoiced excitation: the recording itself. Grains that follow on add up to it exactly. */
export class RecordedSource {
  private played: readonly Played[] = [];

  constructor(private readonly random: Random) {}

  /** A span heard again and again would buzz at the rate of its repeats, unless its sign is left to chance. */
  private signFor({ take, frame, backwards }: SourceFrame): number {
    const before = this.played.find(({ source }) => source.take === take && Math.abs(source.frame - frame) <= 2);
    if (!before) return 1;
    const followsOn = before.source.backwards === backwards && frame - before.source.frame === (backwards ? -1 : 1);
    return followsOn ? before.sign : this.random() < 0.5 ? 1 : -1;
  }

  advance(sources: readonly SourceFrame[], gain: number): void {
    const played: Played[] = [];
    let total = 0;
    for (let i = 0; i < sources.length; i++) total += sources[i].weight;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      if (!source.take.isRecorded(source.frame)) continue;
      const sign = this.signFor(source);
      // Two recordings are unrelated, so they cross at equal power.
      played.push({ source, sign, gain: sign * gain * Math.sqrt(source.weight * total) });
    }
    this.played = played;
  }

  mixInto(grain: Float32Array, quality: VoiceQuality): void {
    for (const { source, gain } of this.played) {
      source.take.readGrain(source.frame, SAMPLES);
      if (source.backwards) SAMPLES.reverse();
      if (quality.brightness !== 0) shelve(SAMPLES, trebleGain(quality));
      for (let i = 0; i < GRAIN_SAMPLES; i++) grain[i] += gain * SAMPLES[i] * WINDOW[i];
    }
  }
}
