// The whole song in a strip, with a frame around what is in view.
import { penFor } from "./pen.js";
import { positionSec } from "./playback.js";
import { song, sungPitch, tempo } from "./state.js";
import { KEYS_PX, type View } from "./view.js";

const HEIGHT_PX = 30;

export function songBeats(): number {
  const { score, backing } = song.now;
  const backingSec = backing ? (score.backing?.offsetSec ?? 0) + backing.buffer.duration : 0;
  return Math.max(
    4,
    tempo().beatAt(Math.max(backingSec, ...score.tracks.map(({ notes }) => notes.at(-1)?.endSec ?? 0))),
  );
}

export function paintOverview(canvas: HTMLCanvasElement, view: View): void {
  const [pen, { beatAt }, { tracks }] = [penFor(canvas, view.widthPx, HEIGHT_PX), tempo(), song.now.score];
  const beatPx = view.widthPx / songBeats();
  let [lowest, highest] = [Infinity, -Infinity];
  for (const note of tracks.flatMap(({ notes }) => notes))
    [lowest, highest] = [Math.min(lowest, sungPitch(note)), Math.max(highest, sungPitch(note))];
  pen.use("panel").fillRect(0, 0, view.widthPx, HEIGHT_PX);
  const [left, right] = [view.beatAt(KEYS_PX) * beatPx, view.beatAt(view.widthPx) * beatPx];
  pen.use("accent", 0.14).fillRect(left, 0, right - left, HEIGHT_PX);
  for (const [i, { notes }] of tracks.entries()) {
    const context = pen.useTrack(i, "edge", i === song.now.track ? 1 : 0.45);
    for (const note of notes) {
      const [x, y] = [
        beatAt(note.startSec) * beatPx,
        4 + ((HEIGHT_PX - 10) * (highest - sungPitch(note))) / Math.max(6, highest - lowest),
      ];
      context.fillRect(x, y, Math.max(1, beatAt(note.endSec) * beatPx - x - 1), 2);
    }
  }
  pen.use("ink", 0.7).fillRect(beatAt(positionSec()) * beatPx, 0, 1, HEIGHT_PX);
}
