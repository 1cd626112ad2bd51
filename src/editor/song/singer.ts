// Keeps the sound up with the song. A passage that an edit left alone is not sung again.
import { HOP_SAMPLES } from "../../dsp/frame-grid.js";
import { argmin } from "../../dsp/numbers.js";
import { bufferOf, complain, library } from "../app.js";
import type { SungPart } from "../worker/singing.js";
import { heardScore, selectedNotes, song } from "./state.js";

export interface PassageSound {
  readonly buffer: AudioBuffer;
  /** One for each frame. */
  readonly peaks: Float32Array;
}

export const sounds = new Map<string, PassageSound>();
/** Beyond the song's own, for undo. */
const SPARE_SOUNDS = 60;
let [stale, busy] = [false, false];

function peaksOf(samples: Float32Array): Float32Array {
  const peaks = new Float32Array(Math.ceil(samples.length / HOP_SAMPLES));
  for (let i = 0; i < samples.length; i++)
    peaks[(i / HOP_SAMPLES) | 0] = Math.max(peaks[(i / HOP_SAMPLES) | 0], Math.abs(samples[i]));
  return peaks;
}

const passages = (): SungPart["passages"] => song.now.sung.parts.flatMap((part) => part.passages);
const unsung = (): SungPart["passages"] => passages().filter(({ key }) => !sounds.has(key));

async function perform(): Promise<void> {
  const { score, engine, styleFile } = song.now;
  song.set({ sung: { ...(await library.performSong(heardScore(), { engine, styleFile })), score } });
  const used = new Set(passages().map(({ key }) => key));
  for (const key of [...sounds.keys()].filter((one) => !used.has(one)).slice(0, -SPARE_SOUNDS)) sounds.delete(key);
}

/** What is being worked on comes first, then what follows it. */
async function singNearest(): Promise<void> {
  const sec = song.now.playing ? song.now.cursorSec : (selectedNotes()[0]?.startSec ?? song.now.cursorSec);
  const { key } = argmin(unsung(), ({ startSec, endSec }) => (endSec > sec ? startSec : 1e6 - endSec));
  const samples = await library.singNext(key);
  sounds.set(key, { buffer: bufferOf(samples), peaks: peaksOf(samples) });
}

async function singAgain(): Promise<void> {
  stale = true;
  if (busy) return;
  busy = true;
  try {
    while (stale || unsung().length > 0) {
      song.set({ pending: stale ? 1 : unsung().length });
      const step = stale ? perform : singNearest;
      stale = false;
      await step();
    }
  } catch (error) {
    complain(error as Error);
  }
  busy = false;
  song.set({ pending: 0 });
}

song.listen((before) => {
  if ((["score", "solo", "engine", "styleFile"] as const).some((name) => before[name] !== song.now[name])) singAgain();
});
