import type { Take } from "../epr/take.js";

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
