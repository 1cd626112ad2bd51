// Going through a recording script.
import type { ScriptLine } from "../../builder/unlabelled/script-file.js";
import { RATE_HZ } from "../../dsp/frame-grid.js";
import { app, audio, library, listVoices, playOnce, tell } from "../app.js";
import { askBytes, askJson } from "../ask.js";
import { edit, song } from "../song/state.js";
import { Store } from "../store.js";
import { type Microphone, openMicrophone } from "./microphone.js";

export interface Line extends Omit<ScriptLine, "words"> {
  readonly recorded: boolean;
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
  readonly builtShare: number;
}

const AFTER_GUIDE_SEC = 0.3;
/** A take that is stopped sooner is a false start, and replaces nothing. */
const MIN_SHARE = 0.6;

export const studio = new Store<StudioState>({ lines: [], at: 0, problems: {}, phase: "idle", builtShare: 0 });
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
  const microphone = studio.now.microphone ?? (await openMicrophone());
  studio.set({ microphone });
  return microphone;
}

export function leave(): void {
  stopEarly();
  playOnce();
  studio.now.microphone?.close();
  studio.set({ microphone: undefined });
}

async function decoded(path: "guide" | "take", { name }: Line): Promise<AudioBuffer> {
  return audio.decodeAudioData((await askBytes(path, { name })).buffer as ArrayBuffer);
}

export async function play(what: "guide" | "take"): Promise<void> {
  const { lines, at, phase } = studio.now;
  if (phase === "idle" && (what === "guide" || lines[at].recorded)) playOnce(await decoded(what, lines[at]));
}

async function takeOf(line: Line): Promise<Float32Array> {
  const [microphone, guide] = await Promise.all([listen(), decoded("guide", line)]);
  const finish = microphone.record();
  playOnce(guide);
  studio.set({ phase: "recording" });
  await new Promise<void>((resolve) => {
    stopEarly = resolve;
    setTimeout(resolve, 1000 * (line.lengthSec + AFTER_GUIDE_SEC));
  });
  playOnce();
  studio.set({ phase: "waiting" });
  return finish();
}

/** A good take leads on to the next line. Called while recording, it stops. */
export async function record(at = studio.now.at): Promise<void> {
  if (studio.now.phase !== "idle") return stopEarly();
  const line = studio.now.lines[at];
  studio.set({ at, phase: "waiting" });
  try {
    const samples = await takeOf(line);
    if (samples.length < MIN_SHARE * line.lengthSec * RATE_HZ) return tell("Stopped. That start was not kept.");
    const { wav, problems } = await library.checkTake(samples, line);
    const { lines } = await askJson<StudioState>("take", { name: line.name }, wav);
    const next = problems.length > 0 ? at : Math.min(at + 1, lines.length - 1);
    studio.set({ lines, last: at, at: next, problems: { ...studio.now.problems, [line.name]: problems } });
  } finally {
    studio.set({ phase: "idle" });
  }
}

export async function buildAndSing(voice: string): Promise<void> {
  studio.set({ phase: "building", builtShare: 0 });
  const timer = setInterval(async () => {
    const { done = 0, total = 1 } = await askJson<{ done?: number; total?: number }>("build").catch(() => ({
      done: 0,
      total: 1,
    }));
    studio.set({ builtShare: done / total });
  }, 400);
  try {
    const warnings = await askJson<string[]>("build", { name: voice }, new Uint8Array());
    await Promise.all([library.forgetVoice(voice), listVoices()]);
    const { score } = song.now;
    const tracks = score.tracks.map((track) => ({
      ...track,
      notes: track.notes.map((note) => ({ ...note, voice, colour: undefined })),
    }));
    edit({ ...score, tracks }, { engine: "epr", selected: new Set(), cursorSec: 0 });
    app.set({ view: "Song" });
    tell([`${voice} is built and installed.`, ...warnings.slice(0, 3)].join(" "), warnings.length > 0);
    const stop = song.listen(() => {
      if (song.now.pending > 0) return;
      stop();
      song.set({ playing: true });
    });
  } finally {
    clearInterval(timer);
    studio.set({ phase: "idle" });
  }
}
