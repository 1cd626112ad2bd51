// AssemblyScript, which tools/write-kernels.ts compiles. src/dsp/simd.ts has the types that callers see.
export { foldPeriods, laggedProducts, MAX_SAMPLES, SAMPLES, SINC } from "./analysis";
export { forward, inverse, MAX_FFT_SAMPLES, SIGNAL, SPECTRUM } from "./fft";
export { EQUATIONS, MAX_FIT_POINTS, normalEquations, PARAMETERS, POINTS } from "./formant-fit";
export { decodeFrame, NOISE_BANDS_HZ, NOISE_SLOPES, NOISE_STEPS_DB, STORED } from "./frame";
export { BAND_OF_BIN, GLIDE_LOBES, GRAIN, LOBES, NOISE_WINDOW, noise, REWINDOW, sinusoids } from "./grain";
export {
  AMPLITUDES,
  amplify,
  blendHarmonics,
  blendNoise,
  CHANGE_FLOATS,
  CHANGE_SLOTS,
  CHANGES,
  follow,
  NOISE_DB,
  OWN_HZ,
  shiftTimbre,
  tilt,
  WANTED_AMPLITUDES,
  WANTED_HZ,
} from "./morph";
export { overlap, toShorts } from "./samples";
