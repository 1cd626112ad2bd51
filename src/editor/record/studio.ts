// Going through a recording script.

import type { Audio } from "../../audio/read-audio.js";
import type { ScriptLine } from "../../builder/unlabelled/script-file.js";
import { app, audio, built, library, playOnce, tell } from "../app.js";
import { askBytes, askJson } from "../ask.js";
import { edit, shownTrack, song } from "../song/state.js";
import { Store } from "../store.js";
import { type Microphone, openMicrophone } from "./microphone.js";

export interface Line extends Omit<ScriptLine, "words"> {
  readonly recorded: boolean;
  /** Why the last build left its take out. */
  readonly rejection?: string;
}

interface StudioState {
  readonly folder?: string;
  readonly lines: readonly Line[];
  readonly at: number;
  /** The line that was recorded last, which a retake goes back to. */
  readonly last?: number;
  /** By line, for the takes that this page has checked. */
  readonly problems: Readonly<Record<string, readonly string[]>>;
  readonly microphone?: Microphone;
  readonly phase: "idle" | "waiting" | "recording" | "building";
  readonly devices: readonly MediaDeviceInfo[];
  readonly deviceId?: string;
  /** The word of the line that is to be sung now. */
  readonly word?: number;
}

const AFTER_GUIDE_SEC = 0.3;
/** A take that is stopped sooner is a false start, and replaces nothing. */
const MIN_SHARE = 0.6;

export const studio = new Store<StudioState>({ lines: [], at: 0, problems: {}, phase: "idle", devices: [] });
let stopEarly = (): void => {};

/** With `settings`, writes the script first. */
export async function loadScript(settings?: Record<string, string>): Promise<void> {
  const found = await askJson<Pick<StudioState, "folder" | "lines">>("script", settings, settings && new Uint8Array());
  studio.set({
    ...found,
    at: Math.max(
      0,
      found.lines.findIndex(({ recorded }) => !recorded),
    ),
  });
}

export async function listen(): Promise<Microphone> {
  const microphone = studio.now.microphone ?? (await openMicrophone(studio.now.deviceId));
  studio.set({ microphone });
  studio.set({
    devices: (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === "audioinput"),
  });
  return microphone;
}

export async function chooseMicrophone(deviceId: string): Promise<void> {
  leave();
  studio.set({ deviceId });
  await listen();
}

export function leave(): void {
  stopEarly();
  playOnce();
  studio.now.microphone?.close();
  studio.set({ microphone: undefined });
}

export async function decoded(path: "guide" | "take", { name }: Line): Promise<AudioBuffer> {
  return audio.decodeAudioData((await askBytes(path, { name })).buffer as ArrayBuffer);
}

export async function play(what: "guide" | "take"): Promise<void> {
  const { lines, at, phase } = studio.now;
  if (phase === "idle" && (what === "guide" || lines[at].recorded)) playOnce(await decoded(what, lines[at]));
}

async function takeOf(line: Line): Promise<Audio> {
  const cues = askJson<number[]>("cues", { name: line.name }).catch(() => []);
  const [microphone, guide, cuesSec] = await Promise.all([listen(), decoded("guide", line), cues]);
  const finish = microphone.record();
  playOnce(guide);
  studio.set({ phase: "recording" });
  const timers = cuesSec.map((sec, word) => setTimeout(() => studio.set({ word }), 1000 * sec));
  await new Promise<void>((resolve) => {
    stopEarly = resolve;
    setTimeout(resolve, 1000 * (line.lengthSec + AFTER_GUIDE_SEC));
  });
  playOnce();
  timers.forEach(clearTimeout);
  studio.set({ phase: "waiting", word: undefined });
  return finish();
}

/** A good take leads on to the next line. Called while recording, it stops. */
export async function record(at = studio.now.at): Promise<void> {
  if (studio.now.phase !== "idle") return stopEarly();
  const line = studio.now.lines[at];
  studio.set({ at, phase: "waiting" });
  try {
    const take = await takeOf(line);
    if (take.samples.length < MIN_SHARE * line.lengthSec * take.rateHz)
      return tell("Stopped. That start was not kept.");
    const { wav, problems } = await library.checkTake(take, line);
    const { lines } = await askJson<StudioState>("take", { name: line.name }, wav);
    const next = problems.length > 0 ? at : Math.min(at + 1, lines.length - 1);
    studio.set({ lines, last: at, at: next, problems: { ...studio.now.problems, [line.name]: problems } });
  } finally {
    studio.set({ phase: "idle" });
  }
}

/** The new voice takes over the track that is shown. */
export async function buildAndSing(voice: string): Promise<void> {
  studio.set({ phase: "building" });
  try {
    const warnings = await built("build", { name: voice });
    await loadScript();
    const { score, track } = song.now;
    const notes = shownTrack().notes.map((note) => ({ ...note, voice, colour: undefined }));
    edit(
      { ...score, engine: undefined, tracks: score.tracks.with(track, { ...shownTrack(), notes }) },
      { selected: new Set(), cursorSec: 0 },
    );
    app.set({ view: "Song" });
    tell([`${voice} is built and installed.`, ...warnings.slice(0, 3)].join(" "), warnings.length > 0);
    const stop = song.listen(() => {
      if (song.now.pending > 0) return;
      stop();
      song.set({ playing: true });
    });
  } finally {
    studio.set({ phase: "idle" });
  }
}
