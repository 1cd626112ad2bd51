import { toFrames } from "../../dsp/frame-grid.js";
import { type Run, range } from "../../dsp/numbers.js";
import type { Take } from "../../epr/take.js";

const LONGEST_DROPOUT_FRAMES = toFrames(0.035);

/**
 * Where the voice catches for a moment inside a vowel, the recording itself would be played, at its own pitch. This is
 * the nearest voiced frame to play instead, or `frame` if it is in no such place.
 */
export function acrossDropout(take: Take, frame: number, vowel: Run): number {
  if (take.isVoiced(frame) || !take.isRecorded(frame)) return frame;
  const [before, after] = [-1, 1].map((way) =>
    range(1, LONGEST_DROPOUT_FRAMES + 1)
      .map((steps) => frame + way * steps)
      .find((t) => t >= vowel.start && t < vowel.end && take.isVoiced(t)),
  );
  if (before === undefined || after === undefined || after - before > LONGEST_DROPOUT_FRAMES + 1) return frame;
  return frame - before <= after - frame ? before : after;
}

/** A burst and the frames on either side of it are played at their own speed. */
function isRigid(take: Take, frame: number): boolean {
  return take.isTransient(frame) || take.isTransient(frame - 1) || take.isTransient(frame + 1);
}

/**
 * Lays `frames` of a take over `count` output frames, as fractional indices into that list. Bursts keep their
 * length and the rest takes up the difference, unless there is no room even for the bursts.
 */
export function fitInTime(take: Take, frames: readonly number[], count: number): number[] {
  const rigid = frames.map((frame) => isRigid(take, frame));
  const rigidCount = rigid.filter(Boolean).length;
  const spare = Math.max(0, count - rigidCount);
  const softLength = rigidCount === frames.length ? 0 : spare / (frames.length - rigidCount);
  const rigidLength = rigidCount === frames.length || spare === 0 ? count / rigidCount : 1;
  const indices: number[] = [];
  let end = 0;
  frames.forEach((_, i) => {
    const start = end;
    end += rigid[i] ? rigidLength : softLength;
    while (indices.length + 0.5 < end && indices.length < count) {
      const within = (indices.length + 0.5 - start) / (end - start) - 0.5;
      indices.push(rigid[i] || softLength <= 1 ? i : i + within);
    }
  });
  return indices;
}
