// Copy synthesis: a recording's own formants and levels through the formant engine.

import { bandDensities } from "../analysis/noise-levels.js";
import type { Sound } from "../audio/sound.js";
import { HOP_SAMPLES, HOP_SEC } from "../dsp/frame-grid.js";
import { clamp, mean, range, valueAt } from "../dsp/numbers.js";
import { dbToAmplitude, pitchToHz } from "../dsp/scales.js";
import { EPR_WIDTH_PER_BANDWIDTH } from "../epr/dimensions.js";
import { NOISE_BANDS_HZ } from "../epr/residual.js";
import type { Take } from "../epr/take.js";
import { type KlattFrame, klattSound } from "./klatt.js";
import { UPPER_FORMANTS } from "./sing.js";
import { tractOf } from "./targets.js";
import { Trajectory } from "./tracks.js";

const HISS_HZ = [4900, 7500];

/** `pitch` has a MIDI note number for each frame of the take, whose recording is `samples`. */
export function copyByFormants(take: Take, samples: Float32Array, pitch: ArrayLike<number>): Sound {
  const track = new Trajectory();
  const neutral = tractOf("@");
  let [hz, widthsHz] = [
    [...neutral.slice(0, 3), ...UPPER_FORMANTS.hz],
    [...neutral.slice(3, 6), ...UPPER_FORMANTS.bandwidthsHz],
  ];
  for (const t of range(0, take.frameCount)) {
    const frame = take.voicedFrame(t);
    if (frame) {
      hz = frame.tract.map(({ frequencyHz }) => frequencyHz);
      widthsHz = frame.tract.map(({ bandwidthHz }) => clamp(bandwidthHz / EPR_WIDTH_PER_BANDWIDTH, 60, 500));
    }
    const densities = frame ? undefined : bandDensities(samples, t);
    const noiseAt = (centreHz: number): number =>
      Math.sqrt(densities?.[NOISE_BANDS_HZ.findIndex((band) => band >= centreHz)] ?? 0);
    const around = samples.subarray(Math.max(0, (t - 0.5) * HOP_SAMPLES), (t + 0.5) * HOP_SAMPLES);
    const noise = frame ? 0 : Math.sqrt(mean(around.map((sample) => sample * sample)) || 0);
    track.add(t * HOP_SEC, [
      frame ? dbToAmplitude(frame.levelDb) : 0,
      noise,
      ...hz,
      ...widthsHz,
      ...[...hz.slice(1), ...HISS_HZ].map(noiseAt),
      0,
    ]);
  }
  const frameAt = (sec: number): KlattFrame => {
    const [voicing, frication, ...rest] = track.at(sec);
    const [formantsHz, bandwidthsHz, parallel] = [rest.slice(0, 5), rest.slice(5, 10), rest.slice(10)];
    const f0Hz = pitchToHz(valueAt(pitch, sec / HOP_SEC));
    return {
      f0Hz,
      formantsHz,
      bandwidthsHz,
      parallel,
      voicing,
      frication,
      aspiration: voicing / 50,
      nasality: 0,
      softness: 0.3,
      roughness: 0,
    };
  };
  return klattSound(frameAt, { lengthSamples: samples.length, scale: 1.1, seed: 0 });
}
