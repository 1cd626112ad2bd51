// The singer's timbre as a function of phoneme, pitch and dynamic, fitted to the timbres of all the segments.
// The constants are tuned by trial, on pjs songs that were left out of the voice.

import { toFrames } from "../dsp/frame-grid.js";
import { clamp, lerp, range } from "../dsp/numbers.js";
import { TIMBRE_STEPS_PER_SEMITONE } from "../epr/dimensions.js";
import type { Take } from "../epr/take.js";
import { addScaled, meanTimbre, TIMBRE_SIZE, type Timbre, type TimbreShift } from "../epr/timbre.js";
import { isSonorant } from "../phonetics/inventory.js";
import type { Segment } from "./units.js";
import type { Boundaries } from "./voice-index.js";

const MEASURED_FRAMES = 8;
/** How many segments' worth of evidence it takes to bend the curve from one semitone to the next. */
const STIFFNESS = 16;
/** A core of this length counts as one segment, and a longer one as more, up to a limit. */
const EVIDENCE = { frames: toFrames(0.15), min: 0.3, max: 4 };

/** The timbre of a sonorant's core. Undefined for other sounds, and where nothing is voiced. */
export function measureTimbre(take: Take, { phoneme, coreStart, coreEnd }: Boundaries): Int8Array | undefined {
  const frames = range(0, isSonorant(phoneme) ? MEASURED_FRAMES : 0).flatMap(
    (i) => take.voicedFrame(Math.floor(lerp(coreStart, coreEnd, (i + 0.5) / MEASURED_FRAMES))) ?? [],
  );
  return frames.length > 0 ? Int8Array.from(meanTimbre(frames), (db) => clamp(Math.round(db), -128, 127)) : undefined;
}

interface Measured {
  readonly segment: Segment;
  readonly timbre: Timbre;
}

/**
 * A timbre for every pitch, by penalised least squares: it follows the segments where there are many, runs straight
 * across a gap between two layers, and stays level beyond the lowest and the highest.
 */
export class PitchCurve {
  readonly lowest: number;
  /** A timbre for each semitone from the lowest on. */
  readonly timbres: Float32Array;
  private readonly rows: Float32Array[];
  private readonly between: Float32Array[] = [];

  constructor(measured: readonly Measured[]) {
    const pitches = measured.map(({ segment }) => Math.round(segment.pitch));
    this.lowest = pitches.reduce((a, b) => Math.min(a, b));
    const count = pitches.reduce((a, b) => Math.max(a, b)) - this.lowest + 1;
    this.timbres = new Float32Array(count * TIMBRE_SIZE);
    const rows = range(0, count).map((i) => this.timbres.subarray(i * TIMBRE_SIZE, (i + 1) * TIMBRE_SIZE));
    const diagonal = range(0, count).map((i) => STIFFNESS * (Number(i > 0) + Number(i < count - 1)));
    measured.forEach(({ segment, timbre }, n) => {
      const weight = clamp((segment.coreEnd - segment.coreStart) / EVIDENCE.frames, EVIDENCE.min, EVIDENCE.max);
      const row = rows[pitches[n] - this.lowest];
      diagonal[pitches[n] - this.lowest] += weight;
      addScaled(row, timbre, weight);
    });
    // The normal equations are tridiagonal, so one sweep up and one down solve them.
    for (let i = 1; i < count; i++) {
      const factor = STIFFNESS / diagonal[i - 1];
      diagonal[i] -= factor * STIFFNESS;
      addScaled(rows[i], rows[i - 1], factor);
    }
    for (let i = count - 1; i >= 0; i--) {
      if (i + 1 < count) addScaled(rows[i], rows[i + 1], STIFFNESS);
      addScaled(rows[i], rows[i], 1 / diagonal[i] - 1);
    }
    this.rows = rows;
  }

  at(pitch: number): Float32Array {
    const { rows } = this;
    const step = Math.round(TIMBRE_STEPS_PER_SEMITONE * clamp(pitch - this.lowest, 0, rows.length - 1));
    const below = Math.floor(step / TIMBRE_STEPS_PER_SEMITONE);
    const share = step / TIMBRE_STEPS_PER_SEMITONE - below;
    if (share === 0) return rows[below];
    this.between[step] ??= addScaled(
      addScaled(new Float32Array(TIMBRE_SIZE), rows[below], 1 - share),
      rows[below + 1],
      share,
    );
    return this.between[step];
  }
}

/** How the singer usually sounds in one phoneme of one colour. */
export class TimbreModel {
  /** Soft, normal and loud. A dynamic that was not recorded has the normal curve, or the only one. */
  readonly curves: readonly PitchCurve[];

  /** Needs at least one segment. */
  constructor(measured: readonly Measured[]) {
    const [soft, normal, loud] = [-1, 0, 1].map((dynamic) => {
      const set = measured.filter(({ segment }) => segment.dynamic === dynamic);
      return set.length > 0 ? new PitchCurve(set) : undefined;
    });
    const middle = normal ?? soft ?? loud ?? new PitchCurve(measured);
    this.curves = [soft ?? middle, middle, loud ?? middle];
  }

  /** Whether the singer recorded the dynamic on that side of normal. If not, it has to be imitated. */
  has(dynamic: number): boolean {
    return this.curves[1 + Math.sign(dynamic)] !== this.curves[1];
  }

  usual(pitch: number, dynamic: number): Float32Array {
    return this.curves[1 + Math.sign(dynamic)].at(pitch);
  }

  /** `weight` times the usual timbre, from soft, -1, through normal, 0, to loud, 1. */
  terms(pitch: number, dynamic: number, weight: number): TimbreShift["terms"] {
    const share = this.has(dynamic) ? Math.abs(dynamic) : 0;
    const normal = { timbre: this.usual(pitch, 0), weight: weight * (1 - share) };
    return share === 0 ? [normal] : [normal, { timbre: this.usual(pitch, dynamic), weight: weight * share }];
  }
}
