// One part of a MusicXML score, as it is written.
import { writtenNumber } from "../../../input/text.js";
import { childOf, childrenOf, descendantsOf, numberIn, textIn, type XmlElement } from "../../../input/xml.js";
import { meterOf } from "../../bar-lines.js";
import type { Note } from "../../score.js";
import { type Direction, readDirection, timesOf } from "./directions.js";
import { type Syllables, syllablesOf } from "./verses.js";

export interface PrintedNote {
  /** From the start of its bar. */
  readonly beat: number;
  /** 0 for a grace note. */
  readonly beats: number;
  readonly voice: string;
  pitch: number;
  tied: boolean;
  /** The other notes of its chord. */
  readonly lower: { readonly pitch: number; readonly tied: boolean }[];
  /** The times through its bar, from 1, on which it is played. By default all. */
  readonly times?: readonly number[];
  readonly syllables: Syllables;
  marks: Partial<Note>;
}

export interface Bar {
  readonly number: string;
  readonly element: XmlElement;
  /** As far as its notes and rests reach. */
  readonly beats: number;
  readonly meter?: readonly [number, number];
  readonly notes: readonly PrintedNote[];
  readonly directions: readonly Direction[];
}

const SEMITONES: Readonly<Record<string, number>> = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };

const MARKS: readonly (readonly [string, Partial<Note>])[] = [
  ["detached-legato", { transition: { type: "staccato", duration: 0 } }],
  ["staccato", { transition: { type: "staccato" } }],
  ["staccatissimo", { transition: { type: "staccato", duration: 0.8 } }],
  ["accent", { attack: { type: "sharp" } }],
  ["strong-accent", { transition: { type: "marcato" } }],
  ["breath-mark", { breath: true }],
  ["caesura", { breath: true }],
  ["fermata", { fermata: true }],
  ["slide", { transition: { type: "portamento" } }],
  ["glissando", { transition: { type: "glissando" } }],
];

function marksOf(note: XmlElement): Partial<Note> {
  const notations = childrenOf(note, "notations");
  const has = (name: string): boolean =>
    notations.some((one) => descendantsOf(one, name).some(({ attributes }) => attributes.type !== "stop"));
  return Object.assign({}, ...MARKS.filter(([name]) => has(name)).map(([, marks]) => marks));
}

function writtenPitch(note: XmlElement): number {
  const pitch = childOf(note, "pitch");
  const step = SEMITONES[textIn(pitch, "step")?.toUpperCase() ?? ""];
  return 12 * ((numberIn(pitch, "octave") ?? Number.NaN) + 1) + step + (numberIn(pitch, "alter") ?? 0);
}

function endsTie(note: XmlElement): boolean {
  const ties = [...childrenOf(note, "tie"), ...descendantsOf(note, "tied")];
  return ties.some(({ attributes }) => attributes.type === "stop" || attributes.type === "continue");
}

/** Carries what holds from bar to bar. */
export class PartReader {
  private divisions = 1;
  private transposition = 0;
  private readonly inSungCue = new Set<string>();
  private meter?: readonly [number, number];

  private setAttributes(attributes: XmlElement): void {
    const divisions = numberIn(attributes, "divisions") ?? 0;
    if (divisions > 0) this.divisions = divisions;
    const transpose = childOf(attributes, "transpose");
    if (transpose)
      this.transposition = (numberIn(transpose, "chromatic") ?? 0) + 12 * (numberIn(transpose, "octave-change") ?? 0);
    const time = childOf(attributes, "time");
    const beats = textIn(time, "beats")
      ?.split("+")
      .reduce((total, part) => total + Number(part), 0);
    this.meter = meterOf(beats, numberIn(time, "beat-type")) ?? this.meter;
  }

  /** A chord is kept as its top note, with the words and marks of all. */
  private addNote(notes: PrintedNote[], element: XmlElement, beat: number, beats: number): void {
    const pitch = writtenPitch(element) + this.transposition;
    const [syllables, marks, tied] = [syllablesOf(element), marksOf(element), endsTie(element)];
    const [voice, isCue] = [textIn(element, "voice") ?? "1", !!childOf(element, "cue")];
    // Small notes show what others play, unless they carry words or go on from one that does.
    const isSung = !isCue || syllables.size > 0 || this.inSungCue.has(voice);
    if (isCue && isSung && Number.isFinite(pitch)) this.inSungCue.add(voice);
    else this.inSungCue.delete(voice);
    if (!Number.isFinite(pitch) || !isSung) return;
    const chord = childOf(element, "chord") && notes.at(-1)?.beat === beat ? notes.at(-1) : undefined;
    if (!chord) {
      notes.push({ beat, beats, voice, pitch, tied, lower: [], times: timesOf(element), syllables, marks });
      return;
    }
    chord.lower.push(pitch > chord.pitch ? { pitch: chord.pitch, tied: chord.tied } : { pitch, tied });
    if (pitch > chord.pitch) Object.assign(chord, { pitch, tied });
    chord.marks = { ...marks, ...chord.marks };
    for (const [verse, syllable] of syllables) if (!chord.syllables.has(verse)) chord.syllables.set(verse, syllable);
  }

  read(element: XmlElement): Bar {
    const notes: PrintedNote[] = [];
    const directions: Direction[] = [];
    let [beat, chordBeat, reach] = [0, 0, 0];
    for (const child of element.children) {
      const beats = childOf(child, "grace") ? 0 : Math.max(0, numberIn(child, "duration") ?? 0) / this.divisions;
      if (child.name === "attributes") this.setAttributes(child);
      else if (child.name === "backup") beat = Math.max(0, beat - beats);
      else if (child.name === "forward") beat += beats;
      else if (child.name === "direction" || child.name === "sound") {
        // A sound's own offset always counts, and a direction's only if it says so.
        const [sound, printed] = [child.name === "sound" ? child : childOf(child, "sound"), childOf(child, "offset")];
        const offset = childOf(sound, "offset") ?? (printed?.attributes.sound === "yes" ? printed : undefined);
        directions.push(readDirection(child, beat + (writtenNumber(offset?.text) ?? 0) / this.divisions, this.meter));
      } else if (child.name === "note") {
        if (!childOf(child, "chord")) [chordBeat, beat] = [beat, beat + beats];
        this.addNote(notes, child, chordBeat, beats);
        if (descendantsOf(child, "dynamics").length > 0) directions.push(readDirection(child, chordBeat));
      }
      reach = Math.max(reach, beat);
    }
    return { number: element.attributes.number ?? "?", element, beats: reach, meter: this.meter, notes, directions };
  }
}
