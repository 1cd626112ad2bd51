import { quoted } from "../../../input/errors.js";
import { detectEncoding } from "../../../input/text.js";
import type { Note } from "../../score.js";
import { bytesOfText, type MidiSong } from "./events.js";
import { withoutChords, withoutRuby } from "./karaoke.js";

export interface MidiLyric {
  readonly sec: number;
  readonly text: string;
}

export interface MidiWords {
  /** For each track. */
  readonly lyrics: readonly (readonly MidiLyric[])[];
  readonly names: readonly string[];
  readonly title?: string;
  /** As a karaoke header names it. */
  readonly language?: string;
  /** They are text events, which also carry comments, and so count only where they fit a melody. */
  readonly doubtful: boolean;
}

/** A lyric that was played or tapped in by hand lies this near its note, and at worst this far. */
const NEAR_SEC = 0.06;
const FAR_SEC = 0.35;

/** Karaoke's marks for a new line or screen become the spaces that they imply. */
function withoutMarks(text: string): string {
  return text.replace(/\{[@#][^}]*\}/g, "").replace(/^\s*[/\\<]+|\\[nr]|[\r\n]|\/\s*$/g, " ");
}

/** Where a file ends its words with spaces, a syllable without one runs on, and is given the hyphen that says so. */
function withHyphens(written: readonly MidiLyric[]): MidiLyric[] {
  const spaced = written.filter(({ text }) => /^ |[^-] $| - ?$/.test(text)).length > written.length / 10;
  const lyrics = written.map(({ sec, text }) => ({ sec, text: withoutMarks(text) })).filter(({ text }) => text);
  let after = "";
  for (const lyric of lyrics.toReversed()) {
    const { text } = lyric;
    const runsOn = spaced && /\p{Script=Latin}['’]?$/u.test(text) && /^['’]?\p{Script=Latin}/u.test(after);
    lyric.text = text.trim() + (runsOn ? "-" : "");
    if (text !== "-") after = text;
  }
  return lyrics.filter(
    ({ sec, text }, i) => text !== "" && !(sec === lyrics[i - 1]?.sec && text === lyrics[i - 1].text),
  );
}

function isComment({ sec, text }: MidiLyric): boolean {
  const words = withoutMarks(text).trim().split(/\s+/).length;
  return text.startsWith("@") || words > 3 || (sec === 0 && words > 1 && !/^[/\\]/.test(text));
}

/** Lyric events where the file has any, and otherwise text events, as in a karaoke file. */
export function wordsOf({ tracks, tempo }: MidiSong): MidiWords {
  const textsOf = (type: "lyrics" | "text" | "trackName"): MidiLyric[][] =>
    tracks.map((events) =>
      events.flatMap((event) => (event.type === type ? [{ sec: tempo.secAt(event.beat), text: event.text }] : [])),
    );
  // All texts of a kind are judged together, as one is too short to show its encoding.
  const decoded = (written: MidiLyric[][], fallback?: string): { texts: MidiLyric[][]; encoding: string } => {
    const all = written.flatMap((track) => track.map(({ text }) => text)).join(" ");
    const encoding = detectEncoding(bytesOfText(all), all.includes("{@JP}") ? "shift_jis" : fallback);
    const decoder = new TextDecoder(encoding);
    const texts = written.map((track) =>
      track.map(({ sec, text }) => ({ sec, text: decoder.decode(bytesOfText(text)).normalize("NFC") })),
    );
    return { texts, encoding };
  };
  const [lyricEvents, textEvents] = [decoded(textsOf("lyrics")), decoded(textsOf("text"))];
  const count = (texts: MidiLyric[][]): number => texts.flat().filter((lyric) => !isComment(lyric)).length;
  const doubtful = count(textEvents.texts) > 4 * lyricEvents.texts.flat().length;
  const { texts, encoding } = doubtful ? textEvents : lyricEvents;
  const title = textEvents.texts.flat().find(({ text }) => text.startsWith("@T"));
  return {
    lyrics: texts.map((track) =>
      withHyphens(withoutRuby(withoutChords(doubtful ? track.filter((lyric) => !isComment(lyric)) : track))),
    ),
    names: decoded(textsOf("trackName"), encoding).texts.map((names) => names[0]?.text.trim() ?? ""),
    title: title?.text.slice(2).trim(),
    language: textEvents.texts
      .flat()
      .find(({ text }) => text.startsWith("@L"))
      ?.text.slice(2),
    doubtful,
  };
}

/** For each lyric, the note that starts nearest to it. */
function nearestNotes(lyrics: readonly MidiLyric[], notes: readonly Note[]): { note: number; offSec: number }[] {
  let note = 0;
  return lyrics.map(({ sec }) => {
    const offSec = (i: number): number => Math.abs(notes[i].startSec - sec);
    while (note + 1 < notes.length && offSec(note + 1) <= offSec(note)) note++;
    return { note, offSec: offSec(note) };
  });
}

/** How many notes start with one of the lyrics, or nearly. */
export function notesWithLyrics(lyrics: readonly MidiLyric[], notes: readonly Note[]): number {
  const shares = new Map<number, number>();
  for (const { note, offSec } of nearestNotes(lyrics, notes))
    shares.set(note, Math.max(shares.get(note) ?? 0, offSec <= NEAR_SEC ? 1 : offSec <= 2.5 * NEAR_SEC ? 0.6 : 0));
  return [...shares.values()].reduce((total, share) => total + share, 0);
}

function joined(before: string, text: string): string {
  if (/^[-+]?$/.test(before)) return text;
  return /\p{Script=Latin}\P{L}*(?<!-)$|\]$/u.test(before) ? `${before} ${text}` : before.replace(/-$/, "") + text;
}

/** Each note's lyric, and those that have no note. A lyric that comes in the middle of a note is added to it. */
export function placeLyrics(
  lyrics: readonly MidiLyric[],
  notes: readonly Note[],
): { texts: string[]; stray: string[] } {
  const texts = notes.map(() => "");
  const stray: string[] = [];
  nearestNotes(lyrics, notes).forEach(({ note, offSec }, i, all) => {
    const { sec, text } = lyrics[i];
    const taken = texts[note] !== "" || (all[i + 1]?.note === note && all[i + 1].offSec < offSec);
    const sounding = [note, note - 1].find((one) => notes[one]?.startSec <= sec && sec < notes[one].endSec);
    const place = offSec <= NEAR_SEC || (offSec <= FAR_SEC && !taken) ? note : sounding;
    if (place === undefined) stray.push(`${quoted(text)} at ${sec.toFixed(2)} s`);
    else texts[place] = joined(texts[place], text);
  });
  return { texts, stray };
}
