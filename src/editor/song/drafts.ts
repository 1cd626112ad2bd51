// Unsaved work, which outlives a reload in the browser's storage. Each tab keeps a draft of its own for each document.
import type { Score } from "../../score/score.js";
import type { DocumentFile } from "./state.js";

export interface Draft {
  readonly version: 2;
  readonly folder: string;
  readonly tab: string;
  readonly keptMs: number;
  readonly file: DocumentFile;
  readonly score: Score;
}

const PREFIX = "cantilena-draft-2 ";
const TAB_KEY = "cantilena-tab";

// A tab that is duplicated copies its session, so the name is taken out of that while the page lives.
const tab = sessionStorage.getItem(TAB_KEY) ?? crypto.randomUUID();
sessionStorage.removeItem(TAB_KEY);
addEventListener("pagehide", () => sessionStorage.setItem(TAB_KEY, tab));

/** The drafts of other tabs that this one went on from. */
const adopted: Draft[] = [];

const documentKey = (folder: string, { name, inFolder }: DocumentFile): string =>
  JSON.stringify([folder, name, !!inFolder]);
const keyOf = (draft: Pick<Draft, "folder" | "file" | "tab">): string =>
  `${PREFIX}${draft.tab} ${documentKey(draft.folder, draft.file)}`;

function stored<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** This tab's own come first, then the newest. */
export function draftsIn(folder: string): Draft[] {
  const all = Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? (stored<Draft>(key) ?? []) : []));
  return all
    .filter((draft) => draft.folder === folder)
    .sort((a, b) => Number(b.tab === tab) - Number(a.tab === tab) || b.keptMs - a.keptMs);
}

export function draftOf(folder: string, file: DocumentFile): Draft | undefined {
  return draftsIn(folder).find((draft) => documentKey(folder, draft.file) === documentKey(folder, file));
}

export function adopt(draft: Draft): void {
  if (draft.tab !== tab) adopted.push(draft);
}

/** Throws if the browser has no room. */
export function keepDraft(folder: string, file: DocumentFile, score: Score): void {
  const draft: Draft = { version: 2, folder, tab, keptMs: Date.now(), file, score };
  localStorage.setItem(keyOf(draft), JSON.stringify(draft));
}

/** Another tab's draft goes too if this one went on from it, unless that tab has changed it since. */
export function dropDraft(folder: string, file: DocumentFile): void {
  localStorage.removeItem(keyOf({ folder, file, tab }));
  for (const draft of adopted.filter((one) => documentKey(one.folder, one.file) === documentKey(folder, file)))
    if (stored<Draft>(keyOf(draft))?.keptMs === draft.keptMs) localStorage.removeItem(keyOf(draft));
}

/** Version 1 had one draft for each score that the editor was started with. It did not note the state of the file. */
export function migratedDraft(folder: string, startedPath: string): DocumentFile | undefined {
  const key = `cantilena-draft ${startedPath}`;
  const old = stored<{ version: number; score: Score; file: DocumentFile; engine: Score["engine"] }>(key);
  if (old?.version !== 1) return undefined;
  const file = { ...old.file, inFolder: old.file.writable, stamp: "unknown" };
  keepDraft(folder, file, { ...old.score, ...(old.engine === "formant" && { engine: old.engine }) });
  localStorage.removeItem(key);
  return file;
}
