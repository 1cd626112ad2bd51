// The controls of the selected notes, or of the whole track if none is selected.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { nameOfPitch } from "../../dsp/note-names.js";
import { GESTURE_NAMES } from "../../epr/gestures.js";
import { isNucleus } from "../../phonetics/inventory.js";
import { CONTROL_RANGES, GESTURE_TYPES, PHONEME_RANGES } from "../../score/controls.js";
import type { Envelope, Note, Score } from "../../score/score.js";
import { app, library } from "../app.js";
import { Choice, Slider, TextField } from "../fields.js";
import { useStore } from "../store.js";
import type { NoteSound } from "../worker/singing.js";
import { typeLyric } from "./actions.js";
import { LANE_NAMES, type LaneName, laneLevel, lanePoints, pointsOf, shiftedLane, usualOf } from "./curves.js";
import {
  editNotes,
  endGesture,
  selectedNotes,
  shownTrack,
  song,
  soundOfNote,
  sungPitch,
  targetNotes,
} from "./state.js";

export const capital = (name: string): string =>
  name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function change(changes: (note: Note) => Partial<Note>, gesture?: string): void {
  const { selected } = song.now;
  editNotes((note) => (selected.size === 0 || selected.has(note) ? { ...note, ...changes(note) } : note), gesture);
}

/** A gesture with nothing set is no gesture. */
function merged(before: object | undefined, changes: object): object | undefined {
  const entries = Object.entries({ ...before, ...changes }).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function useColours(voice: string | undefined): readonly string[] {
  const [colours, setColours] = useState<readonly string[]>([]);
  useEffect(() => {
    if (voice)
      library.describeVoice(voice).then(
        (found) => setColours(found.colours),
        () => setColours([]),
      );
    else setColours([]);
  }, [voice]);
  return colours;
}

let sliding:
  | { readonly name: LaneName; readonly before: readonly Note[]; readonly level: number; score: Score }
  | undefined;

/** A slider moves the notes' values together, from where they were when it was taken hold of, so their differences stay. */
function slide(name: LaneName, value: number | undefined): void {
  if (value === undefined) {
    change(() => (name === "loudness" ? { loudness: undefined, dynamics: undefined } : { [name]: undefined }));
    return;
  }
  const { score, selected } = song.now;
  if (sliding?.name !== name || sliding.score !== score)
    sliding = { name, score, before: shownTrack().notes, level: laneLevel(targetNotes(), name).value ?? usualOf(name) };
  const [{ before, level }, places] = [sliding, new Map(shownTrack().notes.map((note, i) => [note, i]))];
  const isEven = !laneLevel(
    before.filter((_, i) => selected.size === 0 || selected.has(shownTrack().notes[i])),
    name,
  ).varies;
  change((note) => {
    const own = before[places.get(note) ?? 0];
    return shiftedLane(own, name, value - (isEven ? lanePoints(own, name)[0][1] : level));
  }, name);
  sliding.score = song.now.score;
}

function endSlide(): void {
  sliding = undefined;
  endGesture();
}

function Words({ note }: { note: Note }): JSX.Element {
  const [{ notes }, last] = [shownTrack(), useRef<NoteSound | undefined>(undefined)];
  // While an edit is being performed the last sound stands, so that a slider is not taken from under the pointer.
  last.current = soundOfNote(note) ?? (song.now.pending > 0 ? last.current : undefined);
  const { sampa, phonemes: timed = [], otherReadings = [] } = last.current ?? {};
  const respelled = (phonemes: string): Partial<Note> => ({
    phonemes: phonemes || undefined,
    phonemeShiftsSec: undefined,
    phonemeLevelsDb: undefined,
  });
  const choose = (reading: NoteSound["otherReadings"][number]): void => {
    const chosen = new Map(
      reading.map(({ later, phonemes }) => [notes[notes.indexOf(note) + later], respelled(phonemes)]),
    );
    editNotes((one) => (chosen.has(one) ? { ...one, ...chosen.get(one) } : one));
  };
  const setLevel = (at: number, db = 0): void => {
    const levelsDb = timed.map((_, i) => (i === at ? db : (note.phonemeLevelsDb?.[i] ?? 0)));
    change(() => ({ phonemeLevelsDb: levelsDb.some(Boolean) ? levelsDb : undefined }), `strength ${at}`);
  };
  return (
    <>
      <TextField label="Lyric" value={note.lyric} onChange={(text) => typeLyric(note, text)} />
      <TextField
        label="Phonemes"
        value={note.phonemes}
        hint={sampa}
        onChange={(text) => editNotes((one) => (one === note ? { ...one, ...respelled(text) } : one))}
      />
      {otherReadings.length > 0 && (
        <Choice
          label="Other readings"
          value=""
          options={[
            ["", `${otherReadings.length} to choose from`],
            ...otherReadings.map(
              (reading, i) => [String(i), reading.map(({ phonemes }) => phonemes).join(" · ")] as const,
            ),
          ]}
          onChange={(i) => choose(otherReadings[Number(i)])}
        />
      )}
      {timed.map(({ symbol }, i) =>
        isNucleus(symbol) ? null : (
          <Slider
            key={i}
            label={`Strength of ${symbol}`}
            value={note.phonemeLevelsDb?.[i]}
            usual={0}
            range={PHONEME_RANGES.phonemeLevelsDb}
            step={1}
            onInput={(db) => setLevel(i, db)}
            onDone={endGesture}
          />
        ),
      )}
      {note.phonemeShiftsSec && (
        <button type="button" onClick={() => change(() => ({ phonemeShiftsSec: undefined }))}>
          Reset the phonemes' timing
        </button>
      )}
    </>
  );
}

/** A curve shows as its highest value. */
const sliderFor = (envelope: Envelope | undefined): { value: number | undefined; varies: boolean } => ({
  value: envelope === undefined ? envelope : Math.max(...pointsOf(envelope).map(([, value]) => value)),
  varies: false,
});

/** A depth that has been shaped is scaled, and not flattened. */
function atDepth(depth: Envelope | undefined, cents: number | undefined): Envelope | undefined {
  const { value: highest } = sliderFor(depth);
  return typeof depth === "object" && highest && cents
    ? depth.map(([position, own]) => [position, (own * cents) / highest])
    : cents;
}

function Gestures({ note }: { note: Note }): JSX.Element {
  const part = (name: (typeof GESTURE_NAMES)[number], key: string) => (value: unknown) =>
    change((one) => ({ [name]: merged(one[name], { [key]: value }) }), key === "type" ? undefined : name + key);
  return (
    <>
      {GESTURE_NAMES.map((name) => (
        <Choice
          key={name}
          label={capital(name)}
          value={note[name]?.type}
          options={[["", "by the style"], ...GESTURE_TYPES[name]]}
          onChange={(type) => part(name, "type")(type || undefined)}
        />
      ))}
      <details>
        <summary>Lengths and vibrato</summary>
        {(["attack", "release", "transition"] as const).map((name) => (
          <Slider
            key={name}
            label={`${capital(name)} time`}
            value={note[name]?.duration}
            usual={0.5}
            range={[0, 1]}
            onInput={part(name, "duration")}
            onDone={endGesture}
          />
        ))}
        <Slider
          label="Depth, cents"
          {...sliderFor(note.vibrato?.depth)}
          usual={40}
          range={[0, 200]}
          step={5}
          onInput={(cents) =>
            change(({ vibrato }) => ({ vibrato: merged(vibrato, { depth: atDepth(vibrato?.depth, cents) }) }), "depth")
          }
          onDone={endGesture}
        />
        <Slider
          label="Rate, Hz"
          {...sliderFor(note.vibrato?.rate)}
          usual={5.5}
          range={[3, 9]}
          step={0.1}
          onInput={part("vibrato", "rate")}
          onDone={endGesture}
        />
      </details>
    </>
  );
}

export function NotePanel(): JSX.Element | null {
  const [{ voices }, chosen] = [useStore(app), selectedNotes()];
  const notes = chosen.length > 0 ? chosen : shownTrack().notes;
  const colours = useColours(notes[0]?.voice);
  if (notes.length === 0) return null;
  const [note] = notes;
  return (
    <section>
      <h2>
        {chosen.length === 1
          ? `Note ${nameOfPitch(sungPitch(note))}`
          : chosen.length > 0
            ? `${chosen.length} notes`
            : "All notes of the track"}
      </h2>
      {chosen.length === 1 && <Words note={note} />}
      <Choice
        label="Voice"
        value={note.voice}
        options={[["", "a starter voice"], ...voices]}
        onChange={(voice) => change(() => ({ voice: voice || undefined, colour: undefined }))}
      />
      {(colours.length > 0 || note.colour) && (
        <Choice
          label="Colour"
          value={note.colour}
          options={[["", "normal"], ...colours]}
          onChange={(colour) => change(() => ({ colour: colour || undefined }))}
        />
      )}
      {LANE_NAMES.map((name) => (
        <Slider
          key={name}
          label={capital(name)}
          {...laneLevel(notes, name)}
          usual={usualOf(name)}
          range={CONTROL_RANGES[name]}
          onInput={(value) => slide(name, value)}
          onDone={endSlide}
        />
      ))}
      <Gestures note={note} />
      {notes.some(({ bend, bendMode }) => bend !== undefined || bendMode) && (
        <button
          type="button"
          onClick={() => change(() => ({ bend: undefined, bendMode: undefined, bendSpans: undefined }))}
        >
          Clear drawn pitch
        </button>
      )}
    </section>
  );
}
