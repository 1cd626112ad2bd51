import { argmax, median, sum } from "../../../dsp/numbers.js";
import { extended } from "../../../dsp/records.js";
import { someOf } from "../../../input/errors.js";
import { statedLanguage } from "../../../phonetics/language.js";
import { barringByBeat } from "../../bar-lines.js";
import { withCurves } from "../../curves.js";
import { hasLyrics, type Note, type Score, type Track } from "../../score.js";
import { isDivided, kindOfName, type PartKind, withSharedWords } from "../choir.js";
import { type ReadContext, tellNoTempo, topLine, withFaders } from "../common.js";
import { isVsq, readVsq } from "../vocaloid/vsq.js";
import { type Channel, channelsOf, DRUM_CHANNEL } from "./channels.js";
import { readMidiSong } from "./events.js";
import { type MidiLyric, type MidiWords, notesWithLyrics, placeLyrics, wordsOf } from "./lyrics.js";

interface MidiLine {
  readonly name: string;
  readonly track: number;
  readonly channel: Channel;
  readonly notes: readonly Note[];
  lyrics: readonly MidiLyric[];
}

const LOWEST_MELODY_PITCH = 48;

/** Onsets alone can pick a bass line or the chords, which often move with the words. */
function melodyScore({ name, channel, notes }: MidiLine, lyrics: readonly MidiLyric[]): number {
  const fitting = notesWithLyrics(lyrics, notes);
  const agreement = fitting / lyrics.length + (0.3 * fitting) / notes.length;
  const pitch = median(notes.map((note) => note.pitch));
  const hints =
    0.2 * Number(/vo[cix]|melod|sing|lead/i.test(name)) +
    0.15 * (notes.length / channel.notes.length) -
    0.3 * Number(pitch < LOWEST_MELODY_PITCH);
  return agreement + hints + pitch / 1e4;
}

function assignLyrics(lines: readonly MidiLine[], { lyrics: byTrack, doubtful }: MidiWords): void {
  const ownLines = (track: number): MidiLine[] => lines.filter((line) => line.track === track);
  // Tracks with notes of their own come first, so that a track of lyrics alone takes a line that is still free.
  const worded = [...byTrack.entries()].filter(([, lyrics]) => lyrics.length > 0);
  for (const [track, lyrics] of worded.sort((a, b) => ownLines(b[0]).length - ownLines(a[0]).length)) {
    const fits = ({ notes }: MidiLine): boolean => notesWithLyrics(lyrics, notes) >= lyrics.length / 2;
    const copied = (line: MidiLine): boolean =>
      line.lyrics.length === lyrics.length && line.lyrics.every(({ sec }, i) => sec === lyrics[i].sec);
    const own = ownLines(track);
    if (own.length === 0 && lines.some(copied)) continue;
    const others = own.some(fits) ? [] : lines.filter((line) => line.lyrics.length === 0);
    const candidates = own.length > 0 && !others.some(fits) ? own : others;
    if (candidates.length === 0) continue;
    const best = argmax(candidates, (line) => melodyScore(line, lyrics));
    if (!doubtful || (fits(best) && lyrics.length >= Math.min(4, Math.max(2, best.notes.length / 2))))
      best.lyrics = lyrics;
  }
}

function toTrack({ name, channel, notes, lyrics }: MidiLine, { fileName, warn }: ReadContext): Track {
  const { texts, stray } = placeLyrics(lyrics, notes);
  if (stray.length > 0) warn(`${fileName}: no note starts with the lyric ${someOf(stray, 3)}; not sung.`);
  const worded = notes.map((note, i) =>
    extended(note, {
      lyric: texts[i],
      where: `${fileName}: note ${i + 1} at ${note.startSec.toFixed(2)} s`,
    }),
  );
  return { name, notes: withCurves(worded, channel.curves) };
}

function linesOf(name: string, track: number, channel: Channel): MidiLine[] {
  const mirrored = (notes: readonly Note[]): Note[] => notes.map((note) => extended(note, { pitch: -note.pitch }));
  const top = { name, track, channel, notes: topLine(channel.notes), lyrics: [] };
  const extra = channel.notes.length - top.notes.length;
  if (kindOfName(name) !== "voice" || extra > top.notes.length || !isDivided(extra, top.notes.length)) return [top];
  return [top, { ...top, name: `${name}, lower notes`, notes: mirrored(topLine(mirrored(channel.notes))) }];
}

/** Choirs are given the sound of a piano, an organ, strings or a choir. In a band, a line without a name is played. */
function kindOf({ name, channel: { program, notes: all }, notes }: MidiLine, hasDrums: boolean): PartKind {
  const named = kindOfName(name);
  if (named !== "unknown") return named;
  const suitsChoir =
    program === 0 || program === 19 || (program >= 48 && program <= 54) || (/bass/i.test(name) && program >= 40);
  return suitsChoir && !hasDrums && all.length < 1.2 * notes.length ? "unknown" : "instrument";
}

/** Reads a Standard MIDI File. Each channel of each track is one line, and lyrics go to the line they fit. */
export function readMidi(bytes: Uint8Array, context: ReadContext): Score {
  const song = readMidiSong(bytes, context.fileName);
  if (isVsq(song)) return readVsq(song, context);
  const words = wordsOf(song);
  const lines = song.tracks
    .flatMap((events, track) =>
      channelsOf(events, song.tempo, context.fileName).flatMap((channel) =>
        linesOf(words.names[track] || `Track ${track + 1}`, track, channel),
      ),
    )
    .filter(({ notes }) => notes.length > 0);
  assignLyrics(lines, words);
  const hasDrums = song.tracks.some((events) =>
    events.some((event) => event.type === "noteOn" && event.channel === DRUM_CHANNEL),
  );
  const channels = lines.map(({ channel }) => channel);
  const tracks = withSharedWords(
    lines.map((line) => ({
      ...toTrack(line, context),
      kind: kindOf(line, hasDrums),
      part: channels.indexOf(line.channel),
    })),
    context,
  );
  for (const [i, { name, channel }] of lines.entries()) {
    if (!hasLyrics(tracks[i])) continue;
    const sung = sum(lines.map((line) => (line.channel === channel ? line.notes.length : 0)));
    if (sung < channel.notes.length && channels.indexOf(channel) === i)
      context.unsung(`the lower notes of chords in ${name}`);
    if (channel.modulates) context.unsung("the modulation wheel");
  }
  if (!song.isTimed) tellNoTempo(context);
  const lang = statedLanguage(words.language);
  const namesSong = song.tracks.length > 1 && !lines.some(({ track }) => track === 0) && !words.lyrics[0].length;
  return {
    title: words.title ?? ((namesSong && words.names[0]) || undefined),
    tempos: song.tempo.changes,
    ...(lang && { lang }),
    ...barringByBeat(song.signatures),
    tracks: withFaders(tracks, channels),
  };
}
