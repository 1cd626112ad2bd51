import { toFrames } from "../dsp/frame-grid.js";
import { lazily } from "../dsp/lazy.js";
import { clamp, median, quantile } from "../dsp/numbers.js";
import { dbToPower, powerToDb } from "../dsp/scales.js";
import { envelopeDistanceDb } from "../epr/timbre.js";
import { phoneme as featuresOf, isPlosive, isSonorant, SILENCE } from "../phonetics/inventory.js";
import { TimbreModel } from "./timbres.js";
import { servesNormalVoice, type TakeEntry, type TakeSegment } from "./voice-index.js";

/** A segment with its place in the voice. Its core is a steady state; with its `next` it makes an articulation. */
export interface Segment extends TakeSegment {
  /** Of the index that it is in. */
  readonly colour: string;
  /** -1 for a soft set, 1 for a loud one, and else 0. */
  readonly dynamic: number;
  readonly take: number;
  readonly previous?: Segment;
  readonly next?: Segment;
  /** How far its spectrum is from the phoneme's usual one, in dB. A wrong label or an odd take stands out by it. */
  readonly outlierDb: number;
  /** It is so unlike the others of its kind that one from another context will sound better. */
  readonly isFaulty: boolean;
}

type OpenSegment = { -readonly [Key in keyof Segment]: Segment[Key] };

/** The RMS difference of two spectra. */
export function spectrumDistanceDb(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let band = 0; band < a.length; band++) {
    const db = a[band] - b[band];
    total += db * db;
  }
  return Math.sqrt(total / a.length);
}

/** The level of some of a spectrum's bands together. */
export function bandsLevelDb(spectrumDb: Int8Array, from: number, to = spectrumDb.length): number {
  let power = 0;
  for (let band = from; band < to; band++) power += dbToPower(spectrumDb[band]);
  return powerToDb(power);
}

/** Tuned by trial on the banks of docs/quality.md, in which they mark up to one segment in twenty. */
const FAULT = { faintDb: 15, outlierDb: 12, minOthers: 3 };
/** The first band of a noise: 2.75 kHz where the tip or blade of the tongue makes it, and else 1 kHz. */
const NOISE_BAND = { coronal: 7, other: 3 };

/** A release that is over in less than 60 ms has that much less energy. */
function shortfallDb({ phoneme, coreEnd, end }: Segment): number {
  return isPlosive(phoneme) ? powerToDb(clamp((end - coreEnd) / toFrames(0.06), 0.1, 1)) : 0;
}

/** A burst or a hiss is faulty if it is far fainter than the good ones, and any other sound if it is far from usual. */
function faultyAmong<Rated extends Segment>(segments: readonly Rated[]): Rated[] {
  const { voiced, place } = featuresOf(segments[0].phoneme);
  if (voiced)
    return segments.length > FAULT.minOthers ? segments.filter(({ outlierDb }) => outlierDb > FAULT.outlierDb) : [];
  const levelsDb = segments.map(
    (segment) =>
      shortfallDb(segment) +
      bandsLevelDb(segment.spectrumDb, place >= 3 && place <= 5 ? NOISE_BAND.coronal : NOISE_BAND.other),
  );
  const goodDb = quantile(levelsDb, 0.75);
  return segments.filter((_, i) => levelsDb[i] < goodDb - FAULT.faintDb);
}

/** The segments of one colour of a voice, by phoneme. */
export class UnitIndex {
  readonly phonemes: ReadonlySet<string>;
  private readonly byPhoneme = new Map<string, OpenSegment[]>([[SILENCE, []]]);
  private readonly byPair = new Map<string, readonly Segment[]>();
  private readonly rated = new Set<string>();

  private readonly timbreModels = new Map<string, TimbreModel | undefined>();

  /** `measure` gives the timbre of a segment that was stored without one. */
  constructor(
    takes: readonly TakeEntry[],
    colour: string,
    private readonly measure: (segment: Segment) => Int8Array | undefined = () => undefined,
  ) {
    takes.forEach((entry, take) => {
      const belongs = colour === "" ? servesNormalVoice(entry) : entry.colour === colour;
      const dynamic = colour === "" ? Number(entry.loud) - Number(!!entry.soft) : 0;
      let last: OpenSegment | undefined;
      for (const stored of belongs ? entry.segments : []) {
        const previous = last?.end === stored.start ? last : undefined;
        // Written out, since spread copies each get a shape of their own, and are ten times slower to search.
        const { phoneme, start, coreStart, coreEnd, end, pitch, spectrumDb, timbre, hasBurst, afterBreak } = stored;
        const segment: OpenSegment = {
          phoneme,
          start,
          coreStart,
          coreEnd,
          end,
          pitch,
          spectrumDb,
          timbre,
          hasBurst,
          afterBreak,
          take,
          dynamic,
          colour,
          previous,
          next: undefined,
          outlierDb: 0,
          isFaulty: false,
        };
        if (previous) previous.next = segment;
        if (!this.byPhoneme.get(segment.phoneme)?.push(segment)) this.byPhoneme.set(segment.phoneme, [segment]);
        last = segment;
      }
    });
    this.phonemes = new Set(this.byPhoneme.keys());
  }

  segmentsOf(phoneme: string): readonly Segment[] {
    const segments = this.byPhoneme.get(phoneme) ?? [];
    if (segments.length > 0 && phoneme !== SILENCE && !this.rated.has(phoneme)) {
      const usual = lazily(() =>
        Array.from(segments[0].spectrumDb, (_, band) => median(segments.map((one) => one.spectrumDb[band]))),
      );
      const model = this.timbreModel(phoneme);
      for (const segment of segments) {
        const expected = model?.usual(segment.pitch, segment.dynamic);
        segment.outlierDb =
          expected && segment.timbre
            ? envelopeDistanceDb(segment.timbre, expected)
            : spectrumDistanceDb(segment.spectrumDb, usual());
      }
      for (const segment of faultyAmong(segments)) segment.isFaulty = true;
      this.rated.add(phoneme);
    }
    return segments;
  }

  /** Undefined for a phoneme that is no sonorant, or is never voiced. */
  timbreModel(phoneme: string): TimbreModel | undefined {
    if (!this.timbreModels.has(phoneme)) {
      const measured = (isSonorant(phoneme) ? (this.byPhoneme.get(phoneme) ?? []) : []).flatMap((segment) => {
        segment.timbre ??= this.measure(segment);
        return segment.timbre ? [{ segment, timbre: segment.timbre }] : [];
      });
      this.timbreModels.set(phoneme, measured.length > 0 ? new TimbreModel(measured) : undefined);
    }
    return this.timbreModels.get(phoneme);
  }

  /** The segments of `from` that run into `to`. */
  articulations(from: string, to: string): readonly Segment[] {
    const key = `${from} ${to}`;
    const known = this.byPair.get(key);
    if (known) return known;
    this.segmentsOf(to);
    const found = this.segmentsOf(from).filter(({ next }) => next?.phoneme === to);
    this.byPair.set(key, found);
    return found;
  }
}
