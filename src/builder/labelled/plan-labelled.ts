import { InputError, quoted, type Warn } from "../../input/errors.js";
import { type Language, SILENCE } from "../../phonetics/inventory.js";
import { readCharacter } from "../character.js";
import type { Label, TakePlan, VoicePlan } from "../plan.js";
import { fileFinder, isClutter, type SourceFiles, warnOfOddLines } from "../source-files.js";
import { type LabLine, readLab } from "./lab.js";
import { detectLabelSet, type LabelSet } from "./label-sets.js";

/** Labels this near each other touch: the difference is rounding. */
const TOUCHING_SEC = 0.003;
const SILENCE_SEC = 0.06;
/** The closure of a doubled consonant, in Japanese labels. */
const CLOSURE = "cl";

export function labelPaths(files: SourceFiles): string[] {
  return files.paths.filter((path) => /\.lab$/i.test(path) && !isClutter(path));
}

/** Of a pause only the edges are kept: where one sound dies away and where the next begins. */
function edgesOf(pause: Label, before?: Label, after?: Label): Label[] {
  const edgeSec = Math.min(SILENCE_SEC, (pause.endSec - pause.startSec) / 3);
  return [
    ...(before?.endSec === pause.startSec ? [{ ...pause, endSec: pause.startSec + edgeSec }] : []),
    ...(after?.startSec === pause.endSec ? [{ ...pause, startSec: pause.endSec - edgeSec }] : []),
  ];
}

function toLabels(lines: readonly LabLine[], set: LabelSet, onUnknown: (line: LabLine) => void): Label[] {
  const labels: Label[] = [];
  for (const [i, line] of lines.entries()) {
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
  return labels.flatMap((label, i) =>
    label.phoneme === SILENCE ? edgesOf(label, labels[i - 1], labels[i + 1]) : [label],
  );
}

/** Pairs each `NAME.lab` with its `NAME.wav`. */
export async function planLabelled(files: SourceFiles, language: Language | undefined, warn: Warn): Promise<VoicePlan> {
  const find = fileFinder(files);
  const faults: string[] = [];
  const found: { labelPath: string; path: string; lines: LabLine[] }[] = [];
  for (const labelPath of labelPaths(files)) {
    const path = find(labelPath.replace(/lab$/i, "wav"));
    if (!path) {
      warn(`${files.name}/${labelPath}: there is no WAV file of the same name; it is left out.`);
      continue;
    }
    const lab = readLab(await files.read(labelPath));
    for (const { lineNumber, cause } of lab.faults) faults.push(`${files.name}/${labelPath}:${lineNumber}: ${cause}`);
    found.push({ labelPath, path, lines: lab.lines });
  }
  const set = detectLabelSet([...new Set(found.flatMap(({ lines }) => lines.map(({ symbol }) => symbol)))], language);
  const takes = found.map(({ labelPath, path, lines }): TakePlan => {
    const labels = toLabels(lines, set, ({ lineNumber, symbol }) => {
      faults.push(
        `${files.name}/${labelPath}:${lineNumber}: ${quoted(symbol)} is not a phoneme of the ${set.name} set`,
      );
    });
    const breath = lines.find(({ symbol, startSec, endSec }) => /^(br|ap)$/i.test(symbol) && endSec - startSec > 0.25);
    return { path, labels, breath: breath && { ...breath, labelled: true }, colour: "", loud: false };
  });
  if (!takes.some(({ labels }) => labels?.length)) {
    throw new InputError(
      `${faults[0] ?? `${files.name}: the labels are empty or lack their recordings`}, and no label is usable.`,
    );
  }
  warnOfOddLines(files, faults, warn);
  const { name, credit, terms } = await readCharacter(files);
  return {
    info: { name, credit, terms, languages: [set.language] },
    style: `${set.name} labels`,
    takes,
    oddLines: faults.length,
    extraAliases: 0,
  };
}
