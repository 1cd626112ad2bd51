import { InputError, quoted, type Warn } from "../../input/errors.js";
import { type Language, SILENCE } from "../../phonetics/inventory.js";
import type { Label, PartPlan, TakePlan } from "../plan.js";
import type { Recording } from "../recordings.js";
import { type SourceFiles, warnOfOddLines } from "../source-files.js";
import type { LabLine } from "./lab.js";
import { CLOSURE, detectLabelSet, type LabelSet } from "./label-sets.js";

/** Labels this near each other touch: the difference is rounding. */
const TOUCHING_SEC = 0.003;
const SILENCE_SEC = 0.06;

/** Of a pause only the edges are kept: where one sound dies away and where the next begins. */
function edgesOf(pause: Label, before?: Label, after?: Label): Label[] {
  const edgeSec = Math.min(SILENCE_SEC, (pause.endSec - pause.startSec) / 3);
  return [
    ...(before?.endSec === pause.startSec ? [{ ...pause, endSec: pause.startSec + edgeSec }] : []),
    ...(after?.startSec === pause.endSec ? [{ ...pause, startSec: pause.endSec - edgeSec }] : []),
  ];
}

/** An end that lies past all of the next label is a slip, which would cost every label that it covers. */
function endingBy(next: LabLine | undefined, line: LabLine): LabLine {
  const covers = next && next.startSec > line.startSec && next.endSec <= line.endSec;
  return covers ? { ...line, endSec: next.startSec } : line;
}

function toLabels(lines: readonly LabLine[], set: LabelSet, onUnknown: (line: LabLine) => void): Label[] {
  const labels: Label[] = [];
  for (const [i, line] of lines.map((one, at) => endingBy(lines[at + 1], one)).entries()) {
    const closes = line.symbol === CLOSURE;
    const phoneme = closes
      ? set.read(lines[i + 1]?.symbol ?? "pau", lines[i + 2]?.symbol)
      : set.read(line.symbol, lines[i + 1]?.symbol);
    if (!phoneme) {
      onUnknown(line);
      continue;
    }
    const last = labels.at(-1);
    const touches = last && line.startSec - last.endSec < TOUCHING_SEC;
    const continues = touches && last.phoneme === phoneme && (phoneme === SILENCE || lines[i - 1].symbol === CLOSURE);
    if (continues) labels[labels.length - 1] = { ...last, endSec: line.endSec };
    else if (!touches || line.endSec > last.endSec)
      labels.push({ phoneme, pitch: line.pitch, startSec: touches ? last.endSec : line.startSec, endSec: line.endSec });
  }
  return withPauseEdges(labels);
}

export function withPauseEdges(labels: readonly Label[]): Label[] {
  return labels.flatMap((label, i) =>
    label.phoneme === SILENCE ? edgesOf(label, labels[i - 1], labels[i + 1]) : [label],
  );
}

const symbolsOf = (lines: readonly LabLine[]): string[] => [...new Set(lines.map(({ symbol }) => symbol))];

/** The recordings that have labels. A file may be in another set of symbols than the rest. */
export function planLabelled(
  files: Pick<SourceFiles, "name">,
  recordings: readonly Recording[],
  language: Language | undefined,
  warn: Warn,
): PartPlan | undefined {
  const found = recordings.flatMap(({ path, labels }) => (labels ? [{ ...labels, labelPath: labels.path, path }] : []));
  if (found.length === 0) return undefined;
  const faults: string[] = [];
  const usual = detectLabelSet(symbolsOf(found.flatMap(({ lines }) => lines)), language);
  const takes = found.map(({ labelPath, path, lines, faults: odd }): TakePlan => {
    const complain = (lineNumber: number, cause: string): number =>
      faults.push(`${files.name}/${labelPath}:${lineNumber}: ${cause}`);
    for (const { lineNumber, cause } of odd) complain(lineNumber, cause);
    const readsAll = (set: LabelSet): boolean => lines.every(({ symbol }) => symbol === CLOSURE || set.read(symbol));
    const set = [usual, detectLabelSet(symbolsOf(lines), usual.language)].find(readsAll) ?? usual;
    const labels = toLabels(lines, set, ({ lineNumber, symbol }) =>
      complain(lineNumber, `${quoted(symbol)} is not a phoneme of the ${set.name} set`),
    );
    const breath = lines.find(({ symbol, startSec, endSec }) => /^(br|ap)$/i.test(symbol) && endSec - startSec > 0.25);
    return {
      path,
      labels,
      fromLabelFile: true,
      breath: breath && { ...breath, labelled: true },
      colour: "",
      loud: false,
    };
  });
  if (!takes.some(({ labels }) => labels?.length))
    throw new InputError(`${faults[0] ?? `${files.name}: the labels are empty`}, and no label is usable.`);
  warnOfOddLines(files, faults, warn);
  return { language: usual.language, style: `${usual.name} labels`, takes, oddLines: faults.length };
}
