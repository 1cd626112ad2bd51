// The questions that some edits ask, and the menu of edits.
import { Fragment, type JSX } from "preact";
import { writtenNumber } from "../../input/text.js";
import { gridLines, meterOf } from "../../score/bar-lines.js";
import { lyricPieces } from "../../score/formats/yaml/lyric-line.js";
import { withTempos } from "../../score/retime.js";
import { phraseRuns } from "../../score/sung-notes.js";
import { isTempo } from "../../score/tempo-map.js";
import { library } from "../app.js";
import { CONTROL_HELP, KEY_HELP, RULE_HELP } from "../help.js";
import { askUser, type MenuItem } from "../overlays.js";
import {
  closeGaps,
  duplicateTrack,
  mergeSelection,
  quantize,
  removeSelection,
  splitAt,
  spreadLyrics,
  transpose,
} from "./actions.js";
import { canSplit } from "./edits.js";
import { edit, editSong, shownTrack, song, targetNotes, tempo } from "./state.js";

export async function askLyrics(): Promise<void> {
  const [chosen, all] = [targetNotes(), shownTrack().notes];
  const notes = all.slice(all.indexOf(chosen[0]), all.indexOf(chosen[chosen.length - 1]) + 1);
  if (notes.length === 0) return;
  const shown = notes.map(({ lyric }) => (lyric ? lyric.replace(/ (?![^[]*\])/g, "‿") : "_"));
  const value = phraseRuns(notes)
    .map(({ start, end }) => shown.slice(start, end).join(" "))
    .join("\n");
  const given = await askUser({
    title: `Lyrics of ${notes.length} notes`,
    body: "One syllable for each note. Cut words with hyphens, write - to hold a vowel, and join words on one note with ‿.",
    fields: [{ label: "Lyrics", value, rows: 10 }],
    buttons: ["Apply"],
  });
  if (!given) return;
  // A lyric of several kana that was left as it stood stays on its one note.
  const whole = new Map(shown.map((text, i) => [text, notes[i].lyric]));
  const lyrics = (given.values[0].match(/(?:\[[^\]]*\]|\S)+/g) ?? []).flatMap(
    (word) => whole.get(word) ?? lyricPieces(word).map(({ text }) => text),
  );
  spreadLyrics(notes[0], lyrics, song.now.selected.size > 0 ? notes.length : undefined);
}

export async function askTranspose(): Promise<void> {
  const given = await askUser({
    title: "Transpose",
    fields: [{ label: "Semitones", value: "12" }],
    buttons: ["Transpose"],
  });
  const semitones = given && writtenNumber(given.values[0].replace("−", "-"));
  if (given && semitones === undefined) throw new Error("Give a number of semitones, such as 4 or -12.");
  if (semitones) transpose(semitones);
}

/** A tempo starts on any beat, and a meter at the bar line before it. */
export async function askMarker(beat: number): Promise<void> {
  const { score } = song.now;
  const barBeat = gridLines(score, Math.max(0, beat - 400), beat + 1e-3).findLast(({ bar }) => bar)?.beat ?? 0;
  const isFirstBar = barBeat <= (score.pickupBeats ?? 0);
  const ownMeter = isFirstBar ? (score.meter ?? [4, 4]) : score.meters?.find((one) => one.beat === barBeat)?.meter;
  const given = await askUser({
    title: "Tempo and meter from here on",
    body: "An empty field removes its marker.",
    fields: [
      { label: "Tempo", value: String(tempo().changes.find((one) => one.beat === beat)?.bpm ?? "") },
      { label: "Meter", value: ownMeter?.join("/") ?? "" },
    ],
    buttons: ["Set"],
  });
  if (!given) return;
  const [bpmText, meterText] = given.values.map((text) => text.trim());
  const [bpm, meter] = [writtenNumber(bpmText), meterOf(...(meterText.split("/").map(Number) as [number, number]))];
  if (bpmText && !isTempo(bpm)) throw new Error("The tempo must be a number from 1 to 1000.");
  if (meterText && !meter) throw new Error("Write a meter as 3/4 or 6/8.");
  const tempos = [...tempo().changes.filter((one) => one.beat !== beat || beat === 0), ...(bpm ? [{ beat, bpm }] : [])];
  const meters = [
    ...(score.meters ?? []).filter((one) => one.beat !== barBeat),
    ...(meter ? [{ beat: barBeat, meter }] : []),
  ].sort((a, b) => a.beat - b.beat);
  const barring = isFirstBar ? { meter } : { meters: meters.length > 0 ? meters : undefined };
  edit(withTempos({ ...score, ...barring }, tempos), { selected: new Set() });
}

/** A line that cannot be read is shown again with the cause, so that nothing typed is lost. */
export async function askDictionary(): Promise<void> {
  let value = Object.entries(song.now.score.dictionary ?? {})
    .map((entry) => entry.join("  "))
    .join("\n");
  for (let fault = ""; ; ) {
    const given = await askUser({
      title: "This song's dictionary",
      body: fault ? (
        <span class="error">{fault}</span>
      ) : (
        "On each line a word, then SAMPA, ARPAbet, kana or pinyin with tones, as in: read r E d"
      ),
      fields: [{ label: "Dictionary", value, rows: 10 }],
      buttons: ["Apply"],
    });
    if (!given) return;
    [value] = given.values;
    try {
      const dictionary = await library.dictionaryIn(value);
      return editSong({ dictionary: Object.keys(dictionary).length > 0 ? dictionary : undefined });
    } catch (error) {
      fault = (error as Error).message;
    }
  }
}

export function showHelp(): void {
  const section = ([title, lines]: [string, Readonly<Record<string, string>>]): JSX.Element => (
    <Fragment key={title}>
      <h3>{title}</h3>
      <dl>{Object.entries(lines).map(([name, text]) => [<dt key={name}>{name}</dt>, <dd key={text}>{text}</dd>])}</dl>
    </Fragment>
  );
  const body = Object.entries({ Keys: KEY_HELP, Controls: CONTROL_HELP, Rules: RULE_HELP }).map(section);
  askUser({ title: "Help", body, buttons: [], cancel: "Close" });
}

export function editMenu(sec: number): MenuItem[] {
  const [{ size }, { notes }] = [song.now.selected, shownTrack()];
  const onNotes = (act: () => unknown): (() => unknown) | undefined => (notes.length > 0 ? act : undefined);
  return [
    ["Lyrics…", onNotes(askLyrics), "E"],
    ["Split", notes.some((note) => canSplit(note, sec)) ? () => splitAt(sec) : undefined, "S"],
    ["Merge", size > 1 ? mergeSelection : undefined, "J"],
    ["Quantize", onNotes(quantize), "Q"],
    ["Close gaps", onNotes(closeGaps), "G"],
    ["Transpose…", onNotes(askTranspose), "T"],
    ["Delete", size > 0 ? removeSelection : undefined, "Del"],
    ["Duplicate the track", duplicateTrack, "D"],
    ["Tempo and meter here…", () => askMarker(Math.round(tempo().beatAt(sec)))],
  ];
}
