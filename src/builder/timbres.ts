// The timbre database: the average frame of each voiced phoneme, for each pitch and dynamic it was recorded at.
// The thresholds are tuned by trial, on the banks and songs of docs/quality.md.

import { fitEpr } from "../analysis/epr-fit.js";
import { encodeFrame } from "../bank/frame-codec.js";
import { decodeTake } from "../bank/take-codec.js";
import type { StoredTake } from "../bank/voice-file.js";
import type { TakeSegment, TimbreEntry } from "../bank/voice-index.js";
import { argmax, mean, median, range } from "../dsp/numbers.js";
import { dbToAmplitude, dbToPower, pitchToHz } from "../dsp/scales.js";
import { NOISE_BANDS, TRACT_RESONANCES } from "../epr/dimensions.js";
import { phaseEnvelopeTurns, type VoicedFrame } from "../epr/frame.js";
import { EPR_WIDTH_PER_BANDWIDTH } from "../epr/resonance.js";
import type { Take } from "../epr/take.js";
import { formantsOf, relativeEnvelopeDb, warpedNoiseDb } from "../epr/timbre.js";
import { AnchorWarp } from "../epr/warp.js";
import { isPlosive, phoneme } from "../phonetics/inventory.js";

interface Sample extends TakeSegment {
  readonly take: Take;
}

const LAYER_REACH_SEMITONES = 2;
/** Fewer segments than this at some pitch are a slip of the singer's or of the analysis, not a layer. */
const MIN_LAYER_SHARE = 0.01;
const MIN_SEGMENTS = 2;
const FRAMES_AVERAGED = 48;

/** Groups segments by pitch, the most crowded pitch first. */
function pitchLayers(samples: readonly Sample[]): Sample[][] {
  const layers: Sample[][] = [];
  for (let rest = samples; rest.length > 0; ) {
    const pool = rest;
    const near = (centre: number): Sample[] =>
      pool.filter(({ pitch }) => Math.abs(pitch - centre) <= LAYER_REACH_SEMITONES);
    const crowded = argmax([...new Set(pool.map(({ pitch }) => Math.round(pitch)))], (centre) => near(centre).length);
    const layer = new Set(near(median(near(crowded).map(({ pitch }) => pitch))));
    if (layer.size === 0 || layer.size < MIN_LAYER_SHARE * samples.length) break;
    layers.push([...layer]);
    rest = pool.filter((sample) => !layer.has(sample));
  }
  return layers;
}

/** Frames spread evenly over all the cores. */
function framesOf(samples: readonly Sample[]): VoicedFrame[] {
  const places = samples.flatMap(({ take, coreStart, coreEnd }) =>
    range(coreStart, coreEnd).map((frame) => ({ take, frame })),
  );
  return range(0, FRAMES_AVERAGED).flatMap((i) => {
    const { take, frame } = places[Math.floor(((i + 0.5) * places.length) / FRAMES_AVERAGED)];
    return take.voicedFrame(frame) ?? [];
  });
}

/** Each frame's resonances move to their median places first, so that averaging does not blur them. */
function averageFrame(frames: readonly VoicedFrame[], f0Hz: number): VoicedFrame {
  const slots = range(0, TRACT_RESONANCES);
  const anchorsHz = slots.map((i) => median(frames.map(({ tract }) => tract[i].frequencyHz)));
  const widthsHz = slots.map((i) => median(frames.map(({ tract }) => tract[i].bandwidthHz)) / EPR_WIDTH_PER_BANDWIDTH);
  const warps = frames.map((frame) => {
    const warp = new AnchorWarp();
    warp.setAnchors(formantsOf(frame), anchorsHz);
    return warp;
  });
  const levelDb = mean(frames.map((frame) => frame.levelDb));
  const count = Math.round(median(frames.map(({ phaseTurns }) => phaseTurns.length)));
  const harmonicsHz = Float32Array.from({ length: count }, (_, i) => (i + 1) * f0Hz);
  const shape = harmonicsHz.map((hz) =>
    dbToAmplitude(mean(frames.map((frame, n) => relativeEnvelopeDb(frame, warps[n].readAtHz(hz))))),
  );
  const gain = dbToAmplitude(levelDb) / Math.sqrt(shape.reduce((power, amplitude) => power + amplitude ** 2 / 2, 0));
  const noisesDb = frames.map((frame, n) => warpedNoiseDb(frame, warps[n]));
  return fitEpr(
    {
      f0Hz,
      amplitudes: shape.map((amplitude) => amplitude * gain),
      phaseTurns: harmonicsHz.map((hz) => phaseEnvelopeTurns(frames[0], hz)),
      noise: Float32Array.from({ length: NOISE_BANDS }, (_, band) =>
        dbToPower(levelDb + mean(noisesDb.map((db) => db[band]))),
      ),
    },
    Float64Array.from([...anchorsHz, ...widthsHz], Math.log),
  );
}

export function buildTimbres(takes: readonly StoredTake[]): TimbreEntry[] {
  const sets = new Map<string, StoredTake[]>();
  for (const take of takes) {
    const key = `${take.loud} ${take.colour}`;
    if (!sets.get(key)?.push(take)) sets.set(key, [take]);
  }
  return [...sets.values()].flatMap((set) => {
    const samples = set.flatMap(({ bytes, segments }) => {
      const take = decodeTake(bytes);
      return segments
        .filter((one) => phoneme(one.phoneme).voiced && !isPlosive(one.phoneme))
        .map((one) => ({ ...one, take }));
    });
    return pitchLayers(samples).flatMap((layer) =>
      [...new Set(layer.map((sample) => sample.phoneme))].flatMap((symbol) => {
        const own = layer.filter((sample) => sample.phoneme === symbol);
        const frames = own.length >= MIN_SEGMENTS ? framesOf(own) : [];
        if (frames.length < FRAMES_AVERAGED / 3) return [];
        const pitch = median(own.map((sample) => sample.pitch));
        return [
          {
            phoneme: symbol,
            colour: set[0].colour,
            loud: set[0].loud,
            pitch,
            frame: encodeFrame(averageFrame(frames, pitchToHz(pitch))),
          },
        ];
      }),
    );
  });
}
