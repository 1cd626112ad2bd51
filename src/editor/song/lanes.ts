// Draws the lanes under the notes.
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { lerp } from "../../dsp/numbers.js";
import { isNucleus } from "../../phonetics/inventory.js";
import { CONTROL_RANGES } from "../../score/controls.js";
import { type LaneName, lanePoints, usualOf } from "./curves.js";
import { LANE_MARGIN_PX } from "./gestures.js";
import type { Pen } from "./pen.js";
import { sounds } from "./singer.js";
import { shownPart, shownTrack, song } from "./state.js";
import { KEYS_PX, type View } from "./view.js";

type Band = NonNullable<View["lanes"]["voice"]>;

export function inView<Timed extends { startSec: number; endSec: number }>(
  all: readonly Timed[],
  view: View,
  secAt = view.secAt,
): Timed[] {
  const [fromSec, toSec] = [secAt(KEYS_PX), secAt(view.widthPx)];
  return all.filter(({ startSec, endSec }) => endSec > fromSec && startSec < toSec);
}

function waveform(
  { context }: Pen,
  view: View,
  { top, heightPx }: Band,
  peaks: Float32Array,
  startSec: number,
  scale: number,
): void {
  const [halfPx, endX] = [heightPx / 2 - 3, Math.min(view.widthPx, view.xOfSung(startSec + peaks.length * HOP_SEC))];
  for (let x = Math.ceil(Math.max(KEYS_PX, view.xOfSung(startSec))); x < endX; x++) {
    const [from, to] = [x, x + 1].map((at) => Math.max(0, Math.floor((view.sungSecAt(at) - startSec) / HOP_SEC)));
    const sizePx = halfPx * Math.min(1, scale * Math.max(0, ...peaks.subarray(from, to + 1)));
    context.fillRect(x, top + heightPx / 2 - sizePx, 1, 2 * sizePx);
  }
}

function control(pen: Pen, view: View, { top, heightPx }: Band, name: LaneName): void {
  const [lowest, highest] = CONTROL_RANGES[name];
  const yOf = (value: number): number =>
    top + LANE_MARGIN_PX + ((heightPx - 2 * LANE_MARGIN_PX) * (highest - value)) / (highest - lowest);
  pen.use("faint", 0.4).fillRect(0, yOf(usualOf(name)), view.widthPx, 1);
  const context = pen.useTrack(song.now.track, "edge");
  context.beginPath();
  for (const note of inView(shownTrack().notes, view)) {
    const points = lanePoints(note, name);
    context.moveTo(view.xOf(note.startSec), yOf(points[0][1]));
    for (const [position, value] of [...points, [1, points[points.length - 1][1]]])
      context.lineTo(view.xOf(lerp(note.startSec, note.endSec, position)), yOf(value));
  }
  context.lineWidth = 2;
  context.stroke();
}

export function paintLanes(pen: Pen, view: View): void {
  const [{ lanes, widthPx, xOfSung, sungSecAt }, part, { lane, backing, score, track }] = [view, shownPart(), song.now];
  pen.use("panel").fillRect(0, view.lanesTop, widthPx, view.heightPx);
  for (const { top } of Object.values(lanes)) pen.use("line").fillRect(0, top, widthPx, 1);
  if (lanes.control && lane) control(pen, view, lanes.control, lane);
  const { top = 0, heightPx = 0 } = lanes.phonemes ?? {};
  for (const { symbol, startSec, endSec } of inView(
    part?.notes.flatMap(({ phonemes }) => phonemes) ?? [],
    view,
    sungSecAt,
  )) {
    const [x, lengthPx] = [xOfSung(startSec), xOfSung(endSec) - xOfSung(startSec) - 1];
    (isNucleus(symbol) ? pen.useTrack(track, "fill") : pen.use("line")).fillRect(
      x,
      top + 4,
      Math.max(0.5, lengthPx),
      heightPx - 7,
    );
    pen.use("ink");
    pen.text(symbol, x + 2, top + heightPx / 2, lengthPx - 1, 11);
  }
  pen.useTrack(track, "edge", 0.7);
  for (const { key, startSec } of inView(part?.passages ?? [], view, sungSecAt)) {
    const peaks = sounds.get(key)?.peaks;
    if (peaks && lanes.voice) waveform(pen, view, lanes.voice, peaks, startSec, 2);
  }
  if (backing && lanes.backing && pen.use("faint", 0.7))
    waveform(pen, view, lanes.backing, backing.peaks, score.backing?.offsetSec ?? 0, 1);
  pen.use("panel").fillRect(0, view.lanesTop + 1, KEYS_PX, view.heightPx);
  pen.use("faint");
  const names = { control: lane, phonemes: "sounds", voice: "voice", backing: "backing" };
  for (const [name, band] of Object.entries(lanes))
    pen.text(names[name as keyof typeof names] ?? "", 3, band.top + 14, KEYS_PX - 4, 10);
}
