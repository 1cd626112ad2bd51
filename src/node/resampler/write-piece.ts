// One call of a host. Several may run at once on one recording.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { wavChunks } from "../../audio/write-wav.js";
import { type Analysed, decodeAnalysed } from "../../resampler/analysed.js";
import { singPiece } from "../../resampler/piece.js";
import { readRequest } from "../../resampler/request.js";
import { readCacheEntry, writeCacheEntry } from "../files/cache-entries.js";
import { readInput } from "../files/input.js";
import { checkOutput, writeOutput } from "../files/output.js";
import { userFolder } from "../files/user-folder.js";

const KEPT_DAYS = 60;

/** The length, and a checksum of each third. Loading node:crypto would take a tenth of a call's time. */
function keyOf(bytes: Uint8Array): string {
  const thirds = [0, 1, 2].map((i) => bytes.subarray((i * bytes.length) / 3, ((i + 1) * bytes.length) / 3));
  return [bytes.length, ...thirds.map((third) => crc32(third))].map((number) => number.toString(36)).join("-");
}

async function analysisOf(recordingPath: string, afresh: boolean): Promise<Analysed> {
  const recording = await readInput(recordingPath, 2 ** 31 - 1);
  // In the command's bundle this file names the analysis by a hash, so no result outlives a change to that.
  const code = readFileSync(new URL(import.meta.url));
  const path = join(userFolder("cache"), "resampler", `${crc32(code).toString(36)}-${keyOf(recording)}`);
  const kept = afresh ? undefined : readCacheEntry(path);
  if (kept) return decodeAnalysed(kept);
  const body = await (await import("../../resampler/analyse.js")).analyseRecording(recording, recordingPath);
  writeCacheEntry(path, body, KEPT_DAYS);
  return decodeAnalysed(body);
}

/** With `nul` as the output, a host asks only for the analysis. */
export async function writePiece(
  [recordingPath, piecePath, ...words]: readonly string[],
  onAnalysed = (): void => {},
): Promise<void> {
  if (piecePath.toLowerCase() === "nul") return void (await analysisOf(recordingPath, true));
  const request = readRequest(words);
  checkOutput(piecePath, [recordingPath]);
  const analysed = await analysisOf(recordingPath, request.flags.analysesAfresh);
  onAnalysed();
  await writeOutput(piecePath, wavChunks(singPiece(analysed, request)));
}
