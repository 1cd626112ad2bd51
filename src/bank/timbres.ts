import { argmin, clamp } from "../dsp/numbers.js";
import type { VoicedFrame } from "../epr/frame.js";
import { type TimbreChange, type TimbreShift, timbreChange } from "../epr/timbre.js";
import { viewOf } from "../input/bytes.js";
import { isNucleus } from "../phonetics/inventory.js";
import { decodeFrame } from "./frame-codec.js";
import type { Segment } from "./units.js";
import type { TimbreEntry } from "./voice-index.js";

/** Gives a segment the timbre that the singer has at another pitch, and from normal, 0, to loud, 1. */
export interface TimbreMap {
  /** Whether the singer recorded both dynamics. If not, loudness has to be imitated. */
  readonly hasLoud: boolean;
  timbreShift(pitch: number, loudness: number): TimbreShift;
}

export const NO_TIMBRE_MAP: TimbreMap = { hasLoud: false, timbreShift: () => [] };

/** The one or two layers around a pitch, with their weights. Layers rise in pitch. */
function around(layers: readonly TimbreEntry[], pitch: number, weight: number): [TimbreEntry, number][] {
  if (weight === 0) return [];
  const above = layers.findIndex((layer) => layer.pitch > pitch);
  if (above <= 0) return [[layers[above === 0 ? 0 : layers.length - 1], weight]];
  const share = (pitch - layers[above - 1].pitch) / (layers[above].pitch - layers[above - 1].pitch);
  return [
    [layers[above - 1], weight * (1 - share)],
    [layers[above], weight * share],
  ];
}

function frameOf({ frame }: TimbreEntry): VoicedFrame {
  return decodeFrame(viewOf(frame), 0);
}

/** The timbre database of an open voice. */
export class Timbres {
  private readonly timbreMaps = new Map<TimbreEntry, TimbreMap>();
  private readonly byPhoneme = new Map<string, TimbreEntry[]>();

  constructor(entries: readonly TimbreEntry[]) {
    for (const entry of entries.toSorted((a, b) => a.pitch - b.pitch)) {
      const key = `${entry.phoneme} ${entry.colour}`;
      if (!this.byPhoneme.get(key)?.push(entry)) this.byPhoneme.set(key, [entry]);
    }
  }

  private layersOf({ phoneme, colour }: Segment): readonly TimbreEntry[] {
    return this.byPhoneme.get(`${phoneme} ${colour}`) ?? [];
  }

  /** A consonant that was recorded in one layer only is coloured like the vowel on its `side`, and so meets it. */
  timbreMapFor(segment: Segment, side: "previous" | "next"): TimbreMap {
    const vowel = [segment[side], segment.next, segment.previous].find((other) => other && isNucleus(other.phoneme));
    const model = this.layersOf(segment).length > 1 || isNucleus(segment.phoneme) ? segment : (vowel ?? segment);
    const layers = this.layersOf(model);
    if (layers.length < 2) return NO_TIMBRE_MAP;
    const own = argmin(layers, ({ pitch, loud }) => Math.abs(pitch - model.pitch) + (loud === model.loud ? 0 : 100));
    const timbreMap = this.timbreMaps.get(own) ?? makeTimbreMap(own, layers);
    this.timbreMaps.set(own, timbreMap);
    return timbreMap;
  }
}

function makeTimbreMap(own: TimbreEntry, layers: readonly TimbreEntry[]): TimbreMap {
  const [normal, loud] = [false, true].map((wanted) => layers.filter((layer) => layer.loud === wanted));
  const changes = new Map<TimbreEntry, TimbreChange>();
  const changeTo = (layer: TimbreEntry): TimbreChange => {
    const change = changes.get(layer) ?? timbreChange(frameOf(own), frameOf(layer));
    changes.set(layer, change);
    return change;
  };
  return {
    hasLoud: normal.length > 0 && loud.length > 0,
    timbreShift(pitch, loudness) {
      const loudShare = loud.length === 0 ? 0 : normal.length === 0 ? 1 : clamp(loudness, 0, 1);
      const weighted = [...around(normal, pitch, 1 - loudShare), ...around(loud, pitch, loudShare)];
      return weighted
        .filter(([layer]) => layer !== own)
        .map(([layer, weight]) => ({ change: changeTo(layer), weight }));
    },
  };
}
