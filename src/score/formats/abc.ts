// ABC notation. abcjs parses it and unrolls its repeats.
import abcjs from "abcjs";
import { InputError, quoted, someOf } from "../../input/errors.js";
import { barBeats, meterOf } from "../bar-lines.js";
import { checkNoteCount } from "../check.js";
import { loudnessOfMark } from "../controls.js";
import type { Note, Score } from "../score.js";
import { kindOfName, type Line, withSharedWords } from "./choir.js";
import { checkVerse, type ReadContext, tellNoTempo, tellVerses, topLine } from "./common.js";

// What is used of abcjs, whose own types lack these.
interface Element {
  readonly el_type: string;
  readonly startChar: number;
  readonly lyric?: readonly { readonly syllable: string; readonly divider: string }[];
  decoration?: string[];
}
interface Played {
  readonly cmd: string;
  readonly text?: string;
  readonly pitch: number;
  readonly cents?: number;
  /** In whole notes at the first tempo. */
  readonly start: number;
  readonly duration: number;
  /** A grace note has none. */
  readonly startChar?: number;
}
interface Tune {
  readonly metaText: { readonly title?: unknown; readonly tempo?: object };
  readonly warnings?: readonly string[];
  readonly lines: readonly { readonly staff?: readonly { readonly voices: readonly Element[][] }[] }[];
  getMeterFraction(): { num: number; den: number };
  getPickupLength(): number;
  getBeatLength(): number;
  setUpAudio(options: object): { tempo: number; totalDuration: number; tracks: Played[][] };
}

const ORNAMENTS = /trill|mordent|turn|roll|pralltriller/;
const MARKS: Readonly<Record<string, Partial<Note>>> = {
  fermata: { fermata: true },
  breath: { breath: true },
  staccato: { transition: { type: "staccato" } },
  accent: { attack: { type: "sharp" } },
};

function elementsOf({ lines }: Tune): Element[] {
  return lines.flatMap(({ staff = [] }) => staff.flatMap(({ voices }) => voices.flat()));
}

/** abcjs spends memory in step with the numbers of meters, tempos and rests, and without end on a division by 0. */
function checkNumbers(text: string, fileName: string): void {
  const tunes = text.split(/\n\s*\n/).filter((block) => /^K:/m.test(block));
  const music = tunes.join("\n").replace(/^[A-JNOPR-Za-z+]:.*|%.*|"[^"\n]*"|\[[rIN]:[^\]\n]*\]/gm, "");
  const [wrong] = /[1-9]\d{4,}|\d*\/ *0+(?!\d)/.exec(music) ?? [];
  if (wrong) throw new InputError(`${fileName}: ${quoted(wrong)} cannot be a length, a meter or a tempo.`);
}

function guarded<Result>(work: () => Result, fileName: string): Result {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${fileName}: the ABC is damaged (${(error as Error).message}).`);
  }
}

function parsed(text: string, { fileName, warn, notice }: ReadContext): Tune {
  checkNumbers(text, fileName);
  const tunes = guarded(() => abcjs.parseOnly(text) as unknown as Tune[], fileName);
  const tune = tunes.find((one) => elementsOf(one).some(({ lyric }) => lyric)) ?? tunes[0];
  if (!tune) throw new InputError(`${fileName}: the score has no notes.`);
  if (tunes.length > 1)
    notice(
      `${fileName}: singing tune ${tunes.indexOf(tune) + 1} of ${tunes.length}. Put another in a file of its own.`,
    );
  const faults = (tune.warnings ?? []).map((fault) =>
    quoted(fault.replace(/^Music Line:/, "line ").replace(/: {2}.*/s, "")),
  );
  if (faults.length > 0) warn(`${fileName}: some of the ABC was skipped: ${someOf(faults, 3)}.`);
  return tune;
}

/** The notes of one time through the tune. `verseFor` is given how often a note has been played before. */
function notesOf(
  events: readonly Played[],
  elements: ReadonlyMap<number | undefined, Element>,
  secAt: (wholes: number) => number,
  verseFor: (at: number | undefined) => number,
  name: string,
): Note[] {
  const played = events.filter(({ cmd }) => cmd === "note");
  let loudness: number | undefined;
  const notes = played.map((event, i): Note => {
    const { lyric = [], decoration = [] } = elements.get(event.startChar) ?? {};
    const isChordNote = played[i - 1]?.start === event.start;
    const { syllable = "", divider = "" } = (!isChordNote && (lyric[verseFor(event.startChar)] ?? lyric[0])) || {};
    loudness = decoration.map(loudnessOfMark).find((one) => one !== undefined) ?? loudness;
    return Object.assign(
      {
        pitch: event.pitch + (event.cents ?? 0) / 100,
        startSec: secAt(event.start),
        endSec: secAt(event.start + event.duration),
      },
      {
        lyric: syllable && syllable.replace(/\u00a0/g, " ") + (divider === "-" ? "-" : ""),
        where: `${name}, note ${i + 1}`,
      },
      loudness === undefined ? {} : { loudness },
      ...decoration.map((mark) => (Object.hasOwn(MARKS, mark) ? MARKS[mark] : {})),
    );
  });
  // A grace note takes over the syllable of its note.
  for (let i = notes.length - 2; i >= 0; i--)
    if (played[i].startChar === undefined)
      notes.splice(i, 2, { ...notes[i], lyric: notes[i + 1].lyric }, { ...notes[i + 1], lyric: "" });
  return notes.filter(({ pitch }) => pitch >= 0 && pitch <= 127);
}

/** abcjs takes a bar line before the first note for the end of the pickup. This takes such lines out of the tune. */
function pickupBeatsOf(tune: Tune): number {
  const voice = tune.lines.find(({ staff }) => staff)?.staff?.[0]?.voices[0] ?? [];
  voice.splice(
    0,
    voice.findIndex(({ el_type }) => el_type === "note"),
  );
  return 4 * tune.getPickupLength();
}

export function readAbc(text: string, context: ReadContext): Score {
  const { fileName, verse } = context;
  const tune = parsed(text, context);
  const elements = new Map<number | undefined, Element>(
    elementsOf(tune).map((element) => [element.startChar, element]),
  );
  for (const element of elements.values()) {
    if (element.decoration?.some((mark) => ORNAMENTS.test(mark))) context.unsung("ornaments");
    element.decoration &&= element.decoration.filter((mark) => !ORNAMENTS.test(mark));
  }
  const verses = [...elements.values()].reduce((max, { lyric = [] }) => Math.max(max, lyric.length), 1);
  checkVerse(context, verses);
  const { tempo, totalDuration, tracks } = guarded(() => tune.setUpAudio({ chordsOff: true }), fileName);
  const hasTempo = tune.metaText.tempo || /(^|\[)Q:/m.test(text);
  if (!hasTempo) tellNoTempo(context);
  const bpm = hasTempo ? 4 * tempo * tune.getBeatLength() : 120;
  const sung = new Set<number>();
  const counts = new Map<number | undefined, number>();
  const verseFor = (at: number | undefined): number => {
    const pass = counts.get(at) ?? 0;
    counts.set(at, pass + 1);
    if (elements.get(at)?.lyric) sung.add(pass);
    return typeof verse === "number" ? verse - 1 : pass % verses;
  };
  const lines = tracks.map((events, part): Line & { notes: Note[] } => {
    const name = events.find(({ cmd }) => cmd === "text")?.text || `Voice ${part + 1}`;
    return { name, part, kind: kindOfName(name), notes: [] };
  });
  for (
    let round = 0;
    round === 0 || (verse === "all" && sung.size > 0 && sung.size < verses && round < verses);
    round++
  ) {
    const secAt = (wholes: number): number => Math.round((1e5 * ((round * totalDuration + wholes) * 240)) / bpm) / 1e5;
    for (const [i, line] of lines.entries()) {
      line.notes = line.notes.concat(
        topLine(notesOf(tracks[i], elements, secAt, verseFor, `${fileName}: ${line.name}`)),
      );
      checkNoteCount(line.notes.length, fileName);
    }
  }
  tellVerses(context, sung.add(0), verses);
  const { num, den } = tune.getMeterFraction();
  const [meter, pickupBeats] = [meterOf(num, den), pickupBeatsOf(tune)];
  return {
    title: typeof tune.metaText.title === "string" ? tune.metaText.title : undefined,
    tempos: [{ beat: 0, bpm }],
    meter,
    ...(meter && pickupBeats > 0 && pickupBeats < barBeats(meter) && { pickupBeats }),
    tracks: withSharedWords(
      lines.map((line) => ({ ...line, notes: topLine(line.notes) })),
      context,
    ),
  };
}
