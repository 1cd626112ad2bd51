import { sum } from "../dsp/numbers.js";
import { type Manner, phoneme, SILENCE } from "../phonetics/inventory.js";
import type { Syllable } from "../phonetics/syllable.js";
import { SHORTEST_REST_SEC, type SungNote } from "../score/sung-notes.js";
import type { TimedPhoneme } from "./micro-score.js";

/** A syllable with the time from its vowel's beat to the end of its last note. */
interface Slot extends Syllable {
  readonly startSec: number;
  endSec: number;
  /** The length of its last note, which is what consonants borrow from. */
  lendableSec: number;
  readonly colour?: string;
}

/** A lone consonant's length in unhurried singing: voiceless, then voiced. */
const CONSONANT_SEC: Readonly<Record<Manner, readonly [number, number]>> = {
  stop: [0.12, 0.085],
  affricate: [0.14, 0.11],
  fricative: [0.13, 0.09],
  nasal: [0.085, 0.085],
  liquid: [0.085, 0.085],
  glide: [0.085, 0.085],
  tap: [0.04, 0.04],
  vowel: [0.08, 0.08],
  silence: [0.08, 0.08],
};
const DOUBLED_SEC = 0.12;
const PHRASE_END_FACTOR = 1.2;
/** Up to this share of a note, consonants are unhurried. Beyond it they speed up, and never pass the cap. */
const EASY_SHARE = 0.4;
/** Ardaillon 2016. */
const MOST_SHARE = 0.85;
const SHORTEST_SILENCE_SEC = 0.02;

function naturalLengthsSec(consonants: readonly string[]): number[] {
  const clusterFactor = consonants.length ** -0.3;
  return consonants.map((symbol) => {
    const { manner, voiced } = phoneme(symbol);
    return CONSONANT_SEC[manner][Number(voiced)] * clusterFactor;
  });
}

function onsetLengthsSec(slot: Slot | undefined): number[] {
  return naturalLengthsSec(slot?.onset ?? []).map((sec, i) => sec + (i === 0 && slot?.longOnset ? DOUBLED_SEC : 0));
}

function borrowedSec(wantedSec: number, noteSec: number): number {
  return Math.min(wantedSec, Math.sqrt(wantedSec * EASY_SHARE * noteSec), MOST_SHARE * noteSec);
}

function toSlots(notes: readonly SungNote[]): Slot[] {
  const slots: Slot[] = [];
  for (const { syllables, startSec, endSec, colour } of notes) {
    const lendableSec = (endSec - startSec) / Math.max(1, syllables.length);
    if (syllables.length === 0) Object.assign(slots[slots.length - 1], { endSec, lendableSec });
    syllables.forEach((syllable, i) => {
      slots.push({
        ...syllable,
        colour,
        startSec: startSec + i * lendableSec,
        endSec: startSec + (i + 1) * lendableSec,
        lendableSec,
      });
    });
  }
  return slots;
}

class Timeline {
  readonly phonemes: TimedPhoneme[] = [];
  nowSec = 0;
  /** That of the syllable being laid out. */
  colour?: string;

  until(symbol: string, endSec: number): void {
    this.phonemes.push({ symbol, colour: this.colour, startSec: this.nowSec, endSec: Math.max(this.nowSec, endSec) });
    this.nowSec = Math.max(this.nowSec, endSec);
  }

  /** Shares the time until `endSec` in proportion to `lengthsSec`. */
  share(symbols: readonly string[], lengthsSec: readonly number[], endSec: number): void {
    const scale = (endSec - this.nowSec) / sum(lengthsSec);
    for (const [i, symbol] of symbols.entries()) {
      this.until(symbol, i === symbols.length - 1 ? endSec : this.nowSec + lengthsSec[i] * scale);
    }
  }
}

/** With too little time before the first note, its consonants start at zero and the vowel comes late. */
function openSong(line: Timeline, first: Slot): void {
  const lengthsSec = onsetLengthsSec(first);
  const wantedSec = sum(lengthsSec);
  const vowelSec = Math.max(first.startSec, Math.min(0.6 * wantedSec, 0.3 * first.lendableSec));
  line.colour = first.colour;
  line.until(SILENCE, vowelSec - wantedSec);
  line.share(first.onset, lengthsSec, vowelSec);
}

/** Lays out a vowel and everything between it and the next vowel. */
function singSlot(line: Timeline, slot: Slot, next: Slot | undefined): void {
  const [codaSec, onsetSec] = [naturalLengthsSec(slot.coda), onsetLengthsSec(next)];
  const nextSec = next?.startSec ?? Infinity;
  const restSec = nextSec - slot.endSec;
  const noteSec = Math.min(slot.lendableSec, slot.endSec - line.nowSec);
  if (next && restSec < Math.max(SHORTEST_REST_SEC, sum(onsetSec) + SHORTEST_SILENCE_SEC)) {
    const lengthsSec = [...codaSec, ...onsetSec];
    const inRestSec = Math.min(sum(lengthsSec), Math.max(0, restSec));
    line.until(slot.nucleus, nextSec - inRestSec - borrowedSec(sum(lengthsSec) - inRestSec, noteSec));
    line.share(slot.coda, codaSec, nextSec - ((nextSec - line.nowSec) * sum(onsetSec)) / sum(lengthsSec));
    line.colour = next.colour;
    line.share(next.onset, onsetSec, nextSec);
    return;
  }
  // What a short note cannot lend to its closing consonants, the rest does.
  const wantedSec = PHRASE_END_FACTOR * sum(codaSec);
  const inNoteSec = borrowedSec(wantedSec, noteSec);
  const inRestSec = Math.min(wantedSec - inNoteSec, restSec - sum(onsetSec) - SHORTEST_SILENCE_SEC);
  line.until(slot.nucleus, slot.endSec - inNoteSec);
  line.share(slot.coda, codaSec, slot.endSec + inRestSec);
  if (!next) return;
  line.colour = next.colour;
  line.until(SILENCE, nextSec - sum(onsetSec));
  line.share(next.onset, onsetSec, nextSec);
}

/** The sound has died away this long after the last phoneme. */
const TAIL_SEC = 0.2;

/** Puts each vowel on its beat, and the consonants before it into the note or rest that precedes. */
export function timePhonemes(notes: readonly SungNote[]): TimedPhoneme[] {
  const slots = toSlots(notes);
  const line = new Timeline();
  openSong(line, slots[0]);
  for (const [i, slot] of slots.entries()) singSlot(line, slot, slots[i + 1]);
  line.until(SILENCE, line.nowSec + TAIL_SEC);
  return line.phonemes;
}
