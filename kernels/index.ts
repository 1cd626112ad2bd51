// AssemblyScript, which tools/build/kernels.ts compiles. src/dsp/kernel-signatures.ts has the types that callers see.
export { foldPeriods, laggedProducts, SAMPLES, SINC } from "./analysis";
export { HOP_PEAKS, HOPS, playBatch, prepareBatches } from "./batch";
export { forward, inverse, SIGNAL, SPECTRUM } from "./fft";
export { EQUATIONS, normalEquations, PARAMETERS, POINTS } from "./formant-fit";
export { NOISE_STEPS_DB } from "./frame";
export { GLIDE_LOBES, GRAIN, LOBES, REWINDOW, sinusoids } from "./grain";
export { BATCH } from "./record";
export { POLYPHASE, polyphase } from "./resample";
export { toShorts } from "./samples";
export { AMPLITUDES } from "./state";
