// What all three views share.
import { wrap } from "comlink";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { askJson, STOPPED } from "./ask.js";
import { Store } from "./store.js";
import type { Library } from "./worker/worker.js";

export const VIEWS = ["Song", "Voice", "Record"] as const;

interface AppState {
  readonly view: (typeof VIEWS)[number];
  readonly voices: readonly string[];
  readonly toast?: { readonly text: string; readonly bad?: boolean };
  /** How far the voice that is being built is, from 0 to 1. */
  readonly builtShare?: number;
}

export const app = new Store<AppState>({ view: "Song", voices: [] });
export const library = wrap<Library>(new Worker("worker.js", { type: "module" }));
export const audio = new AudioContext({ sampleRate: RATE_HZ });

const TOAST_MS = 6000;

/** A fault stays until it is dismissed. */
export function tell(text: string, bad = false): void {
  const toast = { text, bad };
  app.set({ toast });
  if (!bad) setTimeout(() => app.now.toast === toast && app.set({ toast: undefined }), TOAST_MS);
}

export function complain(error: Error): void {
  // This is how a part of the program fails to load, in the page and in the worker.
  tell(/window is not defined|dynamically imported/.test(error.message) ? STOPPED : error.message, true);
}

export async function listVoices(): Promise<void> {
  app.set({ voices: await askJson("voices") });
}

/** Asks the server for a build of a voice, shows its progress, and resolves to its warnings. */
export async function built(
  path: string,
  query: Record<string, string | number> & { name: string },
): Promise<string[]> {
  app.set({ builtShare: 0 });
  const timer = setInterval(async () => {
    const { done = 0, total = 1 } = await askJson<{ done?: number; total?: number }>("build").catch(() => ({
      done: 0,
      total: 1,
    }));
    if (app.now.builtShare !== undefined) app.set({ builtShare: done / total });
  }, 400);
  try {
    const warnings = await askJson<string[]>(path, query, new Uint8Array());
    await Promise.all([library.forgetVoice(query.name), listVoices()]);
    return warnings;
  } finally {
    clearInterval(timer);
    app.set({ builtShare: undefined });
  }
}

/** The channels' samples alternate. */
export function bufferOf(samples: Float32Array, sampleRate = RATE_HZ, numberOfChannels = 1): AudioBuffer {
  const buffer = new AudioBuffer({
    length: Math.max(1, samples.length / numberOfChannels),
    sampleRate,
    numberOfChannels,
  });
  for (let channel = 0; channel < numberOfChannels; channel++) {
    const own = buffer.getChannelData(channel);
    for (let i = 0; i * numberOfChannels < samples.length; i++) own[i] = samples[i * numberOfChannels + channel];
  }
  return buffer;
}

let sounding: AudioBufferSourceNode | undefined;

/** Stops what this played before. */
export function playOnce(buffer?: AudioBuffer): void {
  sounding?.stop();
  sounding = buffer && new AudioBufferSourceNode(audio, { buffer });
  sounding?.connect(audio.destination);
  sounding?.start();
  audio.resume();
}

export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Whether keys belong to a field, and are no shortcuts. */
export function isTyping({ target }: Event): boolean {
  return target instanceof HTMLElement && target.matches("input:not([type=range]), textarea");
}

/** Safari sends the Enter that ends a composition after it has ended, and marks it only by its key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
