import { nameOfPitch } from "../dsp/note-names.js";
import { range, valueAt } from "../dsp/numbers.js";
import { CURVE_STEP_SEC, type MicroScore, toStep } from "../expression/micro-score.js";
import { escapeMarkup } from "../input/markup.js";
import { isNucleus, phoneme, SILENCE } from "../phonetics/inventory.js";
import type { Note } from "../score/score.js";

const ROW_SEC = 6;
const PX_PER_SEC = 170;
const PX_PER_SEMITONE = 11;
const LEFT_PX = 44;
const TITLE_PX = 34;
const STRIP_PX = 22;
const WIDTH_PX = LEFT_PX + ROW_SEC * PX_PER_SEC + 16;

const STYLE = `text{font:12px sans-serif;fill:#1f2937}.title{font-size:16px;font-weight:bold}.axis{fill:#6b7280;font-size:10px}
.lyric{font-size:14px}.symbol{text-anchor:middle;font-size:11px}.grid{stroke:#e5e7eb}.note{fill:#bfdbfe;stroke:#60a5fa}
.vowel{fill:#fde68a;stroke:#fff}.consonant{fill:#e5e7eb;stroke:#fff}.f0{fill:none;stroke:#dc2626;stroke-width:1.5}`;

export function element(name: string, attributes: Record<string, string | number>, text?: string): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Number(value.toFixed(1)) : value}"`,
  );
  return `<${name}${written.join("")}${text === undefined ? "/>" : `>${escapeMarkup(text)}</${name}>`}`;
}

interface Timed {
  readonly startSec: number;
  readonly endSec: number;
}

/** Six seconds of the song, like one system of a printed score. */
class Row {
  readonly heightPx: number;
  private readonly stripPx: number;

  constructor(
    private readonly startSec: number,
    private readonly pitches: { readonly lowest: number; readonly highest: number },
  ) {
    this.stripPx = (pitches.highest - pitches.lowest) * PX_PER_SEMITONE;
    this.heightPx = this.stripPx + STRIP_PX + 28;
  }

  private x(sec: number): number {
    return LEFT_PX + Math.min(ROW_SEC, Math.max(0, sec - this.startSec)) * PX_PER_SEC;
  }

  private y(pitch: number): number {
    return (this.pitches.highest - pitch) * PX_PER_SEMITONE;
  }

  private shows({ startSec, endSec }: Timed): boolean {
    return endSec > this.startSec && startSec < this.startSec + ROW_SEC;
  }

  private box({ startSec, endSec }: Timed, y: number, height: number, kind: string): string {
    return element("rect", { class: kind, x: this.x(startSec), y, width: this.x(endSec) - this.x(startSec), height });
  }

  axes(): string[] {
    const naturals = range(this.pitches.lowest + 1, this.pitches.highest).filter(
      (pitch) => !nameOfPitch(pitch).includes("#"),
    );
    return [
      ...naturals.flatMap((pitch) => [
        element("line", { class: "grid", x1: LEFT_PX, x2: this.x(Infinity), y1: this.y(pitch), y2: this.y(pitch) }),
        element("text", { class: "axis", x: 16, y: this.y(pitch) + 3 }, nameOfPitch(pitch)),
      ]),
      ...range(this.startSec, this.startSec + ROW_SEC).map((sec) =>
        element("text", { class: "axis", x: this.x(sec), y: this.stripPx + STRIP_PX + 12 }, `${sec} s`),
      ),
    ];
  }

  notes(notes: readonly Note[]): string[] {
    return notes
      .filter((note) => this.shows(note))
      .flatMap((note) => [
        this.box(note, this.y(note.pitch + 0.5), PX_PER_SEMITONE, "note"),
        ...(note.startSec >= this.startSec
          ? [element("text", { class: "lyric", x: this.x(note.startSec) + 4, y: this.y(note.pitch + 1) }, note.lyric)]
          : []),
      ]);
  }

  phonemes({ phonemes, pitch }: MicroScore): string[] {
    return phonemes
      .filter((one) => one.symbol !== SILENCE && this.shows(one))
      .flatMap((one) => {
        const steps = range(
          toStep(Math.max(one.startSec, this.startSec)),
          toStep(Math.min(one.endSec, this.startSec + ROW_SEC)) + 1,
        );
        const points = steps.map(
          (step) => `${this.x(step * CURVE_STEP_SEC).toFixed(1)},${this.y(valueAt(pitch, step)).toFixed(1)}`,
        );
        return [
          this.box(one, this.stripPx, STRIP_PX, isNucleus(one.symbol) ? "vowel" : "consonant"),
          element(
            "text",
            { class: "symbol", x: (this.x(one.startSec) + this.x(one.endSec)) / 2, y: this.stripPx + 15 },
            one.symbol,
          ),
          ...(phoneme(one.symbol).voiced ? [element("polyline", { class: "f0", points: points.join(" ") })] : []),
        ];
      });
  }
}

/** An SVG picture of the notes with their lyrics, the phonemes under them, and the F0 curve where it is voiced. */
export function plotPerformance(notes: readonly Note[], micro: MicroScore, title = ""): string {
  const pitches = {
    lowest: Math.max(0, Math.floor(micro.pitch.reduce((a, b) => Math.min(a, b), micro.pitch[0])) - 1),
    highest: Math.ceil(micro.pitch.reduce((a, b) => Math.max(a, b), micro.pitch[0])) + 2,
  };
  let topPx = TITLE_PX;
  const rows = range(0, Math.ceil(micro.phonemes[micro.phonemes.length - 1].startSec / ROW_SEC)).map((i) => {
    const row = new Row(i * ROW_SEC, pitches);
    const drawn = `<g transform="translate(0 ${topPx})">\n${[...row.axes(), ...row.notes(notes), ...row.phonemes(micro)].join("\n")}\n</g>`;
    topPx += row.heightPx;
    return drawn;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH_PX}" height="${topPx}" viewBox="0 0 ${WIDTH_PX} ${topPx}">`,
    `<style>${STYLE}</style>`,
    element("rect", { width: WIDTH_PX, height: topPx, fill: "#fff" }),
    element("text", { class: "title", x: LEFT_PX, y: 22 }, title),
    ...rows,
    "</svg>\n",
  ].join("\n");
}
