// The controls of the selected notes, or of the whole track if none is selected.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { nameOfPitch } from "../../dsp/note-names.js";
import { GESTURE_NAMES } from "../../epr/gestures.js";
import { QUALITY_NAMES } from "../../epr/voice-quality.js";
import type { WordReading } from "../../phonetics/lyrics.js";
import { CONTROL_RANGES, GESTURE_TYPES, NORMAL_LOUDNESS } from "../../score/controls.js";
import type { Note } from "../../score/score.js";
import { app, library } from "../app.js";
import { Choice, Slider, TextField } from "../fields.js";
import { useStore } from "../store.js";
import { setLyrics } from "./commands.js";
import { editNotes, endGesture, selectedNotes, shownTrack, song, sungPitch } from "./state.js";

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

function Words({ note }: { note: Note }): JSX.Element {
  const { sung, track } = song.now;
  const [{ notes }, part] = [shownTrack(), sung.parts.find((one) => one.track === track)];
  const [sampa, others = []] = [part?.sampa[notes.indexOf(note)], part?.otherReadings[notes.indexOf(note)]];
  const choose = (reading: WordReading): void => {
    const chosen = new Map(reading.map(({ note: at, phonemes }) => [notes[at], phonemes || undefined]));
    editNotes((one) => (chosen.has(one) ? { ...one, phonemes: chosen.get(one) } : one));
  };
  return (
    <>
      <TextField label="Lyric" value={note.lyric} onChange={(text) => setLyrics(note, text)} />
      <TextField
        label="Phonemes"
        value={note.phonemes}
        hint={sampa}
        onChange={(text) => editNotes((one) => (one === note ? { ...one, phonemes: text || undefined } : one))}
      />
      {others.length > 0 && (
        <Choice
          label="Other readings"
          value=""
          options={[
            ["", `${others.length} to choose from`],
            ...others.map((reading, i) => [String(i), reading.map(({ phonemes }) => phonemes).join(" · ")] as const),
          ]}
          onChange={(i) => choose(others[Number(i)])}
        />
      )}
    </>
  );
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
          value={note.vibrato?.depth}
          usual={40}
          range={[0, 200]}
          step={5}
          onInput={part("vibrato", "depth")}
          onDone={endGesture}
        />
        <Slider
          label="Rate, Hz"
          value={note.vibrato?.rate}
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
      {(["loudness", ...QUALITY_NAMES] as const).map((name) => (
        <Slider
          key={name}
          label={capital(name)}
          value={note[name]}
          usual={name === "loudness" ? NORMAL_LOUDNESS : 0}
          range={CONTROL_RANGES[name]}
          onInput={(value) => change(() => ({ [name]: value }), name)}
          onDone={endGesture}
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
