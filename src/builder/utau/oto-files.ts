// Every oto.ini of a bank, with the recording that each line names.
import { quoted } from "../../input/errors.js";
import { fileKind, wrongKind } from "../../input/file-kind.js";
import { nameGarbler } from "../../input/garbled-names.js";
import { stemOf } from "../recordings.js";
import { baseName, fileFinder, folderOf, isClutter, type SourceFiles } from "../source-files.js";
import { type OtoLine, readOto } from "./oto.js";

/** A line whose recording was found. */
export interface FoundLine extends OtoLine {
  readonly path: string;
}

export interface OtoFile {
  readonly path: string;
  readonly lines: readonly FoundLine[];
  /** A message for each of its other lines. */
  readonly faults: readonly string[];
}

export async function readOtoFiles(files: SourceFiles, encoding?: string): Promise<OtoFile[]> {
  const [find, garbled] = [fileFinder(files), nameGarbler()];
  // A bank may have been compressed without a change to its oto.ini.
  const findAudio = (named: string): string | undefined =>
    find(named) ?? find(`${stemOf(named)}.flac`) ?? find(`${stemOf(named)}.mp3`);
  const otos: OtoFile[] = [];
  for (const path of files.paths.filter((one) => baseName(one).toLowerCase() === "oto.ini" && !isClutter(one))) {
    const bytes = await files.read(path);
    if (fileKind(bytes) === "lfs") throw wrongKind(`${files.name}/${path}`, bytes, "an oto.ini");
    const { lines, faults } = readOto(bytes, encoding);
    const inFolder = (name: string): string | undefined => findAudio(folderOf(path) + name);
    const found = lines.flatMap((line) => {
      const audio = inFolder(line.fileName) ?? garbled(line.fileName).map(inFolder).find(Boolean);
      if (!audio) faults.push({ lineNumber: line.lineNumber, cause: `${quoted(line.fileName)} is not in the bank` });
      return audio ? [{ ...line, path: audio }] : [];
    });
    const messages = faults.map(({ lineNumber, cause }) => `${files.name}/${path}:${lineNumber}: ${cause}`);
    otos.push({ path, lines: found, faults: messages });
  }
  return otos;
}
