// A checksum finds damage, but not a file that a faulty program wrote. This is written out, as zod would take longer
// over a large voice than the rest of opening it.

import { toFrames } from "../dsp/frame-grid.js";
import { GESTURE_NAMES, TEMPLATE_FIELDS } from "../epr/gestures.js";
import { TIMBRE_SIZE } from "../epr/timbre.js";
import { LIMITS } from "../input/limits.js";
import { isNucleus, isPhoneme, LANGUAGES } from "../phonetics/inventory.js";
import type { TakeEntry, TakeSegment, VoiceIndex } from "./voice-index.js";

const MAX_TAKE_FRAMES = toFrames(2 * LIMITS.recordingSec);
/** Cents are the largest numbers in a template. */
const MAX_IN_TEMPLATE = 4800;

function all<Item>(list: readonly Item[], holds: (item: Item) => boolean): boolean {
  return Array.isArray(list) && list.every((item) => item !== null && item !== undefined && holds(item));
}

function within(value: unknown, lowest: number, highest: number): boolean {
  return typeof value === "number" && value >= lowest && value <= highest;
}

function isSegment(
  { phoneme, start, coreStart, coreEnd, end, pitch, spectrumDb, timbre }: TakeSegment,
  bands: number,
): boolean {
  const inOrder = -MAX_TAKE_FRAMES < start && start <= coreStart && coreStart < coreEnd && coreEnd <= end;
  const isWhole =
    (start | 0) === start && (coreStart | 0) === coreStart && (coreEnd | 0) === coreEnd && (end | 0) === end;
  const hasSpectrum = spectrumDb instanceof Int8Array && spectrumDb.length === bands;
  const hasTimbre = !timbre || (timbre instanceof Int8Array && timbre.length === TIMBRE_SIZE);
  return (
    isPhoneme(phoneme) &&
    hasTimbre &&
    isWhole &&
    inOrder &&
    end < MAX_TAKE_FRAMES &&
    within(pitch, 0, 140) &&
    hasSpectrum
  );
}

function isTake({ name, colour, loud, segments, byteLengths, checksums }: TakeEntry, bands: number): boolean {
  const hasPieces = byteLengths instanceof Uint32Array && checksums instanceof Uint32Array;
  const isNamed = typeof name === "string" && typeof colour === "string" && typeof loud === "boolean";
  return (
    isNamed && hasPieces && byteLengths.length === checksums.length && all(segments, (one) => isSegment(one, bands))
  );
}

function hasTemplates({ templates }: VoiceIndex): boolean {
  if (!(templates?.jitter instanceof Float32Array) || !templates.jitter.every((value) => within(value, -100, 100)))
    return false;
  const fits = (field: string, value: unknown): boolean =>
    within(value, /Sec|Hz/.test(field) ? 0 : -MAX_IN_TEMPLATE, /Cents/.test(field) ? MAX_IN_TEMPLATE : 100);
  return GESTURE_NAMES.every(
    (name) =>
      !!templates[name] &&
      all(Object.values(templates[name]) as unknown as Record<string, unknown>[], (one) =>
        TEMPLATE_FIELDS[name].every((field) => fits(field, one[field])),
      ),
  );
}

/** Whether what was unpacked is an index that can be sung from. */
export function isVoiceIndex(unpacked: unknown): unpacked is VoiceIndex {
  const index = (unpacked ?? {}) as VoiceIndex;
  const { name, credit, terms, languages, takes, breaths, excitation } = index;
  const bands = takes?.[0]?.segments?.[0]?.spectrumDb?.length;
  return (
    [name, credit, terms].every((text) => typeof text === "string") &&
    all(languages, (language) => LANGUAGES.includes(language)) &&
    bands > 0 &&
    all(takes, (take) => isTake(take, bands)) &&
    takes.some(({ colour, segments }) => colour === "" && segments.some(({ phoneme }) => isNucleus(phoneme))) &&
    all(breaths, (breath) => breath instanceof Uint8Array) &&
    excitation instanceof Int8Array &&
    hasTemplates(index)
  );
}
