// AssemblyScript, which tools/build/kernels.ts compiles. src/dsp/kernel-signatures.ts has the types that callers see.
import { prepareBands } from "./bands";
import { prepareWindow } from "./window";

export { foldPeriods, foldRoughly, laggedProducts, SAMPLES, SINC } from "./analysis";
export { HOP_PEAKS, HOPS, playBatch } from "./batch";
export { fitFrame } from "./epr-fit";
export { forward, inverse, SIGNAL, SPECTRUM } from "./fft";
export { EQUATIONS, normalEquations, PARAMETERS, POINTS } from "./formant-fit";
export { GLIDE_LOBES, GRAIN, LOBES, REWINDOW, sinusoids } from "./grain";
export { BATCH } from "./record";
export { POLYPHASE, polyphase } from "./resample";
export { hopPeaks, toShorts } from "./samples";
export { bandPowers, toPolar } from "./spectra";
export { AMPLITUDES } from "./state";

/** Fills the tables that the kernels make for themselves. */
export function prepare(): void {
  prepareBands();
  prepareWindow();
}
