import { Document, isMap, isSeq, visit } from "yaml";
import { nameOfPitch } from "../../../dsp/note-names.js";
import { hasLyrics, type Note, type Score, type Track } from "../../score.js";
import { phraseRuns } from "../../sung-notes.js";
import { type TempoMap, tempoMap } from "../../tempo-map.js";
import { fitsLine } from "./lyric-line.js";
import { CONTROL_NAMES, MARK_NAMES, SCORE_FORMAT_VERSION, toNumber } from "./schema.js";

type Fields = Record<string, unknown>;

const LINE_NOTES = 16;
export const NOTE_KEYS = [...CONTROL_NAMES, ...MARK_NAMES] as const;
const DIVISIONS = [3, 6, 12, 24, 48, 7];

const rounded = (value: number): number => Number(value.toFixed(6));

export function beatsText(beats: number): string {
  const division = DIVISIONS.find((one) => Math.abs(beats * one - Math.round(beats * one)) < 1e-6);
  const decimal = Math.abs(beats - Number(beats.toFixed(4))) < 1e-7;
  return division && !decimal && beats > 1e-3
    ? `${Math.round(beats * division)}/${division}`
    : String(Math.max(1e-6, rounded(beats)));
}

export function pitchText(pitch: number): string {
  return Number.isInteger(pitch) ? nameOfPitch(pitch) : String(rounded(pitch));
}

/** The controls that all the notes have alike, but for those that are set further out. */
export function sharedBy(notes: readonly Note[], outer: Fields = {}): Fields {
  const alike = CONTROL_NAMES.filter((name) => {
    const first = JSON.stringify(notes[0][name]);
    return first && !(name in outer) && notes.every((note) => JSON.stringify(note[name]) === first);
  });
  return Object.fromEntries(alike.map((name) => [name, notes[0][name]]));
}

class TrackWriter {
  /** As a reader will add it up, so that rounding does not gather. */
  private beat = 0;

  constructor(
    private readonly tempo: TempoMap,
    private readonly worded: boolean,
  ) {}

  private lengthUntil(sec: number): string {
    const text = beatsText(this.tempo.beatAt(sec) - this.beat);
    this.beat += toNumber(text);
    return text;
  }

  line(notes: readonly Note[], outer: Fields): Fields {
    const shared = sharedBy(notes, outer);
    const pieces = notes.map(({ lyric }) => lyric || "_");
    const fits = notes.map(({ lyric }) => fitsLine(lyric));
    const items: (string | Fields)[] = [];
    const addShort = (pitch: string, beats: string): void => {
      const text = beats === "1" ? pitch : `${pitch}:${beats}`;
      items.push(typeof items.at(-1) === "string" ? `${items.pop()} ${text}` : text);
    };
    notes.forEach((note, i) => {
      if (this.tempo.beatAt(note.startSec) - this.beat > 1e-5) addShort("r", this.lengthUntil(note.startSec));
      const pitch = pitchText(note.pitch);
      const beats = this.lengthUntil(note.endSec);
      const own = NOTE_KEYS.filter((key) => note[key] !== undefined && !(key in shared) && !(key in outer));
      if (own.length === 0 && fits[i]) addShort(pitch, beats);
      else {
        const controls = Object.fromEntries(own.map((key) => [key, note[key]]));
        items.push({ pitch, beats: Number(beats) || beats, lyric: fits[i] ? undefined : note.lyric, ...controls });
      }
    });
    const lyrics = pieces.filter((_, i) => fits[i]).join(" ");
    return {
      ...shared,
      notes: items.length === 1 && typeof items[0] === "string" ? items[0] : items,
      lyrics: this.worded && lyrics ? lyrics : undefined,
    };
  }
}

function trackFields(track: Track, tempo: TempoMap): Fields {
  const { notes, ...settings } = track;
  const writer = new TrackWriter(tempo, hasLyrics(track) || notes.some(({ lyric }) => lyric));
  const shared = sharedBy(notes);
  const lines: Note[][] = [];
  for (const { start, end } of phraseRuns(notes)) {
    for (let at = start; at < end; at += LINE_NOTES) {
      const piece = notes.slice(at, Math.min(end, at + LINE_NOTES));
      const last = lines.at(-1);
      if (last && last.length < LINE_NOTES / 4) last.push(...piece);
      else lines.push(piece);
    }
  }
  return { ...settings, ...shared, lines: lines.map((line) => writer.line(line, shared)) };
}

/** The keys of the song, but for its tracks. */
export function songFields(score: Score): Fields {
  const { title, lang, style, rules, meter, meters, pickupBeats, backing, engine, dictionary } = score;
  const [first, ...changes] = tempoMap(score.tempos).changes;
  return {
    version: SCORE_FORMAT_VERSION,
    title,
    lang,
    meter: meter?.join("/"),
    meters: meters?.map((change) => [change.beat, change.meter.join("/")]),
    pickup: pickupBeats || undefined,
    tempo: first.bpm,
    tempos: changes.length > 0 ? changes.map(({ beat, bpm }) => [beat, bpm]) : undefined,
    backing,
    engine,
    style,
    rules,
    dictionary,
  };
}

export function writeYamlScore(score: Score): string {
  const tempo = tempoMap(score.tempos);
  const tracks = score.tracks.filter(({ notes }) => notes.length > 0).map((track) => trackFields(track, tempo));
  const song = { ...songFields(score), tracks };
  const document = new Document(song, { aliasDuplicateObjects: false });
  visit(document, {
    Pair(_, { key, value }) {
      const name = String(key);
      if (name === "notes" && isSeq(value)) for (const item of value.items.filter(isMap)) item.flow = true;
      else if ((isSeq(value) || isMap(value)) && name !== "tracks" && name !== "lines") value.flow = true;
    },
    Scalar(_, scalar) {
      if (typeof scalar.value === "number") scalar.value = rounded(scalar.value);
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: false });
}
