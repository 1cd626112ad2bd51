// Notes from a MIDI keyboard. While the song plays they go where they are played, and else one after another from the cursor.
import { tell } from "../app.js";
import { place } from "./actions.js";
import { controlsAt, SHORTEST_BEATS } from "./edits.js";
import { positionSec } from "./playback.js";
import { shownTrack, song, tempo } from "./state.js";

const heldSinceBeat = new Map<number, number>();

function add(pitch: number, startBeat: number, endBeat: number): void {
  const [{ notes }, startSec, endSec] = [shownTrack(), tempo().secAt(startBeat), tempo().secAt(endBeat)];
  place([{ ...controlsAt(notes, startSec), pitch, lyric: "la", startSec, endSec }], notes);
}

function onMessage({ data }: MIDIMessageEvent): void {
  const [[status, pitch, velocity], { playing, snapBeats }] = [data ?? [], song.now];
  const exact = tempo().beatAt(positionSec());
  const [beat, since] = [snapBeats ? snapBeats * Math.round(exact / snapBeats) : exact, heldSinceBeat.get(pitch)];
  if (status >> 4 === 9 && velocity > 0) {
    if (playing) heldSinceBeat.set(pitch, beat);
    else {
      add(pitch, beat, beat + 1);
      song.set({ cursorSec: tempo().secAt(beat + 1), reveal: { sec: tempo().secAt(beat), pitch } });
    }
  } else if ((status >> 4 === 8 || status >> 4 === 9) && since !== undefined) {
    heldSinceBeat.delete(pitch);
    add(pitch, since, Math.max(beat, since + (snapBeats || SHORTEST_BEATS)));
  }
}

let access: MIDIAccess | undefined;

export async function toggleMidiInput(): Promise<void> {
  access ??= await Promise.resolve(navigator.requestMIDIAccess?.()).catch(() => undefined);
  if (!access) throw new Error("This browser has no MIDI, or may not use it.");
  const { inputs } = access;
  const connect = (): void => {
    for (const input of inputs.values()) input.onmidimessage = song.now.midiInput ? onMessage : null;
  };
  song.set({ midiInput: !song.now.midiInput });
  access.onstatechange = connect;
  connect();
  if (song.now.midiInput)
    tell(
      inputs.size > 0
        ? "Keys now add notes at the cursor, or as they are played while the song runs."
        : "Plug in a MIDI keyboard.",
    );
}
