// Opening, saving and exporting, and the draft that outlives a reload.
import { median } from "../../dsp/numbers.js";
import { hasLyrics, type Score } from "../../score/score.js";
import { download, library, tell } from "../app.js";
import { ask, askBytes, askJson } from "../ask.js";
import { edit, heardScore, type SongState, song, sungPitch } from "./state.js";

interface Draft extends Pick<SongState, "score" | "file" | "engine"> {
  readonly version: 1;
}

const DRAFT_DELAY_MS = 300;
const stem = (): string => song.now.file.name.replace(/\.\w+$/, "");

/** The first part with words, from its start. */
function firstView({ tracks }: Score): Partial<SongState> {
  const track = Math.max(0, tracks.findIndex(hasLyrics));
  const pitches = tracks[track].notes.slice(0, 16).map(sungPitch);
  const reveal = { sec: tracks[track].notes[0]?.startSec ?? 0, pitch: pitches.length > 0 ? median(pitches) : 60 };
  return { track, reveal, solo: undefined, selected: new Set(), typing: undefined, cursorSec: 0, playing: false };
}

/** Undo leads back to the song that was open before. */
async function open(bytes: Uint8Array, file: SongState["file"]): Promise<void> {
  const { score, messages } = await library.read(bytes, file.name);
  const places = new Map(
    score.tracks.flatMap(({ notes }, track) => notes.map((about) => [about.where, { track, about }] as const)),
  );
  const fileWarnings = messages.map(({ kind, text }) => {
    const starts = [...text.matchAll(/: /g)].map(({ index }) => text.slice(0, index));
    return { kind, text, ...places.get(starts.findLast((start) => places.has(start)) ?? "") };
  });
  edit(score, { ...firstView(score), file, fileWarnings, saved: score });
}

export async function openFile(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (/\.style$/i.test(file.name)) song.set({ styleFile: { name: file.name, bytes } });
  else await open(bytes, { name: file.name, writable: false });
}

function keepDrafts(key: string): void {
  let timer = 0;
  const keep = (): void => {
    const { score, saved, file, engine } = song.now;
    // A song that was dropped in is nowhere else that a reload could find it.
    if (score === saved && file.writable) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ version: 1, score, file, engine } satisfies Draft));
  };
  const keepOrTell = (): void => {
    timer = 0;
    try {
      keep();
    } catch {
      tell("The browser has no room to keep this song over a reload. Save it.", true);
    }
  };
  song.listen((before) => {
    if (before.score !== song.now.score || before.saved !== song.now.saved)
      timer ||= window.setTimeout(keepOrTell, DRAFT_DELAY_MS);
  });
  addEventListener("pagehide", () => timer && keepOrTell());
}

export async function openFirst(): Promise<void> {
  const { key: path, ...file } = await askJson<SongState["file"] & { key: string }>("opened");
  const key = `cantilena-draft ${path}`;
  try {
    await open(await askBytes("score"), file);
  } finally {
    song.set({ past: [] });
    const draft: Draft | null = JSON.parse(localStorage.getItem(key) ?? "null");
    if (draft?.version === 1) {
      edit(draft.score, { ...firstView(draft.score), file: draft.file, engine: draft.engine, fileWarnings: [] });
      tell("Your last changes are back. Undo returns to the file.");
    }
    keepDrafts(key);
  }
}

export async function save(): Promise<void> {
  const { score, file } = song.now;
  if (score.tracks.every(({ notes }) => notes.length === 0)) throw new Error("The song has no notes to save.");
  const bytes = await library.toYaml(score);
  if (file.writable) await ask("score", {}, bytes);
  else download(`${stem()}.yaml`, bytes);
  song.set({ saved: score });
  tell(`Saved ${file.writable ? file.name : `${stem()}.yaml as a download`}.`);
}

export async function exportWav(): Promise<void> {
  const { engine, styleFile } = song.now;
  tell("Exporting…");
  download(`${stem()}.wav`, await library.exportWav(heardScore(), { engine, styleFile }));
  tell(`Exported ${stem()}.wav.`);
}
