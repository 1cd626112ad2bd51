// Writes grains down for the kernels, as batch-layout.ts describes.
import { wrapTurns } from "../../dsp/scales.js";
import { BREATHINESS_DB, turbulenceShare } from "../../epr/breath.js";
import { TRACT_RESONANCES } from "../../epr/dimensions.js";
import { harmonicsAt, tiltOf } from "../../epr/morph.js";
import { NO_SHIFT } from "../../epr/timbre.js";
import { BRIGHTNESS_DB, firstFormantRatio, formantRatio } from "../../epr/voice-quality.js";
import * as layout from "./batch-layout.js";
import type { SourceFrame } from "./frame-plan.js";
import type { GrainRecipe } from "./grain-recipe.js";
import { phaseLimits } from "./phase-follower.js";
import { trebleGain } from "./recorded-source.js";

/** The memory of one batch, seen in three ways. */
export class Batch {
  readonly bytes: Uint8Array;
  readonly integers: Int32Array;
  readonly floats: Float32Array;

  constructor(buffer: ArrayBufferLike, byteOffset: number) {
    this.bytes = new Uint8Array(buffer, byteOffset, layout.BATCH_BYTES);
    this.integers = new Int32Array(buffer, byteOffset, layout.BATCH_BYTES / 4);
    this.floats = new Float32Array(buffer, byteOffset, layout.BATCH_BYTES / 4);
  }
}

/** More than any one frame takes. */
const FRAME_ROOM = { words: 128, dataBytes: 8192 };

/** The batches of one sound, in order. */
export class BatchWriter {
  private readonly addresses = new Map<ArrayBufferView, number>();
  private word = 0;
  private dataEnd = 0;
  private written = 0;

  constructor(
    private readonly recipe: GrainRecipe,
    private readonly frameCount: number,
  ) {}

  get isFinished(): boolean {
    return this.written === this.frameCount;
  }

  writeNext(batch: Batch): void {
    const first = this.written;
    this.addresses.clear();
    this.word = layout.HEAD_WORDS;
    this.dataEnd = layout.DATA_ADDRESS;
    const end = Math.min(this.frameCount, first + layout.BATCH_FRAMES);
    for (; this.written < end && this.hasRoom(); this.written++) {
      this.recipe.advance();
      this.writeFrame(batch);
    }
    batch.integers[layout.FRAME_COUNT] = this.written - first;
    batch.integers[layout.IS_FIRST] = Number(first === 0);
    batch.integers[layout.USED_BYTES] = this.dataEnd;
  }

  private hasRoom(): boolean {
    return (
      4 * (this.word + FRAME_ROOM.words) <= layout.DATA_ADDRESS &&
      this.dataEnd + FRAME_ROOM.dataBytes <= layout.BATCH_BYTES
    );
  }

  /** Copies `data` into the batch, unless it is there. */
  private addressOf(data: Uint8Array | Int8Array | Float32Array | undefined, batch: Batch): number {
    if (!data) return 0;
    const known = this.addresses.get(data);
    if (known) return known;
    const address = this.dataEnd;
    if (data instanceof Float32Array) batch.floats.set(data, address >> 2);
    else batch.bytes.set(data, address);
    this.dataEnd += (data.byteLength + 15) & ~15;
    this.addresses.set(data, address);
    return address;
  }

  private writeFrame(batch: Batch): void {
    const { integers, floats } = batch;
    const { first, second, recorded, plan } = this.recipe;
    integers[this.word + layout.VOICED_COUNT] = first ? (second ? 2 : 1) : 0;
    integers[this.word + layout.RECORDED_COUNT] = recorded.played.length;
    this.word += layout.COUNT_WORDS;
    if (first) {
      this.writeVoiced(batch);
      this.writeSource(first, batch);
      if (second) this.writeSource(second, batch);
    }
    for (let i = 0; i < recorded.played.length; i++, this.word += layout.RECORDED_WORDS) {
      const { source, gain } = recorded.played[i];
      const { take, frame } = source;
      integers[this.word + layout.FIRST_BLOCK_ADDRESS] = this.addressOf(take.storedBlock?.(frame - 1), batch);
      integers[this.word + layout.SECOND_BLOCK_ADDRESS] = this.addressOf(take.storedBlock?.(frame), batch);
      integers[this.word + layout.BACKWARDS] = source.backwards ? 1 : 0;
      floats[this.word + layout.RECORDED_GAIN] = gain;
      floats[this.word + layout.TREBLE_GAIN] = trebleGain(plan.quality);
    }
  }

  private writeVoiced(batch: Batch): void {
    const { integers, floats } = batch;
    const { plan, secondShare, harmonicGain, isAsRecorded, fundamental, noise, roughness } = this.recipe;
    const { f0Hz, quality } = plan;
    const limits = phaseLimits(f0Hz, isAsRecorded);
    const at = this.word;
    this.word += layout.VOICED_WORDS;
    integers[at + layout.HARMONIC_COUNT] = harmonicsAt(f0Hz);
    integers[at + layout.PIECE_ADDRESS] = this.addressOf(noise.piece?.samples, batch);
    integers[at + layout.PIECE_KEY] = noise.piece?.key ?? 0;
    integers[at + layout.PULSE_BINS] = noise.pulseBins;
    floats[at + layout.F0_HZ] = f0Hz;
    floats[at + layout.SECOND_SHARE] = secondShare;
    floats[at + layout.FORMANT_RATIO] = formantRatio(quality);
    floats[at + layout.FIRST_FORMANT_RATIO] = firstFormantRatio(quality);
    floats[at + layout.TILT_DB] = tiltOf(plan);
    floats[at + layout.NOISE_TILT_DB] = BRIGHTNESS_DB * quality.brightness;
    floats[at + layout.NOISE_GAIN_DB] = BREATHINESS_DB * quality.breathiness;
    floats[at + layout.TURBULENCE_SHARE] = turbulenceShare(quality);
    floats[at + layout.HARMONIC_GAIN] = harmonicGain * (1 - quality.whisper);
    floats[at + layout.TURNS_PER_HARMONIC] = limits.turnsPerHarmonic;
    floats[at + layout.MAX_TURNS] = limits.maxTurns;
    floats[at + layout.JITTERED_HZ] = fundamental.f0Hz;
    floats[at + layout.GLIDE_HZ_PER_SEC] = fundamental.glideHzPerSec;
    floats[at + layout.RUNNING_TURNS] = wrapTurns(fundamental.runningTurns);
    floats[at + layout.NOISE_GAIN] = noise.gain;
    floats[at + layout.PULSING] = noise.pulsing;
    floats[at + layout.ROUGH_DEPTH] = roughness.depth;
    floats[at + layout.ROUGH_GAIN] = roughness.gain;
    floats[at + layout.ROUGH_TURNS] = fundamental.runningTurns / 2;
  }

  private writeSource({ take, frame, timbreShift = NO_SHIFT }: SourceFrame, batch: Batch): void {
    const { integers, floats } = batch;
    const { terms, formantRatios } = timbreShift;
    integers[this.word + layout.FRAME_ADDRESS] = this.addressOf(take.storedFrame?.(frame), batch);
    integers[this.word + layout.TERM_COUNT] = terms.length;
    for (let slot = 0; slot < TRACT_RESONANCES; slot++)
      floats[this.word + layout.RESONANCE_RATIOS + slot] =
        formantRatios && slot < formantRatios.length ? formantRatios[slot] : 1;
    this.word += layout.SOURCE_WORDS;
    for (let i = 0; i < terms.length; i++) {
      integers[this.word++] = this.addressOf(terms[i].timbre, batch);
      floats[this.word++] = terms[i].weight;
    }
  }
}
