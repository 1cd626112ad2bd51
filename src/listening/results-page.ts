import { element } from "../drawing/plot.js";
import { escapeMarkup, page, table } from "../input/markup.js";
import type { Preference } from "./preference.js";
import type { Results } from "./results.js";
import type { ScheffeResult } from "./scheffe.js";

interface Section {
  readonly title: string;
  readonly rows: readonly (readonly (string | number)[])[];
  readonly remark?: string;
}

const fixed = (value: number | undefined, digits = 3): string => value?.toFixed(digits) ?? "";
const chance = (p: number | undefined): string =>
  p === undefined ? "" : p < 1e-5 ? "< 0.00001" : String(Number(p.toPrecision(3)));
const VARIATION_NAMES = { ura: "Ura", haga: "Haga", nakaya: "Nakaya" };

function preferenceText({ condition, mean, margin, p, test }: Preference): string {
  const effect = `The preference for ${condition} is ${fixed(mean)} grades`;
  if (margin === undefined) return `${effect}. An interval needs two listeners.`;
  return `${effect}, with a 95 % interval from ${fixed(mean - margin)} to ${fixed(mean + margin)}. The ${test} test's p is ${chance(p)}.`;
}

function scheffeSections({
  variation,
  listeners,
  leftOut,
  scale,
  effects,
  yardstick,
  preference,
}: ScheffeResult): Section[] {
  const unfinished = leftOut > 0 ? ` Listeners left out, for not having heard every pair: ${leftOut}.` : "";
  const beats = (value: number): string =>
    scale
      .filter((other) =>
        preference ? value > other.value && (preference.p ?? 1) < 0.05 : value - other.value > (yardstick ?? Infinity),
      )
      .map(({ condition }) => condition)
      .join(", ");
  return [
    {
      title: `Scheffé's paired comparison, ${VARIATION_NAMES[variation]}'s variation, ${listeners} ${variation === "haga" ? "scores a pair" : listeners === 1 ? "listener" : "listeners"}`,
      rows: [
        ["Condition", "Scale value", "Better than, at 5 %"],
        ...scale.map(({ condition, value }) => [condition, fixed(value), beats(value)]),
      ],
      remark: preference
        ? preferenceText(preference) + unfinished
        : yardstick === undefined
          ? `There are too few answers for a yardstick.${unfinished}`
          : `The yardstick is ${fixed(yardstick)}.${unfinished}`,
    },
    {
      title: "Analysis of variance",
      rows: [
        ["Source", "Sum of squares", "df", "F", "p"],
        ...effects.map(({ name, squares, freedom, f, p }) => [name, fixed(squares), freedom, fixed(f, 2), chance(p)]),
      ],
    },
  ];
}

function sectionsOf({ scheffe, abx, cmos }: Results): Section[] {
  const others: Section[] = [
    {
      title: "ABX",
      rows: [
        ["Pair", "Correct", "Trials", "p"],
        ...abx.map(({ pair, correct, trials, p }) => [pair.join(" and "), correct, trials, chance(p)]),
      ],
      remark: "p is the chance of doing as well by guessing. A high one does not show that the two sound the same.",
    },
    {
      title: "CMOS",
      rows: [
        ["Condition", "Against", "Listeners", "Mean", "95 % interval", "p"],
        ...cmos.map(({ condition, against, listeners, mean, margin, p }) => [
          condition,
          against,
          listeners,
          fixed(mean),
          margin === undefined ? "" : `± ${fixed(margin)}`,
          chance(p),
        ]),
      ],
    },
  ];
  return [...(scheffe ? scheffeSections(scheffe) : []), ...others.filter(({ rows }) => rows.length > 1)];
}

const NOTHING_YET = "There is no result yet. A paired comparison needs every pair to have been heard.";

export function resultsText(results: Results): string {
  const texts = sectionsOf(results).map(({ title, rows, remark }) => {
    const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
    const lines = rows.map((row) =>
      `  ${row.map((cell, column) => String(cell).padEnd(widths[column])).join("  ")}`.trimEnd(),
    );
    return [title, ...lines, ...(remark ? [remark] : [])].join("\n");
  });
  return texts.join("\n\n") || NOTHING_YET;
}

/** The scale values on one line, as the papers draw them, over a bar as long as the yardstick. */
function scaleLine({ scale, yardstick = 0 }: ScheffeResult): string {
  const reach = Math.max(1, Math.ceil(2 * Math.max(yardstick / 2, ...scale.map(({ value }) => Math.abs(value)))) / 2);
  const x = (value: number): number => 450 + (380 * value) / reach;
  const line = (x1: number, y1: number, x2: number, y2: number, width = 1): string =>
    element("line", { x1, y1, x2, y2, stroke: "currentColor", "stroke-width": width });
  const text = (at: number, y: number, content: string): string =>
    element("text", { x: at, y, "text-anchor": "middle" }, content);
  const ticks = Array.from({ length: 4 * reach + 1 }, (_, i) => i / 2 - reach).map(
    (value) => line(x(value), 80, x(value), 86) + text(x(value), 100, String(value)),
  );
  const marks = scale.map(({ condition, value }, i) => {
    const y = 16 + 16 * (i % 3);
    return (
      line(x(value), y + 4, x(value), 80) +
      element("circle", { cx: x(value), cy: 80, r: 4, fill: "var(--accent)" }) +
      text(x(value), y, condition)
    );
  });
  const bar = yardstick > 0 ? line(x(-yardstick / 2), 118, x(yardstick / 2), 118, 3) + text(450, 136, "Yardstick") : "";
  return `<svg viewBox="0 0 900 145" role="img" aria-label="Scale values">${line(x(-reach), 80, x(reach), 80)}${ticks.join("")}${marks.join("")}${bar}</svg>`;
}

/** `csvUrl` is where the answers can be had. */
export function resultsPage(results: Results, csvUrl?: string): string {
  const sections = sectionsOf(results).map(
    ({ title, rows, remark = "" }, i) =>
      `<h2>${escapeMarkup(title)}</h2>${i === 0 && results.scheffe ? scaleLine(results.scheffe) : ""}${table(rows)}<p class="faint">${escapeMarkup(remark)}</p>`,
  );
  const link = csvUrl ? ` <a href="${escapeMarkup(csvUrl)}" download="answers.csv">Save them as CSV</a>` : "";
  return page(
    "Results",
    `<p class="faint">${results.answers} answers.${link}</p>${sections.join("\n") || `<p>${NOTHING_YET}</p>`}`,
  );
}
