import "./song.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { gridLines } from "../../score/bar-lines.js";
import { Choice, Switch } from "../fields.js";
import { attempt, type MenuItem, showMenu } from "../overlays.js";
import { useStore } from "../store.js";
import { toggleLoop, zoom, zoomPitch } from "./actions.js";
import { onCopy, onKey, onPaste } from "./commands.js";
import { LANE_NAMES, type LaneName } from "./curves.js";
import { editMenu } from "./dialogs.js";
import { fileMenu, save } from "./files.js";
import { chooseTake, singTake } from "./guide.js";
import { toggleMidiInput } from "./midi-input.js";
import { NotePanel } from "./note-panel.js";
import { PianoRoll } from "./piano-roll.js";
import { positionSec, togglePlay } from "./playback.js";
import { SongPanel } from "./song-panel.js";
import { isEdited, messages, redo, song, sungPitch, TOOLS, tempo, toSungSec, undo } from "./state.js";
import { TrackPanel } from "./track-panel.js";

const SNAPS = [4, 8, 12, 16, 24, 32].map((parts) => [String(4 / parts), `1/${parts}`] as const);
const HINTS = {
  Select: "Double-click to add a note or type its lyric. Drag to move or select. Space plays.",
  Draw: "Drag to add a note.",
  Pitch: "Draw over the curve.",
  Points: "Click above or below a note to bend it there, and drag a point to move it.",
  Erase: "Drag over drawn pitch, or over a lane, to take the drawing away.",
};
const MAX_MESSAGES = 50;

function Time(): JSX.Element {
  const [, setFrame] = useState(0);
  useEffect(() => {
    const timer = song.now.playing ? window.setInterval(() => setFrame((frame) => frame + 1), 100) : 0;
    return () => clearInterval(timer);
  }, [song.now.playing]);
  const [tenths, beat] = [Math.floor(10 * toSungSec(positionSec()) + 1e-6), tempo().beatAt(positionSec())];
  const lines = gridLines(song.now.score, Math.max(0, beat - 100), beat + 1e-3);
  const barAt = lines.findLastIndex(({ bar }) => bar);
  return (
    <output id="time" title="Minutes and seconds, and bar and beat">
      {Math.floor(tenths / 600)}:{((tenths % 600) / 10).toFixed(1).padStart(4, "0")} · {lines[barAt]?.bar ?? 0}.
      {lines.length - Math.max(0, barAt)}
    </output>
  );
}

function MenuButton({ label, items }: { label: string; items(): MenuItem[] }): JSX.Element {
  const open = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    showMenu(left, bottom + 4, items());
  };
  return (
    <button type="button" aria-haspopup="menu" onClick={open}>
      {label}
    </button>
  );
}

function edits(): MenuItem[] {
  const { past, future, cursorSec, midiInput } = song.now;
  return [
    ["Undo", past.length > 0 ? undo : undefined, "Ctrl+Z"],
    ["Redo", future.length > 0 ? redo : undefined, "Ctrl+Y"],
    ...editMenu(cursorSec),
    ["Follow a recorded take…", chooseTake],
    ["Sing a take…", singTake],
    [midiInput ? "Stop the MIDI keyboard" : "Use a MIDI keyboard", toggleMidiInput],
  ];
}

function Toolbar(): JSX.Element {
  const { playing, tool, file, loop, metronome } = song.now;
  return (
    <div class="toolbar">
      <button type="button" class="main" onClick={togglePlay}>
        {playing ? "Stop" : "Play"}
      </button>
      <span class="switch">
        <button type="button" aria-pressed={!!loop} title="Loop the selection" onClick={toggleLoop}>
          Loop
        </button>
        <button
          type="button"
          aria-pressed={metronome}
          title="Metronome"
          onClick={() => song.set({ metronome: !metronome })}
        >
          Click
        </button>
      </span>
      <Time />
      <Switch value={tool} options={TOOLS} onChange={(chosen) => song.set({ tool: chosen })} />
      <span class="file">
        {file.name}
        {isEdited() ? " · edited" : ""}
      </span>
      <MenuButton label="Edit" items={edits} />
      <MenuButton label="File" items={fileMenu} />
      <button type="button" onClick={() => attempt(save)}>
        Save
      </button>
    </div>
  );
}

function ViewSettings(): JSX.Element {
  const { snapBeats, lane } = song.now;
  const zoomer = (label: string, sign: string, act: () => void): JSX.Element => (
    <button type="button" aria-label={label} title={label} onClick={act}>
      {sign}
    </button>
  );
  return (
    <div class="toolbar">
      <Choice
        label="Lane"
        value={lane}
        options={[["", "none"], ...LANE_NAMES]}
        onChange={(name) => song.set({ lane: (name || undefined) as LaneName })}
      />
      <Choice
        label="Snap"
        value={String(snapBeats)}
        options={[...SNAPS, ["0", "off"]]}
        onChange={(beats) => song.set({ snapBeats: Number(beats) })}
      />
      <span class="switch">
        {zoomer("Zoom out", "−", () => zoom(0.8))}
        {zoomer("Zoom in", "+", () => zoom(1.25))}
        {zoomer("Lower rows", "⇣", () => zoomPitch(0.8))}
        {zoomer("Taller rows", "⇡", () => zoomPitch(1.25))}
      </span>
      <span class="file">{HINTS[song.now.tool]}</span>
      <output id="status" data-settled={song.now.pending === 0 && !song.now.sung.isRough}>
        {song.now.pending > 0 ? "Singing…" : "Ready"}
      </output>
    </div>
  );
}

function Messages(): JSX.Element {
  return (
    <footer>
      <ul class="messages">
        {messages()
          .slice(0, MAX_MESSAGES)
          .map(({ kind, text, track = 0, about }) => {
            const isThere = about && song.now.score.tracks[track]?.notes.includes(about);
            const show = (): void =>
              about &&
              song.set({ track, selected: new Set([about]), reveal: { sec: about.startSec, pitch: sungPitch(about) } });
            return (
              <li key={`${text} ${about?.startSec}`} class={kind}>
                {isThere ? (
                  <button type="button" onClick={show}>
                    {text}
                  </button>
                ) : (
                  text
                )}
              </li>
            );
          })}
      </ul>
      <ViewSettings />
    </footer>
  );
}

export function SongView(): JSX.Element {
  useStore(song);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("keydown", onKey, { signal });
    addEventListener("copy", onCopy, { signal });
    addEventListener("cut", onCopy, { signal });
    addEventListener("paste", onPaste, { signal });
    return () => {
      listening.abort();
      song.set({ playing: false });
    };
  }, []);
  return (
    <main class="song">
      <Toolbar />
      <PianoRoll />
      <Messages />
      <aside>
        <TrackPanel />
        <SongPanel />
        <NotePanel />
      </aside>
    </main>
  );
}
