import * as z from "zod";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { amplitudeToDb, dbToAmplitude } from "../dsp/scales.js";
import { InputError, quoted } from "../input/errors.js";
import { readJson } from "../input/json-file.js";
import { loudnessLufs } from "./loudness.js";

/** Mono, at 44.1 kHz. */
export interface Stimulus {
  readonly name: string;
  readonly samples: Float32Array;
}

export interface MatchedStimulus extends Stimulus {
  readonly gainDb: number;
  readonly lufs: number;
}

export const STIMULI_FILE = "stimuli.json";
const [FORMAT, VERSION] = ["cantilena-stimuli", 1];
const TARGET_LUFS = -23;
const PEAK_DB = -1;

/** Brings all to one loudness, as high as -23 LUFS if no peak forbids it, and to one length, which would tell them apart. */
export function matched(stimuli: readonly Stimulus[]): MatchedStimulus[] {
  const twice = stimuli.find(({ name }, i) => stimuli.slice(0, i).some((other) => other.name === name));
  if (twice) throw new InputError(`Two conditions are called ${quoted(twice.name)}. Give each a name of its own.`);
  const measured = stimuli.map(({ name, samples }) => {
    const lufs = loudnessLufs(samples, RATE_HZ);
    if (lufs === -Infinity) throw new InputError(`${quoted(name)} is silent, so its loudness cannot be matched.`);
    return { lufs, peakDb: amplitudeToDb(samples.reduce((max, sample) => Math.max(max, Math.abs(sample)), 0)) };
  });
  const lufs = Math.min(TARGET_LUFS, ...measured.map((one) => one.lufs + PEAK_DB - one.peakDb));
  const length = Math.max(...stimuli.map(({ samples }) => samples.length));
  return stimuli.map(({ name, samples: own }, i) => {
    const gainDb = lufs - measured[i].lufs;
    const [samples, gain] = [new Float32Array(length), dbToAmplitude(gainDb)];
    samples.set(own.map((sample) => gain * sample));
    return { name, samples, gainDb, lufs };
  });
}

const schema = z.object({
  conditions: z
    .array(
      z.object({ name: z.string(), file: z.string().regex(/^[^/\\:]+\.wav$/, "expected a WAV file in this folder") }),
    )
    .min(2),
});

export type StimulusList = z.infer<typeof schema>;

export function readStimulusList(bytes: Uint8Array, fileName: string): StimulusList {
  return readJson(bytes, fileName, { format: FORMAT, version: VERSION, title: "a list of stimuli", schema });
}

export function stimulusListToJson(list: StimulusList): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...list }, undefined, 2)}\n`;
}
