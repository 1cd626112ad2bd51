import { median } from "../dsp/numbers.js";
import { envelopeDistanceDb } from "../epr/timbre.js";
import { isSonorant, SILENCE } from "../phonetics/inventory.js";
import { TimbreModel } from "./timbres.js";
import type { RecordingSet, TakeEntry, TakeSegment } from "./voice-index.js";

/** A segment with its place in the voice. Its core is a steady state; with its `next` it makes an articulation. */
export interface Segment extends TakeSegment, RecordingSet {
  readonly take: number;
  readonly previous?: Segment;
  readonly next?: Segment;
  /** How far its spectrum is from the phoneme's usual one, in dB. A wrong label or an odd take stands out by it. */
  readonly outlierDb: number;
}

type OpenSegment = { -readonly [Key in keyof Segment]: Segment[Key] };

/** The RMS difference of two spectra. */
export function spectrumDistanceDb(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let band = 0; band < a.length; band++) total += (a[band] - b[band]) ** 2;
  return Math.sqrt(total / a.length);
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
    takes.forEach(({ segments, loud, colour: own }, take) => {
      let last: OpenSegment | undefined;
      for (const stored of own === colour ? segments : []) {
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
          loud,
          colour,
          previous,
          next: undefined,
          outlierDb: 0,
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
      const usual = Array.from(segments[0].spectrumDb, (_, band) =>
        median(segments.map((one) => one.spectrumDb[band])),
      );
      const model = this.timbreModel(phoneme);
      for (const segment of segments) {
        const expected = model?.usual(segment.pitch, segment.loud);
        segment.outlierDb =
          expected && segment.timbre
            ? envelopeDistanceDb(segment.timbre, expected)
            : spectrumDistanceDb(segment.spectrumDb, usual);
      }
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
    this.segmentsOf(to);
    const found = this.byPair.get(key) ?? this.segmentsOf(from).filter(({ next }) => next?.phoneme === to);
    this.byPair.set(key, found);
    return found;
  }
}
