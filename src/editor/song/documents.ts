// Which document is open, with its draft and its file on disk.
import { median } from "../../dsp/numbers.js";
import { hasLyrics, type Score } from "../../score/score.js";
import { library, tell } from "../app.js";
import { askBytes, askJson } from "../ask.js";
import type { ReadDocument } from "../worker/documents.js";
import { adopt, type Draft, draftOf, draftsIn, dropDraft, keepDraft, migratedDraft } from "./drafts.js";
import { type DocumentFile, edit, endGesture, isEdited, type SongState, song, sungPitch } from "./state.js";

const DRAFT_DELAY_MS = 300;
const WATCH_MS = 700;
const OPEN_KEY = "cantilena-document";

export const project = { folder: "" };
let draftTimer = 0;

/** The first part with words, from its start. */
function firstView({ tracks }: Score): Partial<SongState> {
  const track = Math.max(0, tracks.findIndex(hasLyrics));
  const pitches = tracks[track].notes.slice(0, 16).map(sungPitch);
  const reveal = { sec: tracks[track].notes[0]?.startSec ?? 0, pitch: pitches.length > 0 ? median(pitches) : 60 };
  return {
    track,
    reveal,
    solo: undefined,
    selected: new Set(),
    typing: undefined,
    cursorSec: 0,
    playing: false,
    loop: undefined,
  };
}

function warningsOf({ score, messages }: ReadDocument): SongState["fileWarnings"] {
  const places = new Map(
    score.tracks.flatMap(({ notes }, track) => notes.map((about) => [about.where, { track, about }] as const)),
  );
  return messages.map(({ kind, text }) => {
    const starts = [...text.matchAll(/: /g)].map(({ index }) => text.slice(0, index));
    return { kind, text, ...places.get(starts.findLast((start) => places.has(start)) ?? "") };
  });
}

/** A song that was dropped in is kept unedited too, while it is open, since a reload could find it nowhere else. */
export function settleDraft(isLeaving = false): void {
  const { score, file } = song.now;
  clearTimeout(draftTimer);
  draftTimer = 0;
  try {
    if (isEdited() ? score.tracks.some(({ notes }) => notes.length > 0) : !file.inFolder && !isLeaving)
      keepDraft(project.folder, file, score);
    else dropDraft(project.folder, file);
  } catch {
    if (isLeaving) throw new Error("The browser has no room to keep the open song. Save it first.");
    tell("The browser has no room to keep this song over a reload. Save it.", true);
  }
}

/** Each document has a history of its own. Its draft is laid over it, so that Undo leads to the file. */
function show(read: ReadDocument | undefined, file: DocumentFile, draft?: Draft, source?: SongState["source"]): void {
  const score = draft?.score ?? read?.score ?? { tracks: [{ name: "Track 1", notes: [] }] };
  const isRestored = draft && read && JSON.stringify(draft.score) !== JSON.stringify(read.score);
  if (draft) adopt(draft);
  endGesture();
  song.set({
    ...firstView(score),
    score,
    saved: isRestored ? read.score : draft && !read ? undefined : score,
    past: isRestored ? [read.score] : [],
    future: [],
    file: { ...file, text: read?.text ?? file.text, stamp: isRestored ? draft.file.stamp : file.stamp },
    source,
    fileWarnings: read && !isRestored ? warningsOf(read) : [],
  });
  if (isRestored) tell("Your last changes are back. Undo returns to the file.");
}

const sourceOf = (name: string, bytes: Uint8Array): SongState["source"] =>
  /\.(musicxml|mxl|xml|abc)$/i.test(name) ? { bytes, verse: "" } : undefined;

async function fromFolder(name: string): Promise<{ read: ReadDocument; file: DocumentFile; bytes: Uint8Array }> {
  // The stamp comes first: a change between the two requests is then seen as a change.
  const stamp = await askJson<string>("stamp", { name });
  const bytes = await askBytes("score", { name });
  return {
    read: await library.read(bytes, name),
    bytes,
    file: { name, stamp, inFolder: true, writable: /\.ya?ml$/i.test(name) },
  };
}

export async function openFromFolder(name: string): Promise<void> {
  const { read, file, bytes } = await fromFolder(name);
  settleDraft(true);
  show(read, file, draftOf(project.folder, file), sourceOf(name, bytes));
}

export async function openBytes(bytes: Uint8Array, name: string): Promise<void> {
  const [read, file] = [await library.read(bytes, name), { name, writable: false }];
  settleDraft(true);
  show(read, file, draftOf(project.folder, file), sourceOf(name, bytes));
}

export async function openDraft(draft: Draft): Promise<void> {
  const found = draft.file.inFolder ? await fromFolder(draft.file.name).catch(() => undefined) : undefined;
  settleDraft(true);
  show(found?.read, found?.file ?? draft.file, draft);
}

export function openNew(): void {
  settleDraft(true);
  const taken = new Set(draftsIn(project.folder).map(({ file }) => file.name));
  let name = "untitled.yaml";
  for (let n = 2; taken.has(name); n++) name = `untitled ${n}.yaml`;
  show(undefined, { name, writable: false });
}

/** Takes what is on disk now, as an edit that can be undone. */
export async function reload(): Promise<void> {
  const { score, file: before } = song.now;
  const { read, file, bytes } = await fromFolder(before.name);
  if (song.now.score !== score || song.now.file !== before) return;
  const track = Math.min(song.now.track, read.score.tracks.length - 1);
  const view = { track, solo: undefined, selected: new Set<never>(), typing: undefined };
  edit(read.score, {
    ...view,
    saved: read.score,
    file: { ...file, text: read.text },
    source: sourceOf(file.name, bytes),
    fileWarnings: warningsOf(read),
  });
}

export async function chooseVerse(verse: string): Promise<void> {
  const { source, file, score } = song.now;
  if (!source) return;
  const read = await library.read(source.bytes, file.name, verse === "all" ? verse : Number(verse) || undefined);
  if (isEdited()) tell("The notes are read anew. Undo brings your changes back.");
  edit(
    { ...score, ...read.score },
    { ...firstView(read.score), source: { ...source, verse }, fileWarnings: warningsOf(read) },
  );
}

/** While there are no edits, the page follows the file. A file that is half typed leaves the last good song, and says why. */
async function watchFile(): Promise<void> {
  for (let faulty = ""; ; await new Promise((resume) => setTimeout(resume, WATCH_MS))) {
    const { file, typing } = song.now;
    if (!file.inFolder || isEdited() || typing) continue;
    const stamp = await askJson<string>("stamp", { name: file.name }).catch(() => "");
    if (!stamp || stamp === file.stamp || stamp === faulty || song.now.file !== file || isEdited()) continue;
    await reload().catch(({ message: text }) => {
      faulty = stamp;
      song.set({ fileWarnings: [{ kind: "error", text }] });
    });
  }
}

export async function openFirst(): Promise<void> {
  const { key, name, folder } = await askJson<{ key: string; name: string; folder: string }>("opened");
  project.folder = folder;
  const last: { key: string; folder: string; file: DocumentFile } | null = JSON.parse(
    sessionStorage.getItem(OPEN_KEY) ?? "null",
  );
  const started: DocumentFile = { name, writable: false, inFolder: !!key };
  const wanted = migratedDraft(folder, key) ?? (last?.key === key && last.folder === folder ? last.file : started);
  const draft = draftOf(folder, wanted);
  song.listen((before) => {
    const { score, saved, file } = song.now;
    if (before.file !== file)
      sessionStorage.setItem(OPEN_KEY, JSON.stringify({ key, folder, file: { ...file, text: undefined } }));
    if (before.score !== score || before.saved !== saved) draftTimer ||= window.setTimeout(settleDraft, DRAFT_DELAY_MS);
  });
  addEventListener("pagehide", () => draftTimer && settleDraft());
  watchFile();
  try {
    if (wanted.inFolder) await openFromFolder(wanted.name);
    else if (draft && wanted.name !== name) await openDraft(draft);
    else if (key) await openFromFolder(name);
    else await openBytes(await askBytes("score"), name);
  } catch (error) {
    // A file that cannot be read yet is still watched.
    show(undefined, draft?.file ?? { ...wanted, stamp: "unknown" }, draft);
    throw error;
  }
}
