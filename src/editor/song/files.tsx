// Opening, saving and exporting.
import type { JSX } from "preact";
import { AUDIO_ENDING } from "../../audio/read-audio.js";
import { app, download, library, tell } from "../app.js";
import { askJson, Refusal, STOPPED } from "../ask.js";
import { answer, askUser, attempt, type MenuItem } from "../overlays.js";
import { installDropped } from "../voice/install.js";
import { setBacking } from "./backing.js";
import { openBytes, openDraft, openFromFolder, openNew, project, reload, settleDraft } from "./documents.js";
import { draftsIn, dropDraft } from "./drafts.js";
import { type DocumentFile, heardScore, song } from "./state.js";

const stem = (): string => song.now.file.name.replace(/\.\w+$/, "");
const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);

/** A score, a style, a backing, or a voice to install. */
export async function openFile(file: File): Promise<void> {
  if (/\.(zip|voice)$/i.test(file.name)) return installDropped(file);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (/\.style$/i.test(file.name)) song.set({ styleFile: { name: file.name, bytes } });
  else if (AUDIO_ENDING.test(file.name)) await setBacking(file.name, bytes);
  else await openBytes(bytes, file.name);
  app.set({ view: "Song" });
}

export function chooseFile({ currentTarget }: { currentTarget: HTMLInputElement }): void {
  const file = currentTarget.files?.[0];
  answer();
  if (file) attempt(() => openFile(file));
  currentTarget.value = "";
}

export async function askOpen(): Promise<void> {
  const choice = (label: string, note: string, open: () => unknown): JSX.Element => (
    <button type="button" key={label + note} onClick={() => attempt(() => [answer(), open()][1])}>
      {label}
      <span class="faint">{note}</span>
    </button>
  );
  const names = await askJson<string[]>("scores");
  const drafts = draftsIn(project.folder).filter(
    ({ score }) => JSON.stringify(score) !== JSON.stringify(song.now.score),
  );
  const body = (
    <div class="choices">
      <p class="faint">{project.folder}</p>
      {names.map((name) => choice(name, "", () => openFromFolder(name)))}
      {drafts.map((draft) =>
        choice(draft.file.name, `unsaved, ${new Date(draft.keptMs).toLocaleString()}`, () => openDraft(draft)),
      )}
      <p>
        <label class="button">
          A file from elsewhere…
          <input type="file" onChange={chooseFile} />
        </label>
      </p>
    </div>
  );
  await askUser({ title: "Open", body, buttons: [] });
}

async function yamlText(): Promise<{ text: string; isRewritten: boolean }> {
  const { score, file } = song.now;
  if (score.tracks.every(({ notes }) => notes.length === 0)) throw new Error("The song has no notes to save.");
  return library.toYaml(score, file.text);
}

/** False if the file is not in the state that was expected. Without the server the score is downloaded, so that it is not lost. */
async function write(name: string, expected: string | undefined): Promise<boolean> {
  const [{ score, file: before }, { text, isRewritten }] = [song.now, await yamlText()];
  try {
    const { stamp } = await askJson<{ stamp: string }>(
      "score",
      { name, ...(expected !== undefined && { expected }) },
      encoded(text),
    );
    const file: DocumentFile = { name, stamp, text, writable: true, inFolder: true };
    dropDraft(project.folder, before);
    song.set({ saved: score, file, source: undefined });
    settleDraft();
    tell(`Saved ${name}.${isRewritten ? " Its layout could not be kept, and its comments are now at the top." : ""}`);
  } catch (error) {
    if (error instanceof Refusal && error.status === 409) return false;
    if (error instanceof Refusal && error.status !== 403) throw error;
    download(name, encoded(text));
    tell(`${error instanceof Refusal ? error.message : STOPPED} Meanwhile ${name} is saved as a download.`, true);
  }
  return true;
}

export async function saveAs(): Promise<void> {
  const given = await askUser({
    title: "Save as",
    body: `In ${project.folder}`,
    fields: [{ label: "File name", value: `${stem()}.yaml` }],
    buttons: ["Save"],
  });
  const name = given?.values[0].trim().replace(/(?<!\.ya?ml)$/i, ".yaml");
  if (!name || (await write(name, ""))) return;
  if (await askUser({ title: `${name} exists`, body: "Replace it with this song?", buttons: ["Replace"] }))
    await write(name, undefined);
}

export async function save(): Promise<void> {
  const { name, writable, stamp = "unknown" } = song.now.file;
  if (!writable) return saveAs();
  if (await write(name, stamp)) return;
  const given = await askUser({
    title: `${name} has changed`,
    body: "The file on disk is not the one that your changes started from.",
    buttons: ["Save under another name", "Load the file", "Overwrite"],
  });
  if (given?.button === "Overwrite") await write(name, undefined);
  else if (given) await (given.button === "Load the file" ? reload() : saveAs());
}

function exporter(
  ending: string,
  bytesOf: () => Promise<{ bytes: Uint8Array; warnings?: string[] }>,
): () => Promise<void> {
  return async () => {
    tell("Exporting…");
    const { bytes, warnings = [] } = await bytesOf();
    download(stem() + ending, bytes);
    tell([`Exported ${stem()}${ending}.`, ...warnings].join(" "));
  };
}

export function fileMenu(): MenuItem[] {
  const { score, styleFile } = song.now;
  return [
    ["New", openNew],
    ["Open…", askOpen, "Ctrl+O"],
    ["Save as…", saveAs, "Ctrl+Shift+S"],
    ["Export WAV", exporter(".wav", async () => ({ bytes: await library.exportWav(heardScore(), { styleFile }) }))],
    [
      "Export stems",
      exporter("-stems.zip", async () => ({ bytes: await library.exportStems(heardScore(), { styleFile }) })),
    ],
    ["Export MIDI", exporter(".mid", () => library.convert(score, "midi"))],
    ["Export USTX", exporter(".ustx", () => library.convert(score, "ustx"))],
    ["Export YAML", exporter(".yaml", async () => ({ bytes: encoded((await yamlText()).text) }))],
  ];
}
