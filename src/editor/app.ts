// What all three views share.
import { wrap } from "comlink";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { askJson } from "./ask.js";
import { Store } from "./store.js";
import type { Library } from "./worker/worker.js";

export const VIEWS = ["Song", "Voice", "Record"] as const;

interface AppState {
  readonly view: (typeof VIEWS)[number];
  readonly voices: readonly string[];
  readonly toast?: { readonly text: string; readonly bad?: boolean };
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
  tell(error.message, true);
}

export async function listVoices(): Promise<void> {
  app.set({ voices: await askJson("voices") });
}

export function bufferOf(samples: Float32Array, sampleRate = RATE_HZ): AudioBuffer {
  const buffer = new AudioBuffer({ length: Math.max(1, samples.length), sampleRate });
  buffer.getChannelData(0).set(samples);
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
