// The settings of the whole song.
import type { JSX } from "preact";
import { clamp, range } from "../../dsp/numbers.js";
import { ENGINES } from "../../formant/names.js";
import { LIMITS } from "../../input/limits.js";
import { writtenNumber } from "../../input/text.js";
import type { LyricLanguage } from "../../phonetics/inventory.js";
import { PART_RANGES, STYLE_NAMES } from "../../score/controls.js";
import { atTempo } from "../../score/retime.js";
import { DEFAULT_AMOUNTS, MAX_RULE_AMOUNT, RULE_NAMES } from "../../score/rule-amounts.js";
import { isTempo } from "../../score/tempo-map.js";
import { tell } from "../app.js";
import { Choice, LYRIC_LANGUAGE_OPTIONS, Slider, Switch, TextField } from "../fields.js";
import { attempt } from "../overlays.js";
import { askDictionary } from "./dialogs.js";
import { chooseVerse } from "./documents.js";
import { chooseFile } from "./files.js";
import { capital } from "./note-panel.js";
import { edit, editSong, endGesture, song, tempo } from "./state.js";

function numberIn(text: string, [lowest, highest]: readonly [number, number]): number {
  const number = writtenNumber(text.replace("−", "-") || "0");
  if (number === undefined) tell(`"${text}" is not a number, and 0 is taken.`, true);
  return clamp(number ?? 0, lowest, highest);
}

function BackingFields(): JSX.Element {
  const { backing } = song.now.score;
  return (
    <>
      <div class="field">
        <span>Backing</span>
        {backing ? (
          <button
            type="button"
            class="named"
            title="Remove the backing"
            onClick={() => editSong({ backing: undefined })}
          >
            × {backing.file}
          </button>
        ) : (
          <label class="button">
            Add a sound file…
            <input type="file" accept=".wav,.flac,.mp3" onChange={chooseFile} />
          </label>
        )}
      </div>
      {backing && (
        <>
          <TextField
            label="Offset, s"
            value={String(backing.offsetSec ?? 0)}
            onChange={(text) =>
              editSong({ backing: { ...backing, offsetSec: numberIn(text, [-LIMITS.recordingSec, LIMITS.scoreSec]) } })
            }
          />
          <Slider
            label="Backing, dB"
            value={backing.levelDb}
            usual={0}
            range={PART_RANGES.levelDb}
            step={1}
            onInput={(levelDb) => editSong({ backing: { ...backing, levelDb } }, "backing")}
            onDone={endGesture}
          />
        </>
      )}
    </>
  );
}

function setTempo(text: string): void {
  const bpm = Number(text.replace(",", "."));
  if (isTempo(bpm)) edit(atTempo(song.now.score, bpm), { selected: new Set() });
  else tell("The tempo must be a number from 1 to 1000.", true);
}

export function SongPanel(): JSX.Element {
  const { score, styleFile, source } = song.now;
  const setRule = (name: string, amount: number | undefined): void =>
    editSong(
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
          value={score.engine ?? "epr"}
          options={ENGINES}
          labels={["EpR", "Formant"]}
          onChange={(chosen) => editSong({ engine: chosen === "epr" ? undefined : chosen })}
        />
      </div>
      <Choice
        label="Style"
        value={styleFile?.name ?? score.style}
        options={[["", "none"], ...STYLE_NAMES]}
        onChange={(style) => edit({ ...score, style: style || undefined }, { styleFile: undefined })}
      />
      <TextField label="Tempo" value={String(Number(tempo().changes[0].bpm.toFixed(2)))} onChange={setTempo} />
      {source && (
        <Choice
          label="Verse"
          value={source.verse}
          options={[["", "by the repeats"], "all", ...range(1, 10).map(String)]}
          onChange={(verse) => attempt(() => chooseVerse(verse))}
        />
      )}
      <BackingFields />
      <details>
        <summary>Title, meter, dictionary and rules</summary>
        <TextField label="Title" value={score.title} onChange={(title) => editSong({ title: title || undefined })} />
        <Choice
          label="Meter"
          value={score.meter?.join("/") ?? "4/4"}
          options={["2/4", "3/4", "4/4", "5/4", "2/2", "6/8", "9/8", "12/8"]}
          onChange={(meter) => editSong({ meter: meter.split("/").map(Number) as [number, number] })}
        />
        <TextField
          label="Pickup, beats"
          value={String(score.pickupBeats ?? 0)}
          onChange={(text) => editSong({ pickupBeats: numberIn(text, [0, 400]) || undefined })}
        />
        <div class="field">
          <span>Dictionary</span>
          <button type="button" onClick={() => attempt(askDictionary)}>
            {Object.keys(score.dictionary ?? {}).length} words…
          </button>
        </div>
        <Choice
          label="Language"
          value={score.lang}
          options={[["", "by the lyrics"], ...LYRIC_LANGUAGE_OPTIONS]}
          onChange={(lang) => editSong({ lang: (lang || undefined) as LyricLanguage })}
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
