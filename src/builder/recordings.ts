// The recordings in a folder, with what lies beside each.
import { AUDIO_ENDING } from "../audio/read-audio.js";
import type { Warn } from "../input/errors.js";
import { decodeText } from "../input/text.js";
import { hasTimes, type LabFile, readLab } from "./labelled/lab.js";
import { readTextGrid } from "./labelled/text-grid.js";
import { baseName, isClutter, type SourceFiles } from "./source-files.js";

export interface Recording {
  readonly path: string;
  readonly labels?: LabFile & { readonly path: string };
  /** What was sung. */
  readonly text?: string;
}

const SIDE_ENDING = /\.(lab|textgrid|txt)$/i;

export function stemOf(path: string): string {
  return path.replace(/\.\w+$/, "");
}

export function readLabels(text: string): LabFile {
  return /ooTextFile|ooBinaryFile/.test(text.slice(0, 200)) ? readTextGrid(text) : readLab(text);
}

function groupedBy(paths: readonly string[], keyOf: (path: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) if (!groups.get(keyOf(path))?.push(path)) groups.set(keyOf(path), [path]);
  return groups;
}

/** Labels and texts have their recording's name. They lie beside it, or anywhere if no other recording has that name. */
export async function findRecordings(files: Omit<SourceFiles, "open">, warn: Warn): Promise<Recording[]> {
  const keyOf = (path: string): string => stemOf(path).normalize("NFC").toLowerCase();
  const nameOf = (path: string): string => baseName(keyOf(path));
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
  const recordings: Recording[] = [];
  for (const path of audio) {
    const own =
      (namesakes.get(nameOf(path))?.length === 1 ? anywhere.get(nameOf(path)) : beside.get(keyOf(path))) ?? [];
    let recording: Recording = { path };
    // Labels that come from an editor are corrections of the .lab that the aligner wrote.
    for (const side of own.toSorted((a, b) => Number(/lab$/i.test(b)) - Number(/lab$/i.test(a)))) {
      const text = decodeText(await files.read(side));
      const timed = /textgrid$/i.test(side) || hasTimes(text) || (/lab$/i.test(side) && !/^\s*\D/.test(text));
      recording = timed ? { ...recording, labels: { ...readLabels(text), path: side } } : { text, ...recording };
    }
    recordings.push(recording);
  }
  for (const side of sides.filter((path) => !/txt$/i.test(path) && !namesakes.has(nameOf(path))))
    warn(`${files.name}/${side}: there is no recording of the same name; it is left out.`);
  return recordings;
}
