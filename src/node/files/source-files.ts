import { statSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { SourceFiles } from "../../builder/source-files.js";
import { fileKind, wrongKind } from "../../input/file-kind.js";
import { openZip } from "../../input/zip.js";
import { diskSpool } from "./disk-spool.js";
import { fileSource, readInput } from "./input.js";
import { explained } from "./system-errors.js";

/** Links to files are followed, and links to folders are not, since they can form a loop. */
async function listFiles(folder: string, prefix: string): Promise<string[]> {
  const lists = (await readdir(folder, { withFileTypes: true })).map(async (entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return listFiles(path, `${prefix}${entry.name}/`);
    const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
    return target?.isFile() ? [prefix + entry.name] : [];
  });
  return (await Promise.all(lists)).flat();
}

async function folderFiles(folder: string): Promise<SourceFiles> {
  const paths = (await listFiles(folder, "")).sort();
  const name = /(^|[\\/])\.\.?[\\/]*$/.test(folder) ? resolve(folder) : folder.replace(/(?<=.)[\\/]+$/, "");
  return {
    name,
    paths,
    read: (path) => readInput(join(folder, path)),
    open: (path) => fileSource(join(folder, path)),
    spool: diskSpool,
    modifiedMs: (path) => statSync(join(folder, path)).mtimeMs,
  };
}

/** The files of a folder, or of a zip archive, which is read in place and never unpacked. */
export async function sourceFiles(path: string, name = path): Promise<SourceFiles> {
  try {
    if ((await stat(path)).isDirectory()) return await folderFiles(path);
  } catch (error) {
    throw explained(error, path);
  }
  const source = { ...fileSource(path), name };
  const start = source.read(0, 12);
  if (fileKind(start) !== "zip") throw wrongKind(name, start, "a folder or a zip archive of recordings");
  const zip = openZip(source);
  return { name, paths: zip.paths, read: async (entry) => zip.read(entry), open: zip.open, spool: diskSpool };
}
