// The recordings in a folder, with what lies beside each.
import { AUDIO_ENDING } from "../audio/read-audio.js";
import { groupedBy } from "../dsp/records.js";
import { InputError, quoted, someOf, type Warn } from "../input/errors.js";
import { decodeText } from "../input/text.js";
import { readDs, readTranscriptions, type Transcription } from "./labelled/diffsinger.js";
import { hasTimes, type LabFile, readLab } from "./labelled/lab.js";
import { readTextGrid } from "./labelled/text-grid.js";
import { baseName, folderOf, isClutter, type SourceFiles } from "./source-files.js";

export interface Recording {
  readonly path: string;
  /** With `isShared`, its file is a table for many recordings. */
  readonly labels?: LabFile & { readonly path: string; readonly isShared?: boolean };
  /** What was sung. */
  readonly text?: string;
  /** The same in the symbols of labels, for want of words. */
  readonly phonemeText?: string;
}

type Texts = Omit<SourceFiles, "open">;

const SIDE_ENDING = /\.(lab|textgrid|txt|ds)$/i;

export function stemOf(path: string): string {
  return path.replace(/\.\w+$/, "");
}

export function readLabels(text: string): LabFile {
  return /ooTextFile|ooBinaryFile/.test(text.slice(0, 200)) ? readTextGrid(text) : readLab(text);
}

const keyOf = (path: string): string => stemOf(path).normalize("NFC").toLowerCase();
const nameOf = (path: string): string => baseName(keyOf(path));

function described({ phonemeText, ...labels }: Transcription, path: string, isShared = false): Omit<Recording, "path"> {
  return phonemeText ? { phonemeText } : { labels: { ...labels, path, isShared } };
}

/** What the tables say, by recording. A row names one in the table's folder or under it, or the only one of that name. */
async function fromTables(
  files: Texts,
  namesakes: ReadonlyMap<string, string[]>,
  warn: Warn,
): Promise<Map<string, Omit<Recording, "path">>> {
  const found = new Map<string, Omit<Recording, "path">>();
  for (const table of files.paths.filter(
    (path) => /(^|\/)transcriptions?\.(csv|txt)$/i.test(path) && !isClutter(path),
  )) {
    const rows = readTranscriptions(decodeText(await files.read(table)));
    if (!rows && /csv$/i.test(table))
      throw new InputError(`${files.name}/${table}: it has no header with the columns name and ph_seq.`);
    const absent: string[] = [];
    for (const [name, row] of rows ?? []) {
      const same = namesakes.get(nameOf(AUDIO_ENDING.test(name) ? name : `${name}.wav`)) ?? [];
      const path = same.find((one) => one.startsWith(folderOf(table))) ?? (same.length === 1 ? same[0] : undefined);
      if (path) found.set(path, described(row, table, true));
      else absent.push(quoted(name));
    }
    if (absent.length > 0) warn(`${files.name}/${table}: there is no recording for ${someOf(absent)}; left out.`);
  }
  return found;
}

/** Labels and texts have their recording's name. They lie beside it, or anywhere if no other recording has that name. */
export async function findRecordings(files: Texts, warn: Warn): Promise<Recording[]> {
  const paths = files.paths.filter((path) => !isClutter(path));
  // Of one take in several formats, the lossless ones come first.
  const audio = [
    ...groupedBy(
      paths.filter((path) => AUDIO_ENDING.test(path)),
      keyOf,
    ).values(),
  ].map((same) => same.find((path) => !/mp3$/i.test(path)) ?? same[0]);
  const sides = paths.filter((path) => SIDE_ENDING.test(path));
  const [beside, anywhere, namesakes] = [groupedBy(sides, keyOf), groupedBy(sides, nameOf), groupedBy(audio, nameOf)];
  const tables = await fromTables(files, namesakes, warn);
  // The last holds. Labels that come from an editor are corrections of the .lab that the aligner wrote.
  const order = (side: string): number => (/ds$/i.test(side) ? 0 : /lab$/i.test(side) ? 1 : 2);
  const recordings: Recording[] = [];
  for (const path of audio) {
    const own =
      (namesakes.get(nameOf(path))?.length === 1 ? anywhere.get(nameOf(path)) : beside.get(keyOf(path))) ?? [];
    let recording: Recording = { path, ...tables.get(path) };
    for (const side of own.toSorted((a, b) => order(a) - order(b))) {
      const text = decodeText(await files.read(side));
      const timed = /textgrid$/i.test(side) || hasTimes(text) || (/lab$/i.test(side) && !/^\s*\D/.test(text));
      if (order(side) === 0) recording = { ...described(readDs(text), side), ...recording };
      else recording = timed ? { ...recording, labels: { ...readLabels(text), path: side } } : { text, ...recording };
    }
    recordings.push(recording);
  }
  const orphans = sides.filter((path) => !/txt$/i.test(path) && !namesakes.has(nameOf(path)));
  if (orphans.length > 0)
    warn(`${files.name}/${someOf(orphans, 3)}: there is no recording of the same name; it is left out.`);
  return recordings;
}
