// The tracks, and the controls of the whole song.
import type { JSX } from "preact";
import { ENGINES } from "../../formant/names.js";
import type { LyricLanguage } from "../../phonetics/inventory.js";
import { PART_RANGES, STYLE_NAMES } from "../../score/controls.js";
import { DEFAULT_AMOUNTS, MAX_RULE_AMOUNT, RULE_NAMES } from "../../score/rule-amounts.js";
import type { Score } from "../../score/score.js";
import { isTempo } from "../../score/tempo-map.js";
import { tell } from "../app.js";
import { Choice, LYRIC_LANGUAGE_OPTIONS, Slider, Switch, TextField } from "../fields.js";
import { atTempo } from "./edits.js";
import { capital } from "./note-panel.js";
import { edit, editTrack, endGesture, shownTrack, song, sungPitch, tempo } from "./state.js";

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

function setTracks(tracks: Score["tracks"], track: number): void {
  edit({ ...song.now.score, tracks }, { track, solo: undefined, selected: new Set() });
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
        <div class="track" key={i} aria-current={i === shown}>
          <button type="button" onClick={() => show(i)}>
            {track.name}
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

function setTempo(text: string): void {
  const bpm = Number(text.replace(",", "."));
  if (isTempo(bpm)) edit(atTempo(song.now.score, bpm), { selected: new Set() });
  else tell("The tempo must be a number from 1 to 1000.", true);
}

export function SongPanel(): JSX.Element {
  const { score, engine, styleFile } = song.now;
  const set = (changes: Partial<Score>, gesture?: string): void => edit({ ...song.now.score, ...changes }, {}, gesture);
  const setRule = (name: string, amount: number | undefined): void =>
    set(
      {
        rules: Object.fromEntries(
          Object.entries({ ...score.rules, [name]: amount }).filter(([, one]) => one !== undefined),
        ),
      },
      name,
    );
  return (
    <section>
      <h2>Song</h2>
      <div class="field">
        <span>Engine</span>
        <Switch
          value={engine}
          options={ENGINES}
          labels={["EpR", "Formant"]}
          onChange={(chosen) => song.set({ engine: chosen })}
        />
      </div>
      <Choice
        label="Style"
        value={styleFile?.name ?? score.style}
        options={[["", "none"], ...STYLE_NAMES]}
        onChange={(style) => edit({ ...score, style: style || undefined }, { styleFile: undefined })}
      />
      <TextField label="Tempo" value={String(Number(tempo().changes[0].bpm.toFixed(2)))} onChange={setTempo} />
      <details>
        <summary>Title, meter, language and rules</summary>
        <TextField label="Title" value={score.title} onChange={(title) => set({ title: title || undefined })} />
        <Choice
          label="Meter"
          value={score.meter?.join("/") ?? "4/4"}
          options={["2/4", "3/4", "4/4", "5/4", "2/2", "6/8", "9/8", "12/8"]}
          onChange={(meter) => set({ meter: meter.split("/").map(Number) as [number, number] })}
        />
        <Choice
          label="Language"
          value={score.lang}
          options={[["", "by the lyrics"], ...LYRIC_LANGUAGE_OPTIONS]}
          onChange={(lang) => set({ lang: (lang || undefined) as LyricLanguage })}
        />
        {RULE_NAMES.map((name) => (
          <Slider
            key={name}
            label={capital(name)}
            value={score.rules?.[name]}
            usual={DEFAULT_AMOUNTS[name]}
            range={[0, MAX_RULE_AMOUNT]}
            step={0.1}
            onInput={(amount) => setRule(name, amount)}
            onDone={endGesture}
          />
        ))}
      </details>
    </section>
  );
}
