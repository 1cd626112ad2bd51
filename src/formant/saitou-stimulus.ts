// The stimulus of Saitou et al. 2005: the vowel /a/ with a fixed spectrum, so that only F0 differs.

import { hopByHop, limited } from "../audio/limiter.js";
import { type Reader, type Sound, streamed } from "../audio/sound.js";
import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { clamp } from "../dsp/numbers.js";
import { dbToAmplitude } from "../dsp/scales.js";
import { Resonator } from "./resonator.js";

/** Near the paper's 20 kHz, and half of ours. */
export const STIMULUS_RATE_HZ = 22050;
const FORMANTS_HZ = [800, 1200, 2500, 3500, 4500, 5500];
const BANDWIDTH_SHARE = 0.1;
/** Rosenberg's preferred shares of a period in which the glottis opens and closes. */
const [OPENING, CLOSING] = [0.4, 0.16];
/** The flow's slope is taken over this many instants in each sample, since its corner would alias. */
const OVERSAMPLING = 4;
const GAIN_DB = -38;
const FADE_SEC = 0.015;

function rosenbergFlow(share: number): number {
  if (share < OPENING) return (1 - Math.cos((Math.PI * share) / OPENING)) / 2;
  return share < OPENING + CLOSING ? Math.cos((Math.PI * (share - OPENING)) / (2 * CLOSING)) : 0;
}

/** Pulses fall at t(n+1) = t(n) + 1 / f(t(n)). They sound while `sounds` holds. */
export function saitouStimulus(
  f0HzAt: (sec: number) => number,
  sounds: (sec: number) => boolean,
  lengthSec: number,
): Sound {
  const lengthSamples = Math.round(lengthSec * STIMULUS_RATE_HZ);
  const open = (): Reader => {
    const formants = FORMANTS_HZ.map((hz) => new Resonator(STIMULUS_RATE_HZ).tune(hz, BANDWIDTH_SHARE * hz));
    const hop = new Float64Array(HOP_SAMPLES);
    let [position, pulseSec, periodSec, lastFlow, gate] = [0, 0, 1 / f0HzAt(0), 0, 0];
    const nextHop = (finished: Float32Array): undefined => {
      for (let i = 0; i < HOP_SAMPLES; i++, position++) {
        let flow = 0;
        for (let part = 0; part < OVERSAMPLING; part++) {
          const sec = (position + part / OVERSAMPLING) / STIMULUS_RATE_HZ;
          if (sec >= pulseSec + periodSec)
            [pulseSec, periodSec] = [pulseSec + periodSec, 1 / f0HzAt(pulseSec + periodSec)];
          flow += rosenbergFlow((sec - pulseSec) / periodSec) / OVERSAMPLING;
        }
        gate = clamp(gate + (sounds(position / STIMULUS_RATE_HZ) ? 1 : -1) / (FADE_SEC * STIMULUS_RATE_HZ), 0, 1);
        // The slope is what the lips radiate. It is taken per period, so that high notes are not louder for it.
        hop[i] = gate * dbToAmplitude(GAIN_DB) * (flow - lastFlow) * periodSec * STIMULUS_RATE_HZ;
        lastFlow = flow;
      }
      for (const formant of formants) formant.resonate(hop);
      finished.set(hop);
    };
    return limited(hopByHop(nextHop), lengthSamples);
  };
  return streamed({ rateHz: STIMULUS_RATE_HZ, channels: 1, lengthSamples }, open);
}
