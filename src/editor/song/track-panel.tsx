import type { JSX } from "preact";
import { PART_RANGES } from "../../score/controls.js";
import { hasLyrics } from "../../score/score.js";
import { Slider, TextField } from "../fields.js";
import { setTracks } from "./actions.js";
import { onDropOnTrack } from "./guide.js";
import { editTrack, endGesture, shownTrack, song, sungPitch } from "./state.js";
import { hueOf } from "./view.js";

function silenceOf(track: number): string | undefined {
  const { sung, score } = song.now;
  if (sung.score?.tracks.length !== score.tracks.length || sung.parts.some((part) => part.track === track))
    return undefined;
  const own = score.tracks[track];
  return own.notes.length === 0 ? "empty" : hasLyrics(own) ? "silent" : "silent, no words";
}

function show(track: number): void {
  const { notes } = song.now.score.tracks[track];
  const near = notes.find(({ endSec }) => endSec > song.now.cursorSec) ?? notes[0];
  song.set({
    track,
    selected: new Set(),
    typing: undefined,
    ...(near && { reveal: { sec: near.startSec, pitch: sungPitch(near) } }),
  });
}

export function TrackPanel(): JSX.Element {
  const {
    score: { tracks },
    track: shown,
    solo,
  } = song.now;
  const { name, levelDb, pan } = shownTrack();
  return (
    <section>
      <h2>
        Tracks
        <button
          type="button"
          aria-label="Remove the track"
          title="Remove the track"
          disabled={tracks.length === 1}
          onClick={() => setTracks(tracks.toSpliced(shown, 1), Math.max(0, shown - 1))}
        >
          −
        </button>
        <button
          type="button"
          aria-label="Add a track"
          title="Add a track"
          onClick={() => setTracks([...tracks, { name: `Track ${tracks.length + 1}`, notes: [] }], tracks.length)}
        >
          +
        </button>
      </h2>
      {tracks.map((track, i) => (
        <div class="track" key={i} aria-current={i === shown} style={{ "--hue": hueOf(i) }}>
          <button type="button" onClick={() => show(i)} onDrop={(event) => onDropOnTrack(event, i)}>
            {track.name}
            {silenceOf(i) && <small> · {silenceOf(i)}</small>}
          </button>
          <button
            type="button"
            title="Mute"
            aria-label={`Mute ${track.name}`}
            aria-pressed={!!track.mute}
            onClick={() => editTrack({ mute: !track.mute || undefined }, {}, undefined, i)}
          >
            M
          </button>
          <button
            type="button"
            title="Solo"
            aria-label={`Solo ${track.name}`}
            aria-pressed={solo === i}
            onClick={() => song.set({ solo: solo === i ? undefined : i })}
          >
            S
          </button>
        </div>
      ))}
      <details>
        <summary>Name, level and pan</summary>
        <TextField label="Name" value={name} onChange={(text) => text && editTrack({ name: text })} />
        <Slider
          label="Level, dB"
          value={levelDb}
          usual={0}
          range={PART_RANGES.levelDb}
          step={1}
          onInput={(value) => editTrack({ levelDb: value }, {}, "level")}
          onDone={endGesture}
        />
        <Slider
          label="Pan"
          value={pan}
          usual={0}
          range={PART_RANGES.pan}
          onInput={(value) => editTrack({ pan: value }, {}, "pan")}
          onDone={endGesture}
        />
      </details>
    </section>
  );
}
