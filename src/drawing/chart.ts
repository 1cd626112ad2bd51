import type { Audio } from "../audio/read-audio.js";
import { SPECTROGRAM_TOP_HZ, spectrogramPng } from "../audio/spectrogram.js";
import { range } from "../dsp/numbers.js";
import { dataUrl } from "../input/markup.js";
import { element } from "./plot.js";

export interface Panel {
  readonly xLabel: string;
  readonly yLabel: string;
  /** One line of points for each of the chart's labels. NaN breaks a line. */
  readonly lines: readonly (readonly (readonly [number, number])[])[];
}

const COLOURS = ["#111827", "#dc2626", "#2563eb", "#059669", "#d97706", "#9333ea", "#0891b2", "#be185d"];
const [WHOLE_WIDTH, HEIGHT, LEFT, TOP] = [800, 150, 50, 52];

function ticks(lowest: number, highest: number): number[] {
  if (!Number.isFinite(highest - lowest)) return [];
  const step = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50].find((size) => (highest - lowest) / size <= 7) ?? 100;
  return range(Math.ceil(lowest / step), Math.floor(highest / step) + 1).map((i) => Number((i * step).toFixed(1)));
}

function drawPanel({ xLabel, yLabel, lines }: Panel, left: number, width: number): string[] {
  const [xs, ys] = [0, 1].map((axis) =>
    lines
      .flat()
      .map((point) => point[axis])
      .filter(Number.isFinite),
  );
  const [x0, x1, y0, y1] = [Math.min(...xs), Math.max(...xs), Math.min(...ys) - 0.2, Math.max(...ys) + 0.2];
  const x = (value: number): number => left + (width * (value - x0)) / (x1 - x0);
  const y = (value: number): number => TOP + (HEIGHT * (y1 - value)) / (y1 - y0);
  const path = (points: Panel["lines"][number]): string =>
    points
      .map(([px, py], i) =>
        Number.isNaN(py)
          ? ""
          : `${Number.isFinite(points[i - 1]?.[1]) ? "L" : "M"}${x(px).toFixed(1)} ${y(py).toFixed(1)}`,
      )
      .join("");
  return [
    ...ticks(y0, y1).flatMap((tick) => [
      element("line", { x1: left, x2: left + width, y1: y(tick), y2: y(tick), stroke: "#e5e7eb" }),
      element("text", { x: left - 5, y: y(tick) + 4, "text-anchor": "end" }, String(tick)),
    ]),
    ...ticks(x0, x1).map((tick) =>
      element("text", { x: x(tick), y: TOP + HEIGHT + 14, "text-anchor": "middle" }, String(tick)),
    ),
    element("text", { x: left, y: TOP - 6 }, yLabel),
    element("text", { x: left + width / 2, y: TOP + HEIGHT + 28, "text-anchor": "middle" }, xLabel),
    ...lines.map((points, i) =>
      element("path", { d: path(points), fill: "none", stroke: COLOURS[i % COLOURS.length], "stroke-width": 1.3 }),
    ),
  ];
}

/** Panels side by side under one legend. */
export function chart(title: string, labels: readonly string[], panels: readonly Panel[]): string {
  const [width, height] = [WHOLE_WIDTH + 20, TOP + HEIGHT + 36];
  const legend = labels.map(
    (label, i) => `<tspan dx="14" fill="${COLOURS[i % COLOURS.length]}">${element("tspan", {}, label)}</tspan>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="11" fill="#4b5563">`,
    element("rect", { width, height, fill: "#fff" }),
    `<text x="${LEFT}" y="20" font-size="13">${element("tspan", { "font-weight": "bold" }, title)}${legend.join("")}</text>`,
    ...panels.flatMap((panel, i) =>
      drawPanel(panel, LEFT + (i * WHOLE_WIDTH) / panels.length, WHOLE_WIDTH / panels.length - LEFT),
    ),
    "</svg>\n",
  ].join("\n");
}

export function spectrogramWithAxes(audio: Audio): string {
  const [width, lengthSec, topKhz] = [
    WHOLE_WIDTH - LEFT,
    audio.samples.length / audio.rateHz,
    SPECTROGRAM_TOP_HZ / 1000,
  ];
  const label = (x: number, y: number, anchor: string, text: string | number): string =>
    element("text", { x, y, "text-anchor": anchor, fill: "currentColor" }, String(text));
  const href = dataUrl("image/png", spectrogramPng(audio, 1800));
  return [
    `<svg viewBox="0 0 ${WHOLE_WIDTH + 20} ${HEIGHT + 54}" font-size="11" role="img" aria-label="Spectrogram">`,
    element("image", { x: LEFT, y: 20, width, height: HEIGHT, preserveAspectRatio: "none", href }),
    ...ticks(0, topKhz).map((khz) => label(LEFT - 5, 24 + HEIGHT * (1 - khz / topKhz), "end", khz)),
    ...ticks(0, lengthSec).map((sec) => label(LEFT + (width * sec) / lengthSec, HEIGHT + 34, "middle", sec)),
    label(LEFT, 14, "start", "kHz"),
    label(LEFT + width / 2, HEIGHT + 48, "middle", "Seconds"),
    "</svg>",
  ].join("");
}
