// Draws the piano roll. Only what is in view is touched, so a long song costs no more than a short one.

import { HOP_SEC } from "../../dsp/frame-grid.js";
import { nameOfPitch } from "../../dsp/note-names.js";
import { valueAt } from "../../dsp/numbers.js";
import { CURVE_STEP_SEC } from "../../expression/micro-score.js";
import { SUNG_PITCHES } from "../../expression/place-notes.js";
import { isNucleus, SILENCE } from "../../phonetics/inventory.js";
import { barBeats, gridLines, type Meter } from "../../score/bar-lines.js";
import type { Note } from "../../score/score.js";
import type { SungPart } from "../worker/singing.js";
import type { Sketch } from "./gestures.js";
import { positionSec } from "./playback.js";
import { sounds } from "./singer.js";
import { messages, shownTrack, song, sungPitch } from "./state.js";
import { KEYS_PX, LANE_PX, ROW_PX, RULER_PX, type View } from "./view.js";

const PHONEME_PX = 24;
const isBlack = (pitch: number): boolean => nameOfPitch(pitch).includes("#");

export class Painter {
  private readonly style = getComputedStyle(document.documentElement);
  private readonly colours = new Map<string, string>();
  private readonly part: SungPart | undefined = song.now.sung.parts.find(({ track }) => track === song.now.track);

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly view: View,
  ) {}

  private use(name: string, opacity = 1): CanvasRenderingContext2D {
    const colour = this.colours.get(name) ?? this.style.getPropertyValue(`--${name}`);
    this.colours.set(name, colour);
    return Object.assign(this.pen, { fillStyle: colour, strokeStyle: colour, globalAlpha: opacity });
  }

  private inView<Timed extends { startSec: number; endSec: number }>(all: readonly Timed[] = []): Timed[] {
    const [fromSec, toSec] = [this.view.secAt(KEYS_PX), this.view.secAt(this.view.widthPx)];
    return all.filter(({ startSec, endSec }) => endSec > fromSec && startSec < toSec);
  }

  /** Cut off at `widthPx`. */
  private text(text: string, x: number, y: number, widthPx: number, sizePx = 13): void {
    const { pen } = this;
    if (widthPx < 6) return;
    pen.save();
    pen.beginPath();
    pen.rect(x, y - 12, widthPx, 24);
    pen.clip();
    pen.font = `${sizePx}px system-ui, sans-serif`;
    pen.fillText(text, x, y);
    pen.restore();
  }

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
    const { widthPx, heightPx, yOf } = this.view;
    this.use("paper").fillRect(0, 0, widthPx, heightPx);
    for (let pitch = SUNG_PITCHES[0]; pitch <= SUNG_PITCHES[1]; pitch++) {
      if (isBlack(pitch)) this.use("panel", 0.8).fillRect(0, yOf(pitch + 0.5), widthPx, ROW_PX);
      if (pitch % 12 === 0 || pitch % 12 === 5)
        this.use("line", pitch % 12 ? 0.4 : 1).fillRect(0, yOf(pitch - 0.5), widthPx, 1);
    }
    this.eachLine((x, bar, isBeat) =>
      this.use(bar ? "faint" : "line", bar ? 0.45 : isBeat ? 0.8 : 0.3).fillRect(x, 0, 1, heightPx),
    );
  }

  private shape(note: Note): [x: number, y: number, widthPx: number] {
    const { xOf, yOf } = this.view;
    const [x, y] = [xOf(note.startSec) + 1, yOf(sungPitch(note))];
    const widthPx = Math.max(1, xOf(note.endSec) - x - 0.5);
    this.pen.beginPath();
    this.pen.roundRect(x, y - ROW_PX / 2 + 1, widthPx, ROW_PX - 1, 4);
    return [x, y, widthPx];
  }

  private notes(): void {
    const { score, track, selected } = song.now;
    for (const note of score.tracks.flatMap(({ notes }, i) => (i === track ? [] : this.inView(notes)))) {
      this.shape(note);
      this.use("faint", 0.2).fill();
    }
    const flagged = new Set(messages().flatMap(({ kind, about }) => (kind === "note" ? [] : [about])));
    for (const note of this.inView(shownTrack().notes)) {
      this.shape(note);
      this.use(selected.has(note) ? "chosen" : "note", this.part ? 1 : 0.55).fill();
      this.use(flagged.has(note) ? "bad" : "accent", flagged.has(note) || selected.has(note) ? 1 : 0.5).lineWidth =
        flagged.has(note) ? 2.5 : 1;
      this.pen.stroke();
    }
  }

  /** Above the notes, where the pitch curve does not run through them. */
  private words(): void {
    const { notes } = shownTrack();
    const sungNotes = song.now.sung.score?.tracks[song.now.track]?.notes ?? [];
    for (const note of this.inView(notes)) {
      const [x, y, widthPx] = this.shape(note);
      this.use("ink");
      this.text(note.lyric, x + 3, y - ROW_PX + 2, widthPx - 3, 14);
      this.use(note.phonemes ? "accent" : "faint");
      this.text(this.part?.sampa[sungNotes.indexOf(note)] ?? "", x + 3, y + ROW_PX, widthPx - 3, 11);
    }
  }

  private pitchCurve({ pitch, phonemes }: SungPart): void {
    const { xOf, secAt, yOf, widthPx } = this.view;
    const pen = this.use("curve");
    pen.beginPath();
    for (const { symbol, startSec, endSec } of this.inView(phonemes)) {
      const [left, right] = [Math.max(0, xOf(startSec)), Math.min(widthPx, xOf(endSec))];
      const yAt = (x: number): number => yOf(valueAt(pitch, secAt(x) / CURVE_STEP_SEC));
      if (symbol === SILENCE) continue;
      pen.moveTo(left, yAt(left));
      for (let x = left + 1; x < right + 1; x++) pen.lineTo(Math.min(x, right), yAt(Math.min(x, right)));
    }
    pen.lineWidth = 1.6;
    pen.stroke();
  }

  private sketch({ box, stroke = [] }: Sketch): void {
    const { xOf, yOf } = this.view;
    if (box) {
      const [[x, y], [toX, toY]] = box.map(({ sec, pitch }) => [xOf(sec), yOf(pitch)]);
      this.use("accent", 0.15).fillRect(x, y, toX - x, toY - y);
    }
    this.use("ink").beginPath();
    for (const [sec, pitch] of stroke) this.pen.lineTo(xOf(sec), yOf(pitch));
    this.pen.stroke();
  }

  private lane(): void {
    const { xOf, secAt, widthPx, heightPx } = this.view;
    const top = heightPx - LANE_PX;
    this.use("panel").fillRect(0, top, widthPx, LANE_PX);
    this.use("line").fillRect(0, top, widthPx, 1);
    for (const { symbol, startSec, endSec } of this.inView(this.part?.phonemes)) {
      const [x, lengthPx] = [xOf(startSec), xOf(endSec) - xOf(startSec) - 1];
      if (symbol === SILENCE) continue;
      this.use(isNucleus(symbol) ? "note" : "line").fillRect(x, top + 6, Math.max(0.5, lengthPx), PHONEME_PX - 4);
      this.use("ink");
      this.text(symbol, x + 2, top + 4 + PHONEME_PX / 2, lengthPx - 1, 11);
    }
    const halfPx = (LANE_PX - PHONEME_PX - 10) / 2;
    const pen = this.use("accent", 0.7);
    for (const { key, startSec, endSec } of this.inView(this.part?.passages)) {
      const peaks = sounds.get(key)?.peaks;
      for (let x = Math.ceil(Math.max(KEYS_PX, xOf(startSec))); peaks && x < Math.min(widthPx, xOf(endSec)); x++) {
        const [from, to] = [x, x + 1].map((at) => Math.floor((secAt(at) - startSec) / HOP_SEC));
        const sizePx = halfPx * Math.min(1, 2 * Math.max(0, ...peaks.subarray(from, to + 1)));
        pen.fillRect(x, heightPx - 4 - halfPx - sizePx, 1, 2 * sizePx);
      }
    }
  }

  private margins(): void {
    const { widthPx, heightPx, yOf } = this.view;
    this.use("key").fillRect(0, 0, KEYS_PX, heightPx);
    for (let pitch = SUNG_PITCHES[0]; pitch <= SUNG_PITCHES[1]; pitch++) {
      if (isBlack(pitch)) this.use("blackKey").fillRect(0, yOf(pitch + 0.5) + 2, 0.55 * KEYS_PX, ROW_PX - 4);
      else this.use("blackKey", 0.25).fillRect(0, yOf(pitch - (isBlack(pitch + 11) ? 1 : 0.5)), KEYS_PX, 1);
      if (pitch % 12 === 0 && this.use("blackKey")) this.text(nameOfPitch(pitch), KEYS_PX - 22, yOf(pitch), 22, 11);
    }
    this.use("panel").fillRect(0, heightPx - LANE_PX, KEYS_PX, LANE_PX);
    this.pen.fillRect(0, 0, widthPx, RULER_PX);
    this.use("line").fillRect(0, RULER_PX - 1, widthPx, 1);
    this.pen.fillRect(KEYS_PX - 1, 0, 1, heightPx);
    this.eachLine((x, bar) => bar && this.use("faint") && this.text(String(bar), x + 4, RULER_PX / 2, 40, 11));
  }

  paint(sketch: Sketch = {}): void {
    this.pen.textBaseline = "middle";
    this.grid();
    this.notes();
    if (this.part) this.pitchCurve(this.part);
    this.words();
    this.sketch(sketch);
    this.lane();
    this.margins();
    const x = this.view.xOf(positionSec());
    if (x >= KEYS_PX) this.use("ink", 0.7).fillRect(Math.round(x), 0, 1.5, this.view.heightPx);
  }
}
