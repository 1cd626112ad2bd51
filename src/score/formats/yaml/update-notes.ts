// Rewrites those notes and lyrics of a written track that an edit has changed.
import type { Note, NoteControls } from "../../score.js";
import type { Path } from "./document.js";
import { fitsLine, lyricPieces, splitLyrics } from "./lyric-line.js";
import { beatsOf, controlsOf, marksOf, pitchOf, shortNotes } from "./read.js";
import { toNumber, type WrittenNote, type WrittenTrack } from "./schema.js";
import { flowText, type ScoreText } from "./score-text.js";
import { beatsText, NOTE_KEYS, pitchText } from "./write.js";

export interface BeatNote extends Note {
  readonly startBeat: number;
  readonly endBeat: number;
}

/** A note or a rest as it is written, with what stands between it and the one before, such as a bar line. */
interface Token {
  readonly written: WrittenNote;
  readonly startBeat: number;
  readonly endBeat: number;
  readonly gap: string;
}

/** An item of a list of notes, or the whole text where there is no list. */
interface Item {
  readonly path: Path;
  readonly tokens: readonly Token[];
  readonly endBeat: number;
  readonly isShort: boolean;
  readonly lastGap: string;
}

/** A song, track or line that has notes of its own. */
export interface WrittenLine {
  readonly path: Path;
  readonly part: WrittenTrack;
  readonly controls: NoteControls;
  readonly items: readonly Item[];
  readonly endBeat: number;
}

const SLACK_BEATS = 1e-4;
const GAP = /((?:[\s|]|,(?!\d))+)/;
const near = (a: number, b: number): boolean => Math.abs(a - b) < SLACK_BEATS;

export function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return near(a, b);
  if (typeof a !== "object" || typeof b !== "object" || !a || !b)
    return (a || undefined) === (b || undefined) && (a === 0) === (b === 0);
  return Object.keys({ ...a, ...b }).every((key) => isSameValue(a[key as never], b[key as never]));
}

export function linesOf(text: ScoreText, track: WrittenTrack, trackPath: Path): WrittenLine[] {
  const outer = controlsOf(track, controlsOf(text.written, {}));
  const parts = track.lines?.map((part, i) => ({ part, path: [...trackPath, "lines", i] })) ?? [
    { part: track, path: trackPath },
  ];
  let beat = 0;
  const itemOf = (item: string | number | WrittenNote, path: Path): Item => {
    const isShort = typeof item !== "object";
    const source = isShort ? text.text.slice(...text.innerSpanOf(path)) : "";
    const gaps = ` ${source} `.split(GAP).filter((_, i) => i % 2 === 1);
    [gaps[0], gaps[gaps.length - 1]] = [gaps[0].slice(1), gaps[gaps.length - 1].slice(0, -1)];
    const tokens = (isShort ? shortNotes(String(item)) : [item]).map((written, i) => {
      const startBeat = beat;
      beat += beatsOf(written, "");
      return { written, startBeat, endBeat: beat, gap: isShort ? (gaps[i] ?? " ") : "" };
    });
    return { path, tokens, endBeat: beat, isShort, lastGap: tokens.length > 0 ? gaps[gaps.length - 1] : "" };
  };
  return parts.map(({ part, path }) => {
    const { notes = [] } = part;
    const items = Array.isArray(notes)
      ? notes.map((one, i) => itemOf(one, [...path, "notes", i]))
      : [itemOf(notes, [...path, "notes"])];
    return { path, part, controls: controlsOf(part, outer), items, endBeat: beat };
  });
}

/** The notes that start before each end. The last takes all that are left. */
export function sharedOut(notes: readonly BeatNote[], endsBeat: readonly number[]): BeatNote[][] {
  const shares = endsBeat.map((): BeatNote[] => []);
  let at = 0;
  for (const note of notes) {
    while (at < endsBeat.length - 1 && note.startBeat > endsBeat[at] - SLACK_BEATS) at++;
    shares[at].push(note);
  }
  return shares;
}

function says({ written, startBeat, endBeat }: Token, note: BeatNote | undefined, controls: NoteControls): boolean {
  const own = { ...controlsOf(written, controls), ...marksOf(written) };
  return (
    !!note &&
    near(startBeat, note.startBeat) &&
    near(endBeat, note.endBeat) &&
    isSameValue(pitchOf(written, ""), note.pitch) &&
    (written.lyric === undefined ? fitsLine(note.lyric) : written.lyric === note.lyric) &&
    NOTE_KEYS.every((key) => isSameValue(own[key], note[key]))
  );
}

class NoteWriter {
  /** As a reader will add it up. */
  private beat = 0;
  /** Of the present line's notes that have no lyric of their own. */
  lyrics: string[] = [];

  constructor(private readonly text: ScoreText) {}

  private lengthUntil(beat: number, old: Token | undefined): string {
    const length = old && near(old.endBeat, beat) ? String(old.written.beats ?? 1) : beatsText(beat - this.beat);
    this.beat += toNumber(length);
    return length;
  }

  private rewritten(
    { tokens, lastGap }: Item,
    notes: readonly BeatNote[],
    endBeat: number,
    controls: NoteControls,
  ): (string | object)[] {
    const items: (string | object)[] = [];
    const oldHere = (): Token | undefined => tokens.find(({ startBeat }) => near(startBeat, this.beat));
    const addShort = (pitch: string, untilBeat: number): void => {
      const [old, last] = [oldHere(), items.at(-1)];
      const beats = this.lengthUntil(untilBeat, old);
      const word = beats === "1" ? pitch : `${pitch}:${beats}`;
      items.push(typeof last === "string" ? items.pop() + (old?.gap || " ") + word : (old?.gap ?? "") + word);
    };
    const restUntil = (beat: number): void => {
      const marks = tokens.filter(({ startBeat, gap }) => /[|\n]/.test(gap) && startBeat < beat - SLACK_BEATS);
      for (const until of [...marks.map(({ startBeat }) => startBeat), beat])
        if (until - this.beat > SLACK_BEATS) addShort("r", until);
    };
    for (const note of notes) {
      restUntil(note.startBeat);
      const old = oldHere();
      const pitch = old && pitchOf(old.written, "") === note.pitch ? String(old.written.pitch) : pitchText(note.pitch);
      const own = NOTE_KEYS.filter((key) => !isSameValue(note[key], controls[key as keyof NoteControls]));
      const lyric = fitsLine(note.lyric) && old?.written.lyric === undefined ? undefined : note.lyric;
      if (lyric === undefined) this.lyrics.push(note.lyric || "_");
      if (own.length === 0 && lyric === undefined) addShort(pitch, note.endBeat);
      else {
        if (old?.gap.includes("|")) items.push(typeof items.at(-1) === "string" ? `${items.pop()} |` : "|");
        const beats = this.lengthUntil(note.endBeat, old);
        items.push({
          pitch,
          beats: Number(beats) || beats,
          lyric,
          ...Object.fromEntries(own.map((key) => [key, note[key]])),
        });
      }
    }
    restUntil(endBeat);
    if (typeof items.at(-1) === "string") items.push(items.pop() + lastGap);
    else if (lastGap.includes("|") || items.length === 0) items.push(lastGap.trim());
    return items;
  }

  private put({ path, isShort }: Item, line: WrittenLine, items: readonly (string | object)[]): void {
    const { text } = this;
    const [span, [only]] = [text.spanOf(path), items];
    const isQuoted = text.innerSpanOf(path)[0] !== span[0];
    if (isShort && items.length === 1 && typeof only === "string" && (isQuoted || /^\w/.test(only))) {
      text.splice(text.innerSpanOf(path), only);
      return;
    }
    const texts = items.map((item) => {
      const words = typeof item === "string" ? item.replace(/[\s,]+(?!\d)|\s+/g, " ").trim() : item;
      return typeof words === "string" && /^\w[^,]*$/.test(words) ? words : flowText(words);
    });
    const [listPath, isListed] = [[...line.path, "notes"], Array.isArray(line.part.notes)];
    if (isListed ? text.isFlow(listPath) : text.isFlow(line.path))
      text.splice(span, isListed ? texts.join(", ") : `[${texts.join(", ")}]`);
    else if (isListed) text.splice(span, texts.join(`\n${text.indentOf(text.spanOf(listPath)[0])}- `));
    else {
      const keyAt = text.keyAt(line.path, "notes") ?? 0;
      text.splice([keyAt, span[1]], ["notes:", ...texts].join(`\n${text.indentOf(keyAt)}  - `));
    }
  }

  item(item: Item, line: WrittenLine, notes: readonly BeatNote[]): void {
    const sung = item.tokens.filter(({ written }) => pitchOf(written, "") !== undefined);
    const isInPlace = near(item.tokens[0]?.startBeat ?? item.endBeat, this.beat);
    if (isInPlace && sung.length === notes.length && sung.every((token, i) => says(token, notes[i], line.controls))) {
      this.lyrics.push(...notes.filter((_, i) => sung[i].written.lyric === undefined).map(({ lyric }) => lyric || "_"));
      this.beat = item.endBeat;
    } else this.put(item, line, this.rewritten(item, notes, item.endBeat, line.controls));
  }

  /** Only the syllables between the first and the last that differ are written anew. */
  lyricLine({ path, part, items }: WrittenLine): void {
    const { text, lyrics } = this;
    const old = splitLyrics(part.lyrics ?? "");
    const slots = items
      .flatMap(({ tokens }) => tokens)
      .filter(({ written }) => written.lyric === undefined && pitchOf(written, "") !== undefined);
    // A line with syllables to spare keeps them while its notes are as many as before.
    const wanted = slots.length === lyrics.length ? [...lyrics, ...old.slice(slots.length)] : lyrics;
    if (wanted.length >= old.length && wanted.every((piece, i) => piece === (old[i] ?? "_"))) return;
    const [start, end] = text.innerSpanOf([...path, "lyrics"]);
    const source = text.text.slice(start, end);
    const pieces = lyricPieces(source);
    const head = wanted.findIndex((piece, i) => piece !== old[i]);
    const first = head < 0 ? wanted.length : head;
    let tail = 0;
    while (tail < Math.min(old.length, wanted.length) - first && old.at(-1 - tail) === wanted.at(-1 - tail)) tail++;
    const fresh = wanted.slice(first, wanted.length - tail).join(" ");
    const endOf = (i: number): number => (pieces[i] ? pieces[i].at + pieces[i].text.length : 0);
    const [before, after] = [
      source.slice(0, pieces[first]?.at),
      source.slice(Math.max(pieces[first]?.at ?? Infinity, endOf(old.length - tail - 1))),
    ];
    const joined = (a: string, b: string): string => (/(^|[\s-])$/.test(a) || /^(\s|$)/.test(b) ? a + b : `${a} ${b}`);
    const line = fresh || !/(^|\s)$/.test(before) ? joined(joined(before, fresh), after) : before + after.trimStart();
    const isSafe =
      old.length > 0 &&
      isSameValue(splitLyrics(line), wanted) &&
      /^\s*\p{L}/u.test(line) &&
      !/[\\']/.test(text.text[start - 1] + fresh.replaceAll("'", ""));
    if (isSafe && !text.isFlow(path)) text.splice([start, end], line);
    else text.setKey(path, "lyrics", wanted.length > 0 ? flowText(wanted.join(" ")) : undefined, "notes");
  }
}

export function updateNotes(text: ScoreText, lines: readonly WrittenLine[], notes: readonly BeatNote[]): void {
  const writer = new NoteWriter(text);
  const shares = sharedOut(
    notes,
    lines.flatMap(({ items }) => items.map(({ endBeat }) => endBeat)),
  ).values();
  for (const line of lines) {
    writer.lyrics = [];
    for (const item of line.items) writer.item(item, line, shares.next().value ?? []);
    writer.lyricLine(line);
  }
}
