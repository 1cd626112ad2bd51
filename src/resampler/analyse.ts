// Kept apart, since a call that finds its recording in the cache needs none of this.
import { decompose } from "../analysis/decompose.js";
import { residualExcitation } from "../analysis/excitation.js";
import { modelTake } from "../analysis/model-take.js";
import { readAudio, withoutOffset } from "../audio/read-audio.js";
import { resample } from "../audio/resample.js";
import { encodeTake } from "../bank/take-codec.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { peakOf } from "../dsp/numbers.js";
import { encodeAnalysed } from "./analysed.js";

export async function analyseRecording(bytes: Uint8Array, fileName: string): Promise<Uint8Array> {
  const audio = await readAudio(bytes, fileName);
  const samples = withoutOffset(resample(audio, RATE_HZ));
  const parts = decompose(samples, audio.rateHz);
  const facts = { residual: residualExcitation(parts), peak: peakOf(samples), lengthSec: samples.length / RATE_HZ };
  return encodeAnalysed(facts, encodeTake(modelTake(parts)));
}
