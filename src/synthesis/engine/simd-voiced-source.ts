// The voiced part of each grain, made by the kernels straight from stored frames.

import { decodeOutline } from "../../bank/frame-codec.js";
import { MAX_FRAME_BYTES } from "../../bank/frame-layout.js";
import { NOISE_STEPS_DB } from "../../bank/noise-codec.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { MAX_SUNG_HARMONICS } from "../../dsp/kernel-sizes.js";
import { wrapTurns } from "../../dsp/scales.js";
import { type Simd, withSimd } from "../../dsp/simd.js";
import { PARKED_FLOATS, SIMD_BANK, type SimdBank } from "../../dsp/sinusoid-bank.js";
import { addBreath } from "../../epr/breath.js";
import { NOISE_BANDS, SLOPE_PER_HZ, WARP_ANCHORS } from "../../epr/dimensions.js";
import {
  clearUnderFundamental,
  harmonicsAt,
  type MorphTarget,
  normalisingGain,
  type Outlined,
  placeAnchors,
  tiltNoise,
  tiltOf,
} from "../../epr/morph.js";
import { BAND_GROWTH, BAND_OF_BIN, CORNER_HZ, NOISE_BANDS_HZ } from "../../epr/residual.js";
import { NO_SHIFT, sumTerms, TIMBRE_SIZE } from "../../epr/timbre.js";
import { formantRatio } from "../../epr/voice-quality.js";
import { AnchorWarp } from "../../epr/warp.js";
import type { Fundamental } from "./fundamental.js";
import { NOISE_WINDOW, type NoisePiece } from "./noise-source.js";
import { ONSET_RATIO, phaseLimits } from "./phase-follower.js";
import type { SourceFrame } from "./recorded-source.js";
import type { VoicedSource } from "./voiced-source.js";

interface StoredSource extends Outlined {
  readonly bytes: Uint8Array;
}

/** The kernels' memory, which all engines on a thread take turns at. */
class Workspace {
  readonly run: Simd["run"];
  readonly bank = SIMD_BANK() as SimdBank;
  readonly stored: Uint8Array;
  readonly amplitudes: Float32Array;
  readonly noiseDb: Float32Array;
  readonly signal: Float32Array;
  readonly hop = this.bank.grain.subarray(0, HOP_SAMPLES);
  readonly noiseSetup: number;
  readonly warp: AnchorWarp;
  readonly timbreShiftDb: Float32Array;

  constructor({ run, floats, bytes, fftSetup }: Simd) {
    floats("NOISE_STEPS_DB", NOISE_STEPS_DB.length).set(NOISE_STEPS_DB);
    floats("NOISE_BANDS_HZ", NOISE_BANDS).set(NOISE_BANDS_HZ);
    floats("NOISE_SLOPES", NOISE_BANDS).set(NOISE_BANDS_HZ.map((hz) => Math.expm1(SLOPE_PER_HZ * hz)));
    floats("NOISE_WINDOW", GRAIN_SAMPLES).set(NOISE_WINDOW);
    floats("BAND_OF_BIN", BAND_OF_BIN.length).set(BAND_OF_BIN);
    this.run = run;
    this.stored = bytes("STORED", MAX_FRAME_BYTES);
    this.amplitudes = floats("WANTED_AMPLITUDES", MAX_SUNG_HARMONICS);
    this.noiseDb = floats("NOISE_DB", NOISE_BANDS);
    this.signal = floats("SIGNAL", GRAIN_SAMPLES);
    this.noiseSetup = fftSetup(GRAIN_SAMPLES);
    this.warp = new AnchorWarp(floats("OWN_HZ", WARP_ANCHORS), floats("WANTED_HZ", WARP_ANCHORS));
    this.timbreShiftDb = floats("TIMBRE_SHIFT", TIMBRE_SIZE);
  }
}

const WORKSPACE = withSimd((kernels) => new Workspace(kernels));

class SimdVoicedSource implements VoicedSource<StoredSource> {
  readonly grain: Float32Array;
  private readonly anchorsHz: number[] = [];
  /** Its state while something else has the bank. */
  private readonly parked = new Float32Array(PARKED_FLOATS);
  private count = 0;
  private lastCount = 0;

  constructor(private readonly space: Workspace) {
    this.grain = space.bank.grain;
  }

  frameOf({ take, frame, timbreShift = NO_SHIFT }: SourceFrame): StoredSource | undefined {
    const bytes = take.storedFrame?.(frame);
    return bytes && { bytes, frame: decodeOutline(bytes), timbreShift };
  }

  private mixIn({ bytes, frame, timbreShift }: StoredSource, share: number, { f0Hz, quality }: MorphTarget): void {
    const { count, space } = this;
    const ratio = formantRatio(quality);
    space.stored.set(bytes);
    space.warp.setTract(frame.tract, this.anchorsHz);
    space.run.decodeFrame();
    space.run.blendHarmonics(count, f0Hz / ratio, share);
    if (timbreShift.terms.length > 0) {
      sumTerms(timbreShift, space.timbreShiftDb);
      space.run.shiftTimbre(count, share);
    }
    space.run.blendNoise(ratio, CORNER_HZ, BAND_GROWTH, share);
  }

  morph(first: StoredSource, second: StoredSource, share: number, target: MorphTarget): void {
    const { run, amplitudes, noiseDb } = this.space;
    this.count = harmonicsAt(target.f0Hz);
    placeAnchors(first, second, share, target, this.anchorsHz);
    this.mixIn(first, 1, target);
    if (share > 0) {
      placeAnchors(second, first, 1 - share, target, this.anchorsHz);
      this.mixIn(second, share, target);
    }
    const power = run.tilt(this.count, target.f0Hz, tiltOf(target));
    run.amplify(this.count, normalisingGain(first.frame, second.frame, share, target.f0Hz, power));
    clearUnderFundamental(noiseDb, target.f0Hz);
    tiltNoise(noiseDb, target.quality);
    addBreath(amplitudes, this.count, noiseDb, target.f0Hz, target.quality);
  }

  harmonics(f0Hz: number, gain: number, fundamental: Fundamental, asRecorded: boolean): void {
    const { run, bank } = this.space;
    const { turnsPerHarmonic, maxTurns } = phaseLimits(f0Hz, asRecorded);
    bank.lendTo(this.parked);
    run.follow(this.count, this.lastCount, gain, turnsPerHarmonic, maxTurns, ONSET_RATIO);
    bank.makeGrain(this.count, fundamental.f0Hz, fundamental.runningTurns, fundamental.glideHzPerSec);
    this.lastCount = this.count;
  }

  addNoise({ samples, pulsing, scale }: NoisePiece, { f0Hz, runningTurns }: Fundamental): void {
    const { run, signal, noiseSetup } = this.space;
    signal.set(samples);
    run.noise(noiseSetup, wrapTurns(runningTurns), f0Hz / RATE_HZ, pulsing, scale);
  }

  rest(): void {
    this.lastCount = 0;
    this.grain.fill(0);
  }

  overlapInto(hop: Float32Array): number {
    const { run, bank } = this.space;
    bank.lendTo(this.parked);
    const peak = run.overlap();
    hop.set(this.space.hop);
    return peak;
  }
}

/** Undefined where the kernels cannot run. */
export function simdVoicedSource(): VoicedSource<StoredSource> | undefined {
  const space = WORKSPACE();
  return space && new SimdVoicedSource(space);
}
