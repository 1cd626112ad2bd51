import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { IN_MEMORY, type Spool } from "../../audio/spool.js";
import { explained } from "./system-errors.js";

/** About a minute of stereo. */
const HELD_BYTES = 24 * 2 ** 20;

const OPEN_FILES = new FinalizationRegistry<number>(closeSync);

interface SpoolFile {
  readonly descriptor: number;
  byteLength: number;
}

/** It has no name, so the system takes it back however the process ends. */
function openNameless(): SpoolFile {
  const path = join(tmpdir(), `cantilena-${crypto.randomUUID()}`);
  const file = { descriptor: openSync(path, "wx+", 0o600), byteLength: 0 };
  OPEN_FILES.register(file, file.descriptor);
  unlinkSync(path);
  return file;
}

function readerIn(file: SpoolFile, offset: number): ReturnType<Spool> {
  return (start, end) => {
    const samples = new Float32Array(end - start);
    readSync(file.descriptor, samples, 0, samples.byteLength, offset + samples.BYTES_PER_ELEMENT * start);
    return samples;
  };
}

/** Holds the first samples of one recording in memory, and the rest in a temporary file. */
export function diskSpool(heldBytes = HELD_BYTES): Spool {
  let room = heldBytes;
  let file: SpoolFile | undefined;
  return (samples) => {
    room -= samples.byteLength;
    if (room >= 0) return IN_MEMORY(samples);
    try {
      file ??= openNameless();
      writeFileSync(file.descriptor, samples);
    } catch (error) {
      throw explained(error, `${tmpdir()}, where a long recording is kept while it is used`);
    }
    file.byteLength += samples.byteLength;
    return readerIn(file, file.byteLength - samples.byteLength);
  };
}
