// Keeps the sound up with the song. A passage that an edit left alone is not sung again.
import { HOP_SEC, RATE_HZ } from "../../dsp/frame-grid.js";
import { argmin } from "../../dsp/numbers.js";
import { bufferOf, complain, library } from "../app.js";
import type { SungPart } from "../worker/singing.js";
import { changedExcerpt, scoreOfExcerpt, withExcerpt } from "./excerpt.js";
import { heardScore, selectedNotes, song } from "./state.js";

export interface PassageSound {
  readonly buffer: AudioBuffer;
  /** One for each frame. */
  readonly peaks: Float32Array;
}

export const sounds = new Map<string, PassageSound>();
/** Beyond the song's own, for undo. */
const SPARE_SOUNDS = 60;
/** After a pause this long, with nothing playing, rough phrases are performed again as a part of the whole song. */
const SETTLE_MS = 700;
let stale: "notes" | "all" | undefined;
let [busy, settleTimer] = [false, 0];

export function peaksOf(samples: Float32Array, samplesPerSec = RATE_HZ): Float32Array {
  const hop = HOP_SEC * samplesPerSec;
  const peaks = new Float32Array(Math.ceil(samples.length / hop));
  for (let i = 0; i < samples.length; i++) peaks[(i / hop) | 0] = Math.max(peaks[(i / hop) | 0], Math.abs(samples[i]));
  return peaks;
}

const passages = (): SungPart["passages"] => song.now.sung.parts.flatMap((part) => part.passages);
const unsung = (): SungPart["passages"] => passages().filter(({ key }) => !sounds.has(key));

async function performAll(): Promise<void> {
  const { score, styleFile } = song.now;
  song.set({ sung: { ...(await library.performSong(heardScore(), { styleFile })), score } });
  const used = new Set(passages().map(({ key }) => key));
  for (const key of [...sounds.keys()].filter((one) => !used.has(one)).slice(0, -SPARE_SOUNDS)) sounds.delete(key);
}

async function performChange(): Promise<void> {
  const { score, styleFile, sung } = song.now;
  const excerpt = sung.score && !sung.warp ? changedExcerpt(sung.score, score) : undefined;
  const part = sung.parts.find(({ track }) => track === excerpt?.track);
  const fresh = excerpt && part && (await library.performExcerpt(scoreOfExcerpt(score, excerpt, part), { styleFile }));
  if (!fresh) return performAll();
  song.set({
    sung: {
      ...sung,
      score,
      isRough: true,
      messages: sung.messages.filter(({ track }) => track !== part.track),
      parts: sung.parts.map((one) => (one === part ? withExcerpt(part, excerpt, fresh) : one)),
    },
  });
}

/** What is being worked on comes first, then what follows it. */
async function singNearest(): Promise<void> {
  const sec = song.now.playing ? song.now.cursorSec : (selectedNotes()[0]?.startSec ?? song.now.cursorSec);
  const { key } = argmin(unsung(), ({ startSec, endSec }) => (endSec > sec ? startSec : 1e6 - endSec));
  const samples = await library.singNext(key);
  sounds.set(key, { buffer: bufferOf(samples), peaks: peaksOf(samples) });
}

function settleSoon(): void {
  clearTimeout(settleTimer);
  if (song.now.sung.isRough && !song.now.playing) settleTimer = window.setTimeout(singAgain, SETTLE_MS);
}

export async function singAgain(what: typeof stale = "all"): Promise<void> {
  stale = stale === "all" ? stale : what;
  clearTimeout(settleTimer);
  if (busy) return;
  busy = true;
  try {
    while (stale || unsung().length > 0) {
      song.set({ pending: stale ? 1 : unsung().length });
      const step = stale === "all" ? performAll : stale ? performChange : singNearest;
      stale = undefined;
      await step();
    }
  } catch (error) {
    complain(error as Error);
  }
  busy = false;
  song.set({ pending: 0 });
  settleSoon();
}

song.listen((before) => {
  const { score, solo, styleFile, playing } = song.now;
  if (before.solo !== solo || before.styleFile !== styleFile) singAgain();
  else if (before.score !== score) singAgain("notes");
  else if (before.playing !== playing && !busy) settleSoon();
});
