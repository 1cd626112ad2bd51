// Draws the piano roll. Only what is in view is drawn, so a long song costs little more than a short one.

import { nameOfPitch } from "../../dsp/note-names.js";
import { clamp, lerp, valueAt } from "../../dsp/numbers.js";
import { CURVE_STEP_SEC } from "../../expression/micro-score.js";
import { SUNG_PITCHES } from "../../expression/place-notes.js";
import { barBeats, gridLines, type Meter } from "../../score/bar-lines.js";
import type { Note } from "../../score/score.js";
import type { SungPart } from "../worker/singing.js";
import { positionIn, vibratoShapeOf } from "./curves.js";
import type { Sketch } from "./gestures.js";
import { handlesIn, VIBRATO, vibratoNote } from "./handles.js";
import { inView, paintLanes } from "./lanes.js";
import type { Pen } from "./pen.js";
import { positionSec } from "./playback.js";
import { messages, shownPart, shownTrack, song, soundOfNote, sungPitch, tempo } from "./state.js";
import { KEYS_PX, RULER_PX, type View } from "./view.js";

const isBlack = (pitch: number): boolean => nameOfPitch(pitch).includes("#");

export class Painter {
  private readonly part = shownPart();

  constructor(
    private readonly pen: Pen,
    private readonly view: View,
  ) {}

  private eachLine(draw: (x: number, bar: number | undefined, isBeat: boolean) => void): void {
    const { beatPx, snapBeats, score } = song.now;
    const stepOf = (meter: Meter): number =>
      [snapBeats, 4 / meter[1]].find((beats) => beats * beatPx >= 14 && (barBeats(meter) / beats) % 1 < 1e-6) ??
      barBeats(meter);
    const { beatAt, xOfBeat, widthPx } = this.view;
    for (const { beat, bar, isBeat } of gridLines(score, beatAt(KEYS_PX), beatAt(widthPx), stepOf))
      draw(Math.round(xOfBeat(beat)), bar, isBeat);
  }

  private grid(): void {
    const [{ widthPx, heightPx, yOf, rowPx }, { pen }] = [this.view, this];
    pen.use("paper").fillRect(0, 0, widthPx, heightPx);
    for (let pitch = SUNG_PITCHES[0]; pitch <= SUNG_PITCHES[1]; pitch++) {
      if (isBlack(pitch)) pen.use("panel", 0.8).fillRect(0, yOf(pitch + 0.5), widthPx, rowPx);
      if (pitch % 12 === 0 || pitch % 12 === 5)
        pen.use("line", pitch % 12 ? 0.4 : 1).fillRect(0, yOf(pitch - 0.5), widthPx, 1);
    }
    this.eachLine((x, bar, isBeat) =>
      pen.use(bar ? "faint" : "line", bar ? 0.45 : isBeat ? 0.8 : 0.3).fillRect(x, 0, 1, heightPx),
    );
  }

  private shape(note: Note): [x: number, y: number, widthPx: number] {
    const { xOf, yOf, rowPx } = this.view;
    const [x, y] = [xOf(note.startSec) + 1, yOf(sungPitch(note))];
    const widthPx = Math.max(1, xOf(note.endSec) - x - 0.5);
    this.pen.context.beginPath();
    this.pen.context.roundRect(x, y - rowPx / 2 + 1, widthPx, rowPx - 1, 4);
    return [x, y, widthPx];
  }

  private notes(): void {
    const [{ score, track, selected }, { pen, view }] = [song.now, this];
    for (const [i, { notes }] of score.tracks.entries()) {
      for (const note of i === track ? [] : inView(notes, view)) {
        this.shape(note);
        pen.useTrack(i, "edge", 0.18).fill();
      }
    }
    const flagged = new Set(messages().flatMap(({ kind, about }) => (kind === "note" ? [] : [about])));
    for (const note of inView(shownTrack().notes, view)) {
      this.shape(note);
      pen.useTrack(track, selected.has(note) ? "chosen" : "fill", this.part ? 1 : 0.55).fill();
      if (flagged.has(note)) pen.use("bad").lineWidth = 2.5;
      else pen.useTrack(track, "edge", selected.has(note) ? 1 : 0.5);
      pen.context.stroke();
    }
  }

  /** Above the notes, where the pitch curve does not run through them. */
  private words(): void {
    const [{ pen }, offsetPx] = [this, this.view.rowPx / 2 + 10];
    for (const note of inView(shownTrack().notes, this.view)) {
      const [x, y, widthPx] = this.shape(note);
      pen.use("ink");
      pen.text(note.lyric, x + 3, y - offsetPx + 1, widthPx - 3, 14);
      pen.use(note.phonemes ? "accent" : "faint");
      pen.text(soundOfNote(note)?.sampa ?? "", x + 3, y + offsetPx + 1, widthPx - 3, 11);
    }
  }

  private pitchCurve({ pitch, notes }: SungPart): void {
    const { xOfSung, sungSecAt, yOf, widthPx } = this.view;
    const context = this.pen.use("curve");
    const yAt = (x: number): number => yOf(valueAt(pitch, sungSecAt(x) / CURVE_STEP_SEC));
    context.beginPath();
    for (const { startSec, endSec } of inView(
      notes.flatMap(({ phonemes }) => phonemes),
      this.view,
      sungSecAt,
    )) {
      const [left, right] = [Math.max(0, xOfSung(startSec)), Math.min(widthPx, xOfSung(endSec))];
      context.moveTo(left, yAt(left));
      for (let x = left + 1; x < right + 1; x++) context.lineTo(Math.min(x, right), yAt(Math.min(x, right)));
    }
    context.lineWidth = 1.6;
    context.stroke();
  }

  private vibrato(note: Note): void {
    const [{ xOf, secAt, yOf, widthPx }, { start, full, depthCents, rateHz }] = [this.view, vibratoShapeOf(note)];
    const context = this.pen.use("faint", note.vibrato?.depth === undefined ? 0.45 : 1);
    context.beginPath();
    for (let x = Math.max(0, xOf(note.startSec)); x < Math.min(widthPx, xOf(note.endSec)); x += 0.5) {
      const depthPx =
        VIBRATO.pxPerCent * depthCents * clamp((positionIn(note, secAt(x)) - start) / (full - start) || 0, 0, 1);
      const turns = rateHz * (secAt(x) - lerp(note.startSec, note.endSec, start));
      context.lineTo(x, yOf(sungPitch(note)) + VIBRATO.belowPx - depthPx * Math.sin(2 * Math.PI * turns));
    }
    context.stroke();
  }

  private handles(): void {
    const [{ pen }, note] = [this, vibratoNote(this.view)];
    if (note) this.vibrato(note);
    for (const { x, y, label } of handlesIn(this.view)) {
      pen.use("accent").beginPath();
      pen.context.arc(x, y, 4, 0, 2 * Math.PI);
      pen.context.fill();
      if (label && pen.use("faint"))
        pen.text(label, label === "start" ? x - 29 : x + 7, y - (label === "start" ? 7 : 0), 40, 10);
    }
  }

  private sketch({ box, stroke = [], lineX }: Sketch): void {
    const [{ xOf, yOf, heightPx }, { pen }] = [this.view, this];
    if (box) {
      const [[x, y], [toX, toY]] = box.map(({ sec, pitch }) => [xOf(sec), yOf(pitch)]);
      pen.use("accent", 0.15).fillRect(x, y, toX - x, toY - y);
    }
    if (lineX !== undefined) pen.use("accent").fillRect(lineX, RULER_PX, 1, heightPx);
    pen.use("ink").beginPath();
    for (const [sec, y] of stroke) pen.context.lineTo(xOf(sec), y);
    pen.context.stroke();
  }

  private keys(): void {
    const [{ heightPx, yOf, rowPx }, { pen }] = [this.view, this];
    pen.use("key").fillRect(0, 0, KEYS_PX, heightPx);
    for (let pitch = SUNG_PITCHES[0]; pitch <= SUNG_PITCHES[1]; pitch++) {
      if (isBlack(pitch)) pen.use("blackKey").fillRect(0, yOf(pitch + 0.5) + 2, 0.55 * KEYS_PX, rowPx - 4);
      else pen.use("blackKey", 0.25).fillRect(0, yOf(pitch - (isBlack(pitch + 11) ? 1 : 0.5)), KEYS_PX, 1);
      if (pitch % 12 === 0 && pen.use("blackKey")) pen.text(nameOfPitch(pitch), KEYS_PX - 22, yOf(pitch), 22, 11);
    }
  }

  private ruler(): void {
    const [{ widthPx, heightPx, xOf, xOfBeat }, { pen }, { loop, score }] = [this.view, this, song.now];
    pen.use("panel").fillRect(0, 0, widthPx, RULER_PX);
    if (loop) pen.use("accent", 0.25).fillRect(xOf(loop.fromSec), 0, xOf(loop.toSec) - xOf(loop.fromSec), RULER_PX);
    this.eachLine((x, bar) => bar && pen.use("faint") && pen.text(String(bar), x + 4, RULER_PX / 2, 40, 11));
    const markers = new Map<number, string[]>();
    const meters = [{ beat: 0, meter: score.meter ?? [4, 4] }, ...(score.meters ?? [])];
    for (const { beat, meter } of meters) markers.set(beat, [meter.join("/")]);
    for (const { beat, bpm } of tempo().changes)
      markers.set(beat, [...(markers.get(beat) ?? []), `♩ = ${Number(bpm.toFixed(1))}`]);
    let freeX = -Infinity;
    for (const [beat, texts] of [...markers].sort(([a], [b]) => a - b)) {
      const x = xOfBeat(beat);
      if (x > widthPx) break;
      pen.use("accent").fillRect(x, 4, 1, RULER_PX - 4);
      if (x < freeX || x < 0) continue;
      pen.text(texts.join("  "), x + 24, RULER_PX / 2, 110, 11);
      freeX = x + 60;
    }
    pen.use("panel").fillRect(0, 0, KEYS_PX, RULER_PX);
    pen.use("line").fillRect(0, RULER_PX - 1, widthPx, 1);
    pen.context.fillRect(KEYS_PX - 1, 0, 1, heightPx);
  }

  paint(sketch: Sketch = {}): void {
    this.grid();
    this.notes();
    if (this.part) this.pitchCurve(this.part);
    this.words();
    this.handles();
    this.keys();
    paintLanes(this.pen, this.view);
    this.sketch(sketch);
    this.ruler();
    const x = this.view.xOf(positionSec());
    if (x >= KEYS_PX) this.pen.use("ink", 0.7).fillRect(Math.round(x), 0, 1.5, this.view.heightPx);
  }
}
