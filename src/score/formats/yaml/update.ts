// Saves an edited score into the text that it came from, so that comments, lines and bar marks stay.
import { Lexer } from "yaml";
import { InputError } from "../../../input/errors.js";
import type { Note, NoteControls, Score, Track } from "../../score.js";
import { tempoMap } from "../../tempo-map.js";
import type { Path } from "./document.js";
import { controlsOf, readYamlScore } from "./read.js";
import { CONTROL_NAMES, type WrittenTrack } from "./schema.js";
import { flowText, ScoreText } from "./score-text.js";
import { type BeatNote, isSameValue, linesOf, sharedOut, updateNotes } from "./update-notes.js";
import { sharedBy, songFields, writeYamlScore } from "./write.js";

const TRACK_KEYS = ["name", "lang", "levelDb", "pan", "mute"] as const;

function read(text: string): Score {
  const score = readYamlScore(text, { fileName: "The score", warn: () => {} });
  return {
    ...score,
    tracks: score.tracks.map((track) => ({ ...track, notes: track.notes.map(({ where: _, ...note }) => note) })),
  };
}

const sounding = (score: Score): Score => ({ ...score, tracks: score.tracks.filter(({ notes }) => notes.length > 0) });
const valueText = (value: unknown): string | undefined => (value === undefined ? value : flowText(value));

function tracksOf({ written }: ScoreText): { track: WrittenTrack; path: Path }[] {
  return written.tracks?.map((track, i) => ({ track, path: ["tracks", i] })) ?? [{ track: written, path: [] }];
}

function inBeats(score: Score, { notes }: Track): BeatNote[] {
  const { beatAt } = tempoMap(score.tempos);
  return notes.map((note) => ({ ...note, startBeat: beatAt(note.startSec), endBeat: beatAt(note.endSec) }));
}

/** A song of one track moves its music into a list of tracks, once it needs a name or another track. */
function listTracks(text: ScoreText, { tracks }: Score): void {
  if (text.written.tracks || (tracks.length === 1 && tracks[0].name === "Track 1")) return;
  const spans = ["notes", "lyrics", "lines"].flatMap((key) => {
    const at = text.keyAt([], key);
    return at === undefined ? [] : [[at, text.lineEnd(text.spanOf([key])[1])] as const];
  });
  const music = spans.map((span) => text.text.slice(...span).replace(/^(?=.)/gm, "    "));
  for (const [i, span] of spans.entries())
    text.splice(span, i === 0 ? ["tracks:", "  - name: Track 1", ...music].join("\n") : "");
}

/** Tracks are matched in order, by name where they can be. Those that are new are written as `convert` writes them. */
function matchTracks(text: ScoreText, score: Score, old: Score): void {
  if (!text.written.tracks || old.tracks.length === score.tracks.length) return;
  const indent = text.indentOf(text.spanOf(["tracks"])[0]);
  const spanOf = (i: number): [number, number] => {
    const [start, end] = text.spanOf(["tracks", i]);
    return [text.lineStart(text.text.lastIndexOf("-", start)), text.lineEnd(end)];
  };
  const fresh = (track: Track): string =>
    writeYamlScore({ ...score, tracks: [track] })
      .replace(/^.*?^tracks:\n/ms, "")
      .trimEnd()
      .replace(/^ {2}/gm, indent);
  let [i, k] = [0, 0];
  for (; i < old.tracks.length || k < score.tracks.length; ) {
    const spare = old.tracks.length - i - (score.tracks.length - k);
    const isKept = spare === 0 || old.tracks[i]?.name === score.tracks[k]?.name || (spare < 0 && i === 0 && k === 0);
    if (isKept) [i, k] = [i + 1, k + 1];
    else if (spare > 0) text.splice(spanOf(i++), "");
    else text.splice([spanOf(i - 1)[1], spanOf(i - 1)[1]], `\n${fresh(score.tracks[k++])}`);
  }
}

function setKeys(text: ScoreText, score: Score, old: Score): void {
  const [before, after] = [songFields(old), songFields(score)];
  // A line's own tempo holds from its start, which moves if a note now reaches over it.
  const isCrossed = tracksOf(text).some(({ track, path }, i) => {
    const starts = linesOf(text, track, path).filter((_, k) => track.lines?.[k + 1]?.tempo);
    return inBeats(score, score.tracks[i]).some((note) =>
      starts.some(({ endBeat }) => note.startBeat < endBeat - 1e-4 && note.endBeat > endBeat + 1e-4),
    );
  });
  const isRetimed = isCrossed || !isSameValue(old.tempos, score.tempos);
  for (const key of Object.keys(after))
    if (
      !isSameValue(before[key], after[key]) ||
      (isRetimed && key.startsWith("tempo")) ||
      (key === "version" && text.written.version)
    )
      text.setKey([], key, valueText(after[key]));
  for (const [i, { track, path }] of tracksOf(text).entries()) {
    for (const key of path.length > 0 ? TRACK_KEYS : (["levelDb", "pan", "mute"] as const))
      if (!isSameValue(old.tracks[i][key], score.tracks[i][key]))
        text.setKey(path, key, valueText(score.tracks[i][key]));
    if (!isRetimed) continue;
    for (const inner of [
      ...(path.length > 0 ? [path] : []),
      ...(track.lines ?? []).map((_, k) => [...path, "lines", k]),
    ])
      text.setKey(inner, "tempo", undefined);
  }
}

/** A control that is set for many notes follows them where they all change, and goes where one of them no longer has it. */
function setControls(text: ScoreText, score: Score, old: Score): void {
  const settle = (part: WrittenTrack, path: Path, notes: readonly Note[], before?: readonly Note[]): void => {
    if (notes.length === 0) return;
    const [own, shared, sharedBefore] = [
      controlsOf(part, {}),
      sharedBy(notes),
      before?.length ? sharedBy(before) : undefined,
    ];
    const lacks =
      (name: keyof NoteControls) =>
      (note: Note): boolean =>
        note[name] === undefined ||
        (typeof own[name] === "object" &&
          !Array.isArray(own[name]) &&
          Object.keys(own[name]).some((field) => note[name]?.[field as never] === undefined));
    for (const name of CONTROL_NAMES) {
      const isSet = own[name] !== undefined;
      if (
        name in shared &&
        (isSet ? !isSameValue(own[name], shared[name]) : sharedBefore && !isSameValue(sharedBefore[name], shared[name]))
      )
        text.setKey(path, name, flowText(shared[name]));
      else if (isSet && notes.some(lacks(name))) text.setKey(path, name, undefined);
    }
  };
  if (text.written.tracks)
    settle(
      text.written,
      [],
      score.tracks.flatMap(({ notes }) => notes),
    );
  for (const [i, { track, path }] of tracksOf(text).entries()) {
    settle(track, path, score.tracks[i].notes, old.tracks[i].notes);
    const lines = track.lines ? linesOf(text, track, path) : [];
    const shares = sharedOut(
      lines.length > 0 ? inBeats(score, score.tracks[i]) : [],
      lines.map(({ endBeat }) => endBeat),
    );
    for (const [k, line] of lines.entries()) settle(line.part, line.path, shares[k]);
  }
}

function setNotes(text: ScoreText, score: Score): void {
  for (const [i, { track, path }] of tracksOf(text).entries())
    updateNotes(text, linesOf(text, track, path), inBeats(score, score.tracks[i]));
}

function patched(original: string, score: Score): string {
  const [first, written] = [new ScoreText(original).text.split("\n"), original.split("\n")];
  // The reader puts quotes around some lyrics and spaces for tabs, which is undone on the lines that stay.
  const unmended = new Map(first.map((line, i) => [line, written[i]]));
  const result = [listTracks, matchTracks, setKeys, setControls, setNotes].reduce((source, pass) => {
    const text = new ScoreText(source);
    pass(text, score, read(source));
    return String(text);
  }, original);
  return result
    .split("\n")
    .map((line) => unmended.get(line) ?? line)
    .join("\n");
}

/** The text of `score`. If it cannot be fitted into `original`, as with some YAML anchors, it is written anew under the old comments. */
export function updatedYamlScore(original: string, score: Score): { text: string; isRewritten: boolean } {
  const fresh = writeYamlScore(score);
  const wanted = read(fresh);
  const isRight = (text: string): boolean => isSameValue(sounding(read(text)), wanted);
  try {
    const text = isRight(original) ? original : patched(original, wanted);
    if (isRight(text)) return { text, isRewritten: false };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const comments = [...new Lexer().lex(original)].filter((lexeme) => lexeme.startsWith("#"));
  return { text: [...comments, fresh].join("\n"), isRewritten: true };
}
