import "./song.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { complain } from "../app.js";
import { Choice, Switch } from "../fields.js";
import { useStore } from "../store.js";
import { onCopy, onKey, onPaste, zoom } from "./commands.js";
import { exportWav, openFile, save } from "./files.js";
import { NotePanel } from "./note-panel.js";
import { PianoRoll } from "./piano-roll.js";
import { togglePlay } from "./playback.js";
import { SongPanel, TrackPanel } from "./song-panel.js";
import { messages, redo, song, sungPitch, TOOLS, undo } from "./state.js";

const SNAPS = [4, 8, 12, 16, 24, 32].map((parts) => [String(4 / parts), `1/${parts}`] as const);
const HINTS = {
  Select: "Double-click to add a note or type its lyric. Drag to move or select. Space plays.",
  Draw: "Drag to add a note.",
  Pitch: "Draw over the curve.",
};
const MAX_MESSAGES = 50;

function choose({ currentTarget }: { currentTarget: HTMLInputElement }): void {
  if (currentTarget.files?.[0]) openFile(currentTarget.files[0]).catch(complain);
  currentTarget.value = "";
}

function Toolbar(): JSX.Element {
  const { playing, tool, snapBeats, past, future, file, score, saved } = song.now;
  return (
    <div class="toolbar">
      <button type="button" class="main" onClick={togglePlay}>
        {playing ? "Stop" : "Play"}
      </button>
      <Switch value={tool} options={TOOLS} onChange={(chosen) => song.set({ tool: chosen })} />
      <Choice
        label="Snap"
        value={String(snapBeats)}
        options={[...SNAPS, ["0", "off"]]}
        onChange={(beats) => song.set({ snapBeats: Number(beats) })}
      />
      <span class="switch">
        <button type="button" aria-label="Zoom out" title="Zoom out" onClick={() => zoom(0.8)}>
          −
        </button>
        <button type="button" aria-label="Zoom in" title="Zoom in" onClick={() => zoom(1.25)}>
          +
        </button>
      </span>
      <span class="switch">
        <button type="button" disabled={past.length === 0} onClick={undo}>
          Undo
        </button>
        <button type="button" disabled={future.length === 0} onClick={redo}>
          Redo
        </button>
      </span>
      <span class="file">
        {file.name}
        {score === saved ? "" : " · edited"}
      </span>
      <label class="button">
        Open
        <input type="file" onChange={choose} />
      </label>
      <button type="button" onClick={() => save().catch(complain)}>
        Save
      </button>
      <button type="button" onClick={() => exportWav().catch(complain)}>
        Export WAV
      </button>
    </div>
  );
}

function Messages(): JSX.Element {
  const { pending, tool } = song.now;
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
      <p>
        {HINTS[tool]}
        <output id="status">{pending > 0 ? "Singing…" : "Ready"}</output>
      </p>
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
