// One call of a host. Several may run at once on one recording, so an analysis enters the cache by a rename.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { wavChunks } from "../../audio/write-wav.js";
import { type Analysed, decodeAnalysed } from "../../resampler/analysed.js";
import { singPiece } from "../../resampler/piece.js";
import { readRequest } from "../../resampler/request.js";
import { readInput } from "../files/input.js";
import { checkOutput, writeOutput } from "../files/output.js";
import { tryTo } from "../files/system-errors.js";
import { userFolder } from "../files/user-folder.js";

const KEPT_MS = 60 * 24 * 3600 * 1000;
const CHECKSUM_BYTES = 4;

function store(folder: string, path: string, body: Uint8Array): void {
  const [checksum, temporary] = [Buffer.alloc(CHECKSUM_BYTES), `${path}.${process.pid}.tmp`];
  checksum.writeUint32LE(crc32(body));
  mkdirSync(folder, { recursive: true });
  writeFileSync(temporary, Buffer.concat([checksum, body]));
  renameSync(temporary, path);
  for (const old of readdirSync(folder).map((name) => join(folder, name)))
    if (Date.now() - statSync(old).mtimeMs > KEPT_MS) rmSync(old, { force: true });
}

/** The length, and a checksum of each third. Loading node:crypto would take a tenth of a call's time. */
function keyOf(bytes: Uint8Array): string {
  const thirds = [0, 1, 2].map((i) => bytes.subarray((i * bytes.length) / 3, ((i + 1) * bytes.length) / 3));
  return [bytes.length, ...thirds.map((third) => crc32(third))].map((number) => number.toString(36)).join("-");
}

async function analysisOf(recordingPath: string, afresh: boolean): Promise<Analysed> {
  const recording = await readInput(recordingPath, 2 ** 31 - 1);
  // In the command's bundle this file names the analysis by a hash, so no result outlives a change to that.
  const code = readFileSync(new URL(import.meta.url));
  const folder = join(userFolder("cache"), "resampler");
  const path = join(folder, `${crc32(code).toString(36)}-${keyOf(recording)}`);
  const kept = afresh ? undefined : tryTo(() => readFileSync(path));
  if (kept && kept.length > CHECKSUM_BYTES && kept.readUint32LE() === crc32(kept.subarray(CHECKSUM_BYTES)))
    return decodeAnalysed(kept.subarray(CHECKSUM_BYTES));
  const body = await (await import("../../resampler/analyse.js")).analyseRecording(recording, recordingPath);
  tryTo(() => store(folder, path, body));
  return decodeAnalysed(body);
}

/** With `nul` as the output, a host asks only for the analysis. */
export async function writePiece([recordingPath, piecePath, ...words]: readonly string[]): Promise<void> {
  if (piecePath.toLowerCase() === "nul") return void (await analysisOf(recordingPath, true));
  const request = readRequest(words);
  checkOutput(piecePath, [recordingPath]);
  const analysed = await analysisOf(recordingPath, request.flags.analysesAfresh);
  await writeOutput(piecePath, wavChunks(singPiece(analysed, request)));
}
