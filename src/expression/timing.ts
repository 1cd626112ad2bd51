import { sum } from "../dsp/numbers.js";
import { extended } from "../dsp/records.js";
import { type Manner, phoneme, SILENCE } from "../phonetics/inventory.js";
import type { Syllable } from "../phonetics/syllable.js";
import { SHORTEST_REST_SEC, type SungNote } from "../score/sung-notes.js";
import type { TimedPhoneme } from "./micro-score.js";
import { type Timing, withShifts } from "./phoneme-edits.js";

/** A syllable with the time from its vowel's beat to the end of its last note. */
interface Slot extends Syllable {
  readonly startSec: number;
  endSec: number;
  /** The length of its last note, which is what consonants borrow from. */
  lendableSec: number;
  readonly colour?: string;
  readonly voice?: string;
  /** Its first and last notes. */
  readonly note: number;
  lastNote: number;
}

/** A style's length for consonant `i` of a cluster, which belongs to `note` and lies between two other sounds. */
export type ConsonantLengths = (
  note: number,
  cluster: readonly string[],
  i: number,
  before?: string,
  after?: string,
) => number | undefined;

/** A lone consonant's length in unhurried singing: voiceless, then voiced. Tuned by trial, on the word test. */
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
/** Mandarin's aspirated stops take this much longer, and its plain ones this much less. */
const ASPIRATION_SEC = 0.035;
/** A glide after another consonant is half made during it. */
const MEDIAL_SEC = 0.06;
const DOUBLED_SEC = 0.12;
const PHRASE_END_FACTOR = 1.2;
/** Up to this share of a note, consonants are unhurried. Beyond it they speed up, and never pass the cap. */
const EASY_SHARE = 0.4;
/** Ardaillon 2016. */
const MAX_SHARE = 0.85;
const SHORTEST_SILENCE_SEC = 0.02;

function naturalLengthsSec(consonants: readonly string[]): number[] {
  const clusterFactor = consonants.length ** -0.3;
  return consonants.map((symbol, i) => {
    const { manner, voiced } = phoneme(symbol);
    const aspiration = symbol.endsWith("_h") ? ASPIRATION_SEC : symbol.endsWith("_0") ? -ASPIRATION_SEC : 0;
    const isMedial = manner === "glide" && i > 0;
    return (isMedial ? MEDIAL_SEC : CONSONANT_SEC[manner][Number(voiced)] + aspiration) * clusterFactor;
  });
}

/** The consonants between two vowels, or between a vowel and silence. */
interface Gap {
  readonly codaSec: number[];
  readonly onsetSec: number[];
  /** A style's lengths already allow for the tempo. */
  readonly styled: boolean;
}

function gapBetween(slot: Slot | undefined, next: Slot | undefined, styledSec?: ConsonantLengths): Gap {
  const [coda, onset] = [slot?.coda ?? [], next?.onset ?? []];
  const legato = !!slot && !!next && next.startSec - slot.endSec < SHORTEST_REST_SEC;
  const ask = (cluster: readonly string[], note = 0, before?: string, after?: string): (number | undefined)[] =>
    cluster.map((_, i) => styledSec?.(note, cluster, i, before, after));
  const styled = legato
    ? ask([...coda, ...onset], next.note, slot.nucleus, next.nucleus)
    : [...ask(coda, slot?.lastNote, slot?.nucleus), ...ask(onset, next?.note, undefined, next?.nucleus)];
  return {
    codaSec: naturalLengthsSec(coda).map((sec, i) => styled[i] ?? sec * (legato ? 1 : PHRASE_END_FACTOR)),
    onsetSec: naturalLengthsSec(onset).map(
      (sec, i) => (styled[coda.length + i] ?? sec) + (i === 0 && next?.longOnset ? DOUBLED_SEC : 0),
    ),
    styled: styled.every((sec) => sec !== undefined),
  };
}

function borrowedSec(wantedSec: number, noteSec: number, { styled }: Gap): number {
  return Math.min(wantedSec, styled ? Infinity : Math.sqrt(wantedSec * EASY_SHARE * noteSec), MAX_SHARE * noteSec);
}

function toSlots(notes: readonly SungNote[]): Slot[] {
  const slots: Slot[] = [];
  for (const [note, { syllables, startSec, endSec, colour, voice }] of notes.entries()) {
    const lendableSec = (endSec - startSec) / Math.max(1, syllables.length);
    if (syllables.length === 0) Object.assign(slots[slots.length - 1], { endSec, lendableSec, lastNote: note });
    syllables.forEach((syllable, i) => {
      slots.push(
        extended(syllable, {
          colour,
          voice,
          note,
          lastNote: note,
          startSec: startSec + i * lendableSec,
          endSec: startSec + (i + 1) * lendableSec,
          lendableSec,
        }),
      );
    });
  }
  return slots;
}

class Timeline {
  readonly phonemes: TimedPhoneme[] = [];
  nowSec = 0;
  /** The syllable being laid out. */
  slot?: Slot;
  /** For each note, the places of its phonemes. */
  readonly owned: number[][] = [];

  rest(endSec: number): void {
    this.until(SILENCE, endSec);
    this.owned[this.slot?.note ?? 0].pop();
  }

  until(symbol: string, endSec: number): void {
    this.owned[this.slot?.note ?? 0] ??= [];
    this.owned[this.slot?.note ?? 0].push(this.phonemes.length);
    this.phonemes.push({
      symbol,
      colour: this.slot?.colour,
      voice: this.slot?.voice,
      startSec: this.nowSec,
      endSec: Math.max(this.nowSec, endSec),
    });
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
function openSong(line: Timeline, first: Slot, { onsetSec: lengthsSec }: Gap): void {
  const wantedSec = sum(lengthsSec);
  const vowelSec = Math.max(first.startSec, Math.min(0.6 * wantedSec, 0.3 * first.lendableSec));
  line.slot = first;
  line.rest(vowelSec - wantedSec);
  line.share(first.onset, lengthsSec, vowelSec);
}

/** Lays out a vowel and everything between it and the next vowel. */
function singSlot(line: Timeline, slot: Slot, next: Slot | undefined, gap: Gap): void {
  const { codaSec, onsetSec } = gap;
  const nextSec = next?.startSec ?? Infinity;
  const restSec = nextSec - slot.endSec;
  const noteSec = Math.min(slot.lendableSec, slot.endSec - line.nowSec);
  if (next && restSec < Math.max(SHORTEST_REST_SEC, sum(onsetSec) + SHORTEST_SILENCE_SEC)) {
    const lengthsSec = [...codaSec, ...onsetSec];
    const inRestSec = Math.min(sum(lengthsSec), Math.max(0, restSec));
    line.until(slot.nucleus, nextSec - inRestSec - borrowedSec(sum(lengthsSec) - inRestSec, noteSec, gap));
    line.share(slot.coda, codaSec, nextSec - ((nextSec - line.nowSec) * sum(onsetSec)) / sum(lengthsSec));
    line.slot = next;
    line.share(next.onset, onsetSec, nextSec);
    return;
  }
  // What a short note cannot lend to its closing consonants, the rest does.
  const wantedSec = sum(codaSec);
  const inNoteSec = borrowedSec(wantedSec, noteSec, gap);
  const inRestSec = Math.min(wantedSec - inNoteSec, restSec - sum(onsetSec) - SHORTEST_SILENCE_SEC);
  line.until(slot.nucleus, slot.endSec - inNoteSec);
  line.share(slot.coda, codaSec, slot.endSec + inRestSec);
  if (!next) return;
  line.slot = next;
  line.rest(nextSec - sum(onsetSec));
  line.share(next.onset, onsetSec, nextSec);
}

/** The sound has died away this long after the last phoneme. */
const TAIL_SEC = 0.2;

/** Puts each vowel on its beat, and the consonants before it into the note or rest that precedes. */
export function timePhonemes(notes: readonly SungNote[], styledSec?: ConsonantLengths): Timing {
  const slots = toSlots(notes);
  const line = new Timeline();
  openSong(line, slots[0], gapBetween(undefined, slots[0], styledSec));
  for (const [i, slot] of slots.entries())
    singSlot(line, slot, slots[i + 1], gapBetween(slot, slots[i + 1], styledSec));
  line.rest(line.nowSec + TAIL_SEC);
  return withShifts({ phonemes: line.phonemes, owned: notes.map((_, i) => line.owned[i] ?? []) }, notes);
}
