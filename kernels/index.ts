// AssemblyScript, which tools/build/kernels.ts compiles. src/dsp/kernel-signatures.ts has the types that callers see.
export { foldPeriods, laggedProducts, SAMPLES, SINC } from "./analysis";
export { forward, inverse, SIGNAL, SPECTRUM } from "./fft";
export { EQUATIONS, normalEquations, PARAMETERS, POINTS } from "./formant-fit";
export { decodeFrame, NOISE_BANDS_HZ, NOISE_SLOPES, NOISE_STEPS_DB, STORED } from "./frame";
export { BAND_OF_BIN, GLIDE_LOBES, GRAIN, LOBES, NOISE_WINDOW, noise, REWINDOW, sinusoids } from "./grain";
export {
  AMPLITUDES,
  amplify,
  blendHarmonics,
  blendNoise,
  follow,
  NOISE_DB,
  OWN_HZ,
  shiftTimbre,
  TIMBRE_SHIFT,
  tilt,
  WANTED_AMPLITUDES,
  WANTED_HZ,
} from "./morph";
export { POLYPHASE, polyphase } from "./resample";
export { overlap, toShorts } from "./samples";
