import { cheapest } from "../../dsp/numbers.js";
import { quoted, someOf, type Warn } from "../../input/errors.js";
import type { Score, Track } from "../score.js";
import { type MidiLyric, type MidiNote, readMidiTracks } from "./midi-events.js";

const DRUM_CHANNEL = 9;
/** Notes played by hand start this far apart in a chord, and this far from their lyric. */
const CHORD_SEC = 0.01;
const LYRIC_SLACK_SEC = 0.06;

interface Line {
  readonly name: string;
  readonly track: number;
  readonly notes: readonly MidiNote[];
  lyrics: readonly MidiLyric[];
}

/** The top note of each chord, cut off where the next note starts. */
function melodyOf(notes: readonly MidiNote[]): MidiNote[] {
  const tops: MidiNote[] = [];
  for (const note of notes.filter(({ startSec, endSec }) => endSec > startSec)) {
    const last = tops.at(-1);
    if (!last || note.startSec - last.startSec > CHORD_SEC) tops.push(note);
    else if (note.pitch > last.pitch) tops[tops.length - 1] = note;
  }
  return tops.map((note, i) => ({ ...note, endSec: Math.min(note.endSec, tops[i + 1]?.startSec ?? Infinity) }));
}

/** For each lyric, the note that starts nearest to it, or -1 if none is near. */
function notesUnder(lyrics: readonly MidiLyric[], notes: readonly MidiNote[]): number[] {
  let i = 0;
  return lyrics.map(({ sec }) => {
    while (i + 1 < notes.length && Math.abs(notes[i + 1].startSec - sec) <= Math.abs(notes[i].startSec - sec)) i++;
    return Math.abs(notes[i].startSec - sec) <= LYRIC_SLACK_SEC ? i : -1;
  });
}

/** Where a file ends its words with spaces, a syllable without one runs on, and is given the hyphen that says so. */
function withHyphens(lyrics: readonly MidiLyric[]): MidiLyric[] {
  const spaced = lyrics.filter(({ text }) => /^ .*\S|\S.* $/.test(text)).length > lyrics.length / 4;
  const marked = lyrics.map(({ sec, text }, i) => {
    const next = lyrics[i + 1]?.text === "-" ? lyrics[i + 2] : lyrics[i + 1];
    const runsOn = spaced && /\p{Script=Latin}['’]?$/u.test(text) && /^['’]?\p{Script=Latin}/u.test(next?.text ?? "");
    return { sec, text: text.trim() + (runsOn ? "-" : "") };
  });
  return marked.filter(({ text }) => text !== "");
}

function toTrack({ name, notes, lyrics }: Line, fileName: string, warn: Warn): Track {
  const texts = notes.map(() => "");
  const stray: string[] = [];
  notesUnder(lyrics, notes).forEach((note, i) => {
    if (note >= 0) texts[note] = texts[note].replace(/-$/, "") + lyrics[i].text;
    else stray.push(`${quoted(lyrics[i].text)} at ${lyrics[i].sec.toFixed(2)} s`);
  });
  if (stray.length > 0) warn(`${fileName}: no note starts with the lyric ${someOf(stray, 3)}; not sung.`);
  return {
    name,
    notes: notes.map(({ pitch, startSec, endSec, velocity }, i) => ({
      pitch,
      startSec,
      endSec,
      lyric: texts[i],
      loudness: Math.min(1, velocity / 127),
      where: `${fileName}: note ${i + 1} at ${startSec.toFixed(2)} s`,
    })),
  };
}

/** Reads a Standard MIDI File. Each channel of each track is one line, and lyric events go to the line they fit. */
export function readMidi(bytes: Uint8Array, fileName: string, warn: Warn): Score {
  const tracks = readMidiTracks(bytes, fileName);
  const lines = tracks.flatMap(({ name, notes }, track) =>
    [...new Set(notes.map(({ channel }) => channel))]
      .filter((channel) => channel !== DRUM_CHANNEL)
      .map((channel): Line => {
        const melody = melodyOf(notes.filter((note) => note.channel === channel));
        return { name: name || `Track ${track + 1}`, track, notes: melody, lyrics: [] };
      })
      .filter((line) => line.notes.length > 0),
  );
  // Tracks with notes of their own come first, so that a track of lyrics alone takes a line that is still free.
  for (const [track, { lyrics: written }] of [...tracks.entries()].sort(
    (a, b) => b[1].notes.length - a[1].notes.length,
  )) {
    const lyrics = withHyphens(written);
    const own = lines.filter((line) => line.track === track);
    const candidates = own.length > 0 ? own : lines.filter((line) => line.lyrics.length === 0);
    if (lyrics.length === 0 || candidates.length === 0) continue;
    const agreement = ({ notes }: Line): number =>
      new Set(notesUnder(lyrics, notes)).add(-1).size / (notes.length + lyrics.length);
    cheapest(candidates, (line) => -agreement(line)).lyrics = lyrics;
  }
  return { tracks: lines.map((line) => toTrack(line, fileName, warn)) };
}
