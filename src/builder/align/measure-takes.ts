// Measures recordings for the aligner. A long one is read a piece at a time.
import { type Excerpt, recordingBytes, type Seekable, seekable } from "../../audio/recording-bytes.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { range, sum } from "../../dsp/numbers.js";
import { type Fault, orFault, runJobs, type WorkerPool } from "../jobs.js";
import type { SourceFiles } from "../source-files.js";
import { DIMENSIONS, type Measurements, type Observations, observationsFrom } from "./observations.js";

/** The least time that is a whole number of both seconds and frames. */
const PIECE_SEC = 64;
/** Pieces overlap by twice this, and one takes over in the middle. */
const MARGIN_SEC = 2;
/** A file that is smaller than this is short at any usual bit rate, and is decoded where it is measured. */
const SHORT_BYTES = 2 ** 20;

function joined(pieces: readonly Measurements[]): Measurements {
  const [margin, step] = [toFrames(MARGIN_SEC), toFrames(PIECE_SEC)];
  const kept = pieces.map(({ pitch }, i) => ({
    start: i === 0 ? 0 : margin,
    end: i === pieces.length - 1 ? pitch.length : step + margin,
  }));
  const column = (name: Exclude<keyof Measurements, "bursts">, width = 1): Float32Array => {
    const whole = new Float32Array(width * sum(kept.map(({ start, end }) => end - start)));
    for (const [i, { start, end }] of kept.entries())
      whole.set(pieces[i][name].subarray(width * start, width * end), width * (i * step + start));
    return whole;
  };
  return {
    bursts: kept.flatMap(({ start, end }, i) =>
      pieces[i].bursts.filter((t) => t >= start && t < end).map((t) => t + i * step),
    ),
    values: column("values", DIMENSIONS),
    pitch: column("pitch"),
    absoluteDb: column("absoluteDb"),
    trebleDb: column("trebleDb"),
    formantsDb: column("formantsDb"),
  };
}

function excerptsOf({ lengthSec }: Seekable): Excerpt[] {
  const count = Math.max(1, Math.ceil((lengthSec - 2 * MARGIN_SEC) / PIECE_SEC));
  return range(0, count).map((i) => ({ startSec: i * PIECE_SEC, endSec: (i + 1) * PIECE_SEC + 2 * MARGIN_SEC }));
}

async function measureOne(files: SourceFiles, path: string, pool: WorkerPool): Promise<Measurements | Fault> {
  const [source, fileName] = [files.open(path), `${files.name}/${path}`];
  const recording = source.byteLength < SHORT_BYTES ? undefined : await seekable(source, files.spool?.());
  const excerpts = recording ? excerptsOf(recording) : [];
  const { outcomes } = await runJobs(
    pool,
    Math.max(1, excerpts.length),
    async (i) => ({ audio: recording ? recording.cut(excerpts[i]) : recordingBytes(source), fileName }),
    () => {},
  );
  const pieces = outcomes.filter((outcome) => "pitch" in outcome);
  return outcomes.find((outcome) => "fault" in outcome) ?? joined(pieces);
}

export async function observeTakes(
  files: SourceFiles,
  paths: readonly string[],
  pool: WorkerPool,
  onDone: () => void,
): Promise<(Observations | Fault)[]> {
  const seen: (Observations | Fault)[] = [];
  const queue = paths.entries();
  const lanes = Math.min(pool.concurrency, paths.length);
  const share = { ...pool, concurrency: Math.ceil(pool.concurrency / lanes) };
  const work = async (): Promise<void> => {
    for (const [i, path] of queue) {
      const measured = await orFault(() => measureOne(files, path, share));
      seen[i] = "fault" in measured ? measured : observationsFrom(measured);
      onDone();
    }
  };
  await Promise.all(range(0, lanes).map(work));
  return seen;
}
