// The text files of UltraStar and its kin, the karaoke games.
import { median } from "../../dsp/numbers.js";
import { InputError, quoted, someOf } from "../../input/errors.js";
import { writtenNumber } from "../../input/text.js";
import { statedLanguage } from "../../phonetics/language.js";
import type { Note, Score } from "../score.js";
import { type ReadContext, singableNotes } from "./common.js";

const NOTE = /^([:*FRG])\s*(-?\d+)\s+(\d+)\s+(-?\d+)(?:\s(.*))?$/;
const MIDDLE_C = 60;

/** A space ends a word, before a syllable or after it, and a tilde holds the vowel. */
function withWords(notes: readonly Note[]): Note[] {
  let [held, next] = ["", " "];
  const worded = notes.toReversed().map((note) => {
    const text = note.lyric.replace(/~/g, "");
    // The closing consonants of a held syllable may be written on its last note, as in "ni" and "~ght".
    if (note.lyric.trim().startsWith("~") || !text.trim()) {
      held = text + held;
      return { ...note, lyric: "-" };
    }
    const [whole, after] = [text + held, next];
    [held, next] = ["", text];
    return {
      ...note,
      lyric: whole.trim() + (/\p{Script=Latin}['’]?$/u.test(whole) && /^['’]?\p{Script=Latin}/u.test(after) ? "-" : ""),
    };
  });
  return worded.reverse();
}

/** A space after a syllable ends its word, but not padding that every line has, the header's too. */
function withoutPadding(text: string): string {
  const lengths = text.split("\n").flatMap((line) => (line.trim() ? [line.length - line.trimEnd().length] : []));
  const padding = lengths.reduce((a, b) => Math.min(a, b));
  return padding > 0 ? text.replace(new RegExp(`[ \\t]{${padding}}$`, "gm"), "") : text;
}

export function readUltraStar(written: string, context: ReadContext): Score {
  const [{ fileName }, text] = [context, withoutPadding(written)];
  const header = (key: string): string | undefined => new RegExp(`^\\s*#${key}\\s*:(.*)$`, "im").exec(text)?.[1].trim();
  const bpm = writtenNumber(header("BPM")) ?? 0;
  if (!(bpm > 0))
    throw new InputError(`${fileName}: #BPM is ${quoted(header("BPM") ?? "")}, but must be a number above 0.`);
  // The notes are timed in quarters of the header's beat.
  const [isRelative, firstSec, stepSec] = [
    /^yes$/i.test(header("RELATIVE") ?? ""),
    (writtenNumber(header("GAP")) ?? 0) / 1000,
    15 / bpm,
  ];
  const [singers, skipped] = [[[], []] as Note[][], [] as string[]];
  let [singing, origin] = [[0], 0];
  for (const [i, line] of text
    .split("\n")
    .map((one) => one.trimStart())
    .entries()) {
    if (/^E\s*$/.test(line)) break;
    const [, kind, start, length, pitch, lyric = ""] = NOTE.exec(line) ?? [];
    const player = /^P\s*([123])\s*$/.exec(line)?.[1];
    if (kind) {
      if (kind !== ":" && kind !== "*") context.unsung("rap and freestyle, which are sung on their notes");
      const [startSec, endSec] = [0, Number(length)].map(
        (steps) => firstSec + (origin + Number(start) + steps) * stepSec,
      );
      for (const singer of singing)
        singers[singer].push({ pitch: Number(pitch), startSec, endSec, lyric, where: `${fileName}:${i + 1}` });
    } else if (line.startsWith("-")) {
      if (isRelative) origin += Number(line.match(/\d+/g)?.at(-1) ?? 0);
      for (const notes of singing.map((singer) => singers[singer]))
        notes.push(...notes.splice(-1).map((last) => ({ ...last, lyric: `${last.lyric} ` })));
    } else if (player) [singing, origin] = [player === "3" ? [0, 1] : [Number(player) - 1], 0];
    else if (line.trim() && !/^(#|```)/.test(line)) skipped.push(String(i + 1));
  }
  if (skipped.length > 0) context.warn(`${fileName}: line ${someOf(skipped)} is no note; skipped.`);
  // The games ignore the octave, so some files count from MIDI's 0 and not from middle C.
  const zero = median(singers.flat().map(({ pitch }) => pitch)) >= 36 ? 0 : MIDDLE_C;
  const tracks = singers.map((notes, i) => {
    const name = header(`(?:DUETSINGER)?P${i + 1}`) || `Singer ${i + 1}`;
    return {
      name,
      notes: singableNotes(withWords(notes.map((note) => ({ ...note, pitch: note.pitch + zero }))), name, context),
    };
  });
  const quarterBpm = bpm / 2 ** Math.max(0, Math.ceil(Math.log2(bpm / 180)));
  return {
    title: header("TITLE"),
    lang: statedLanguage(header("LANGUAGE")),
    tempos: [{ beat: 0, bpm: quarterBpm }],
    tracks,
  };
}
