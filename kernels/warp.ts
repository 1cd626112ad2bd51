// The warp of src/epr/warp.ts, with the anchors that src/epr/morph.ts places.
import { TRACT_RESONANCES, WARP_ANCHORS } from "../src/epr/dimensions.js";
import {
  F1_OVER_F0,
  FIXED_FROM_HZ,
  FIXED_FROM_RATIO,
  RESONANCE_SPACING,
  SHARED_RESONANCES,
} from "../src/epr/morph-constants.js";
import { storedF0Hz, storedFormantHz } from "./frame";
import { add, all, firstLane, mul, one, setOne, spread, sub } from "./lanes";
import type { Source } from "./plan";
import { VOICE } from "./recipe";

const TOP: i32 = WARP_ANCHORS - 1;
const WANTED_HZ: usize = memory.data(32, 16);
/** The warp is a sum of ramps that start at its anchors, with these slopes. */
const BENDS: usize = memory.data(32, 16);

function shiftedFormantHz(source: Source, slot: i32): f32 {
  return one(source.ratios, slot) * storedFormantHz(source.stored, slot);
}

/** Quicker than `max`, which must care for NaN and for the sign of 0. */
function larger(a: f32, b: f32): f32 {
  return a > b ? a : b;
}

function firstAnchorHz(blendedHz: f32, ownF0Hz: f32): f32 {
  const lowestHz = (min(f32(F1_OVER_F0), blendedHz / ownF0Hz) * VOICE.f0Hz) / VOICE.formantRatio;
  return larger(blendedHz * VOICE.firstFormantRatio, lowestHz);
}

/** For the source `own`, in a blend with `share` of `other`. */
export function setWarp(own: Source, other: Source, share: f32): void {
  const stored = own.stored;
  const f0Hz = storedF0Hz(stored) + share * (storedF0Hz(other.stored) - storedF0Hz(stored));
  let lastOwnHz: f32 = 0;
  let lastHz: f32 = 0;
  let lastSlope: f32 = 0;
  for (let i = 0; i <= TRACT_RESONANCES; i++) {
    let ownHz = larger(f32(FIXED_FROM_HZ), f32(FIXED_FROM_RATIO) * larger(lastOwnHz, lastHz));
    let hz = ownHz;
    if (i < TRACT_RESONANCES) {
      ownHz = storedFormantHz(stored, i);
      hz = shiftedFormantHz(own, i);
      if (i < SHARED_RESONANCES) hz += share * (shiftedFormantHz(other, i) - hz);
      hz = i === 0 ? firstAnchorHz(hz, f0Hz) : larger(hz, f32(RESONANCE_SPACING) * lastHz);
    }
    const slope = (ownHz - lastOwnHz) / (hz - lastHz);
    setOne(BENDS, i, slope - lastSlope);
    setOne(WANTED_HZ, i + 1, hz);
    lastOwnHz = ownHz;
    lastHz = hz;
    lastSlope = slope;
  }
  setOne(BENDS, TOP, 1 - lastSlope);
}

function ramp(i: i32, hz: v128): v128 {
  return mul(f32x4.pmax(all(0), sub(hz, spread(WANTED_HZ, i))), spread(BENDS, i));
}

/** Whether nothing moves from the first of these rising frequencies on. */
export function isFixed(hz: v128): bool {
  return firstLane(hz) >= one(WANTED_HZ, TOP);
}

/** Written out for the seven anchors, since V8 would keep a loop. */
export function readAtHz(hz: v128): v128 {
  const low = add(add(mul(hz, spread(BENDS, 0)), ramp(1, hz)), add(ramp(2, hz), ramp(3, hz)));
  return add(low, add(add(ramp(4, hz), ramp(5, hz)), ramp(6, hz)));
}
