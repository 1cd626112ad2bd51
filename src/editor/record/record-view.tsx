import "./record.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { nameOfPitch } from "../../dsp/note-names.js";
import { clamp, range } from "../../dsp/numbers.js";
import { SCRIPT_PITCH, SCRIPT_PITCHES } from "../../render/recording-script.js";
import { app, complain, isTyping } from "../app.js";
import { Choice, LANGUAGE_OPTIONS, TextField } from "../fields.js";
import { isAsking } from "../overlays.js";
import { useStore } from "../store.js";
import { Meters } from "./meters.js";
import { buildAndSing, chooseMicrophone, leave, listen, loadScript, play, record, studio } from "./studio.js";
import { Waveform } from "./waveform.js";

function Setup(): JSX.Element {
  const [settings, setSettings] = useState({ lang: "en", minutes: "5", pitch: String(SCRIPT_PITCH) });
  const setter = (name: string) => (value: string) => setSettings({ ...settings, [name]: value });
  const pitches = range(SCRIPT_PITCHES[0], SCRIPT_PITCHES[1] + 1).map(
    (pitch) => [String(pitch), nameOfPitch(pitch)] as const,
  );
  return (
    <main class="setup">
      <h1>Make a voice of your own</h1>
      <p>
        Put on headphones, and sing short lines along with a guide tone. The most useful lines come first, so you may
        stop at any time. Record another singer only with their consent.
      </p>
      <Choice label="Language" value={settings.lang} options={LANGUAGE_OPTIONS} onChange={setter("lang")} />
      <Choice
        label="Length"
        value={settings.minutes}
        options={[
          ["5", "5 minutes: a start"],
          ["15", "15 minutes: a good voice"],
          ["40", "40 minutes: everything"],
        ]}
        onChange={setter("minutes")}
      />
      <Choice label="An easy note" value={settings.pitch} options={pitches} onChange={setter("pitch")} />
      <p class="faint">Takes are saved in {studio.now.folder}</p>
      <button type="button" class="main" onClick={() => loadScript(settings).catch(complain)}>
        Start
      </button>
    </main>
  );
}

function goTo(at: number): void {
  if (studio.now.phase === "idle") studio.set({ at: clamp(at, 0, studio.now.lines.length - 1) });
}

const KEYS: Readonly<Record<string, () => unknown>> = {
  " ": () => record(),
  r: () => record(studio.now.last),
  p: () => play("take"),
  g: () => play("guide"),
  arrowup: () => goTo(studio.now.at - 1),
  arrowdown: () => goTo(studio.now.at + 1),
};

async function run(key: string): Promise<void> {
  await Promise.resolve(KEYS[key]()).catch(complain);
}

function onKey(event: KeyboardEvent): void {
  if (isTyping(event) || event.ctrlKey || event.metaKey || event.repeat || isAsking() || !KEYS[event.key.toLowerCase()])
    return;
  event.preventDefault();
  run(event.key.toLowerCase());
}

function Lines(): JSX.Element {
  const { lines, at, problems } = studio.now;
  useEffect(
    () => void document.querySelector(".lines [aria-current=true]")?.scrollIntoView({ block: "nearest" }),
    [at],
  );
  return (
    <ol class="lines">
      {lines.map(({ name, text, recorded, rejection }, i) => (
        <li key={name}>
          <button
            type="button"
            aria-current={i === at}
            class={problems[name]?.length || rejection ? "faulty" : recorded ? "recorded" : ""}
            title={rejection}
            onClick={() => goTo(i)}
          >
            <small>{name}</small>
            {text}
          </button>
        </li>
      ))}
    </ol>
  );
}

function Build(): JSX.Element {
  const { lines, phase, folder } = studio.now;
  const [name, setName] = useState("my-voice");
  const count = lines.filter(({ recorded }) => recorded).length;
  return (
    <div class="build">
      <p class="faint">
        {count} of {lines.length} lines are in {folder}
      </p>
      <div class="toolbar">
        <TextField label="Voice name" value={name} onChange={setName} />
        <button
          type="button"
          disabled={count === 0 || phase !== "idle"}
          onClick={() => buildAndSing(name).catch(complain)}
        >
          Build and sing
        </button>
        {app.now.voices.includes(name) && <span class="faint">It replaces the installed voice of this name.</span>}
      </div>
    </div>
  );
}

function Booth(): JSX.Element {
  const { lines, at, last, phase, problems, microphone, devices, deviceId, word } = studio.now;
  const line = lines[at];
  const found = problems[lines[last ?? -1]?.name];
  useEffect(() => {
    listen().catch(complain);
    addEventListener("keydown", onKey);
    return () => {
      removeEventListener("keydown", onKey);
      leave();
    };
  }, []);
  return (
    <main class="record">
      <Lines />
      <section>
        <p class="faint">
          Line {line.name}
          {line.pitch !== undefined && ` · ${nameOfPitch(line.pitch)}`} · {line.instruction}
        </p>
        <h1>
          {line.text.split(" ").map((text, i) => (
            <span key={i} aria-current={i === word}>
              {text}{" "}
            </span>
          ))}
        </h1>
        <div class="bar">
          {phase === "recording" && <i class="running" style={{ animationDuration: `${line.lengthSec}s` }} />}
        </div>
        <Meters microphone={microphone} wanted={line.pitch} />
        <Waveform line={line.recorded || last === undefined ? line : lines[last]} />
        <Choice
          label="Microphone"
          value={deviceId}
          options={[
            ["", "the usual one"],
            ...devices.map((one, i) => [one.deviceId, one.label || `Microphone ${i + 1}`] as const),
          ]}
          onChange={(chosen) => phase === "idle" && chooseMicrophone(chosen).catch(complain)}
        />
        <div class="toolbar">
          <button type="button" class="main" disabled={phase === "building"} onClick={() => run(" ")}>
            {phase === "recording" ? "Stop" : "Record"}
            <kbd>Space</kbd>
          </button>
          <button type="button" disabled={phase !== "idle" || last === undefined} onClick={() => run("r")}>
            Retake<kbd>R</kbd>
          </button>
          <button type="button" disabled={phase !== "idle"} onClick={() => run("g")}>
            Hear the guide<kbd>G</kbd>
          </button>
          <button type="button" disabled={phase !== "idle" || !line.recorded} onClick={() => run("p")}>
            Hear the take<kbd>P</kbd>
          </button>
        </div>
        <p id="verdict" role="status" class={found?.length ? "error" : "faint"}>
          {phase === "idle" &&
            found &&
            `Take ${lines[last ?? 0].name} is saved. ${found.join(" ") || "No clipping, noise or wrong pitch was found."}`}
        </p>
        {line.rejection && <p class="error">The last build could not use this take: {line.rejection}</p>}
        <Build />
      </section>
    </main>
  );
}

export function RecordView(): JSX.Element | null {
  const { folder, lines } = useStore(studio);
  useEffect(() => void loadScript().catch(complain), []);
  if (folder === undefined) return null;
  return lines.length === 0 ? <Setup /> : <Booth />;
}
