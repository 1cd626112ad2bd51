import { pitchOfName } from "../../../dsp/note-names.js";
import { GESTURE_NAMES } from "../../../epr/gestures.js";
import { InputError, quoted, someOf, type Warn } from "../../../input/errors.js";
import { pronunciationsIn } from "../../../phonetics/dictionary.js";
import type { Meter } from "../../bar-lines.js";
import { checkNoteCount } from "../../check.js";
import type { Note, NoteControls, Score } from "../../score.js";
import { type TempoChange, tempoMap } from "../../tempo-map.js";
import type { ReadContext } from "../common.js";
import { type Path, parseScoreDocument, type ScoreDocument } from "./document.js";
import { splitLyrics } from "./lyric-line.js";
import { CONTROL_NAMES, MARK_NAMES, toNumber, type WrittenNote, type WrittenTrack } from "./schema.js";

interface BeatNote extends Omit<Note, "startSec" | "endSec"> {
  readonly startBeat: number;
  readonly endBeat: number;
}

/** The controls that a song, track, line or note sets, over those that it inherits. */
export function controlsOf(written: Omit<WrittenNote, "pitch">, inherited: NoteControls): NoteControls {
  const own = CONTROL_NAMES.filter((name) => written[name] !== undefined).map((name) => [name, written[name]]);
  const gestures = GESTURE_NAMES.flatMap((name) => {
    const given = written[name];
    return given ? [[name, { ...inherited[name], ...(typeof given === "string" ? { type: given } : given) }]] : [];
  });
  return { ...inherited, ...Object.fromEntries([...own, ...gestures]) };
}

export function marksOf(written: WrittenNote): Partial<Note> {
  return Object.fromEntries(MARK_NAMES.filter((name) => written[name]).map((name) => [name, written[name]]));
}

/** `C4 D4:0.5 | r:2` in the long form. Bar lines and commas between notes are for the eye. */
export function shortNotes(text: string): WrittenNote[] {
  const tokens = text
    .normalize("NFKC")
    .split(/(?:[\s|]|,(?!\d))+/)
    .filter(Boolean);
  return tokens.map((token) => {
    const [pitch, ...beats] = token.split(":");
    return beats.length > 0 ? { pitch, beats: beats.join(":") } : { pitch };
  });
}

export function pitchOf({ pitch }: WrittenNote, where: string): number | undefined {
  const name = String(pitch);
  if (/^(r|rest)$/i.test(name)) return undefined;
  const number = pitchOfName(name);
  if (number !== undefined) return number;
  throw new InputError(`${where}: ${quoted(name)} is not a note. Write C4, F#3, Bb4:2 for two beats, or r for a rest.`);
}

export function beatsOf({ beats = 1 }: WrittenNote, where: string): number {
  const length = toNumber(String(beats));
  if (length > 0 && Number.isFinite(length)) return length;
  throw new InputError(`${where}: ${quoted(String(beats))} is not a length. Write beats, as in 2, 0.5 or 1/3.`);
}

function toMeter(text: string): Meter {
  const [beats, unit] = text.split("/").map(Number);
  return [beats, unit];
}

class TrackReader {
  readonly notes: BeatNote[] = [];
  private beat = 0;

  constructor(
    private readonly document: ScoreDocument,
    private readonly tempos: TempoChange[],
    private readonly warn: Warn,
  ) {}

  /** A song, a track and a line are all read alike: each has notes, or has lines. */
  read(part: WrittenTrack, path: Path, inherited: NoteControls): void {
    const controls = controlsOf(part, inherited);
    if (part.tempo) this.tempos.push({ beat: this.beat, bpm: part.tempo });
    const misplaced = part.lines && (["notes", "lyrics"] as const).find((key) => part[key] !== undefined);
    if (misplaced)
      throw new InputError(`${this.document.where([...path, misplaced])}: with "lines", put "${misplaced}" in a line.`);
    if (part.notes !== undefined) this.readNotes(part, path, controls);
    for (const [i, line] of (part.lines ?? []).entries()) this.read(line, [...path, "lines", i], controls);
  }

  private readNotes({ notes = [], lyrics }: WrittenTrack, path: Path, controls: NoteControls): void {
    const syllables = splitLyrics(lyrics ?? "");
    let wanted = 0;
    for (const [i, item] of (Array.isArray(notes) ? notes : [notes]).entries()) {
      const where = this.document.where([...path, "notes", i]);
      for (const note of typeof item === "object" ? [item] : shortNotes(String(item))) {
        const [pitch, startBeat] = [pitchOf(note, where), this.beat];
        this.beat += beatsOf(note, where);
        if (pitch === undefined) continue;
        const lyric = note.lyric ?? (syllables[wanted++] ?? "").replace(/^_$/, "");
        const place = `${where}: note ${this.notes.length + 1}`;
        this.notes.push({
          ...controlsOf(note, controls),
          ...marksOf(note),
          pitch,
          lyric,
          where: place,
          startBeat,
          endBeat: this.beat,
        });
        checkNoteCount(this.notes.length, where);
      }
    }
    if (lyrics === undefined || wanted === syllables.length) return;
    const outcome =
      wanted > syllables.length ? "the last is held" : `${someOf(syllables.slice(wanted).map(quoted))} not sung`;
    this.warn(
      `${this.document.where([...path, "lyrics"])}: ${syllables.length} syllables for ${wanted} notes; ${outcome}. Split words with hyphens, and write - to hold a vowel.`,
    );
  }
}

/** Reads our own score format, which docs/scores.md describes. */
export function readYamlScore(text: string, { fileName, warn }: Pick<ReadContext, "fileName" | "warn">): Score {
  const document = parseScoreDocument(text, fileName);
  const { written } = document;
  const misplaced = written.tracks && (["notes", "lyrics", "lines"] as const).find((key) => written[key] !== undefined);
  if (misplaced) throw new InputError(`${document.where([misplaced])}: with "tracks", put "${misplaced}" in a track.`);
  pronunciationsIn(written.dictionary, document.where(["dictionary"]));
  const tempos: TempoChange[] = written.tempo ? [{ beat: 0, bpm: written.tempo }] : [];
  const parts: readonly WrittenTrack[] = written.tracks ?? [written];
  const tracks = parts.map((part, i) => {
    const reader = new TrackReader(document, tempos, warn);
    reader.read(part, written.tracks ? ["tracks", i] : [], controlsOf(written, {}));
    const { name = `Track ${i + 1}`, lang, levelDb = written.levelDb, pan = written.pan, mute = written.mute } = part;
    return { name, notes: reader.notes, lang, levelDb, pan, mute };
  });
  const { secAt, changes } = tempoMap([...(written.tempos ?? []).map(([beat, bpm]) => ({ beat, bpm })), ...tempos]);
  const timed = ({ startBeat, endBeat, ...note }: BeatNote): Note => ({
    ...note,
    startSec: secAt(startBeat),
    endSec: secAt(endBeat),
  });
  return {
    title: written.title,
    lang: written.lang,
    style: written.style,
    rules: written.rules,
    tempos: changes,
    meter: written.meter ? toMeter(written.meter) : undefined,
    ...(written.meters && { meters: written.meters.map(([beat, meter]) => ({ beat, meter: toMeter(meter) })) }),
    ...(written.pickup && { pickupBeats: written.pickup }),
    ...(written.backing && { backing: written.backing }),
    ...(written.engine && { engine: written.engine }),
    ...(written.dictionary && { dictionary: written.dictionary }),
    tracks: tracks.map((track) => ({ ...track, notes: track.notes.map(timed) })),
  };
}
