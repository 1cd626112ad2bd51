import { sum } from "../../dsp/numbers.js";
import { groupedBy } from "../../dsp/records.js";
import { InputError, quoted, someOf } from "../../input/errors.js";
import { isNucleus, SILENCE } from "../../phonetics/inventory.js";
import type { FolderAccount, Label, PartPlan, PlanOptions, TakePlan } from "../plan.js";
import type { Recording } from "../recordings.js";
import { folderOf, type SourceFiles, warnOfOddLines } from "../source-files.js";
import { SYMBOLS_FILE } from "../symbols.js";
import type { LabLine } from "./lab.js";
import { CLOSURE, detectLabelSet, type LabelSet, ownSampa, SPECIAL_LABEL } from "./label-sets.js";

/** Labels this near each other touch: the difference is rounding. */
const TOUCHING_SEC = 0.003;
const SILENCE_SEC = 0.06;
/** A first guess at a consonant that shares its label with a vowel, and the most of the label that it takes. */
const INNER = { sec: 0.08, maxShare: 0.25 };
/** With more of its labels unread, a folder is in another set of symbols, and the rest would be misread. */
const MAX_UNREAD_SHARE = 1 / 3;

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

/** One label for each phoneme of a written one, such as the pinyin `ian`. The vowel takes what the others leave. */
function cutUp(phonemes: readonly string[], { startSec, endSec, pitch }: Omit<Label, "phoneme">): Label[] {
  const eachSec = Math.min(INNER.sec, (endSec - startSec) * Math.min(INNER.maxShare, 1 / phonemes.length));
  const held = Math.max(0, phonemes.findIndex(isNucleus));
  const boundarySec = (i: number): number =>
    i <= held ? startSec + i * eachSec : endSec - (phonemes.length - i) * eachSec;
  return phonemes.map((phoneme, i) => ({
    phoneme,
    pitch,
    startSec: boundarySec(i),
    endSec: boundarySec(i + 1),
    ...(i > 0 && { startGuessed: true }),
  }));
}

function toLabels(lines: readonly LabLine[], set: LabelSet, onUnknown: (line: LabLine) => void): Label[] {
  const labels: Label[] = [];
  for (const [i, line] of lines.map((one, at) => endingBy(lines[at + 1], one)).entries()) {
    const phonemes =
      line.symbol === CLOSURE
        ? set.read(lines[i + 1]?.symbol ?? "pau", lines[i + 2]?.symbol)?.slice(0, 1)
        : set.read(line.symbol, lines[i + 1]?.symbol, lines[i - 1]?.symbol);
    if (!phonemes) {
      onUnknown(line);
      continue;
    }
    const [last, [phoneme]] = [labels.at(-1), phonemes];
    const touches = last && line.startSec - last.endSec < TOUCHING_SEC;
    const continues = touches && last.phoneme === phoneme && (phoneme === SILENCE || lines[i - 1].symbol === CLOSURE);
    if (continues) labels[labels.length - 1] = { ...last, endSec: line.endSec };
    else if (!touches || line.endSec > last.endSec)
      labels.push(...cutUp(phonemes, { ...line, startSec: touches ? last.endSec : line.startSec }));
  }
  return withPauseEdges(labels);
}

export function withPauseEdges(labels: readonly Label[]): Label[] {
  return labels.flatMap((label, i) =>
    label.phoneme === SILENCE ? edgesOf(label, labels[i - 1], labels[i + 1]) : [label],
  );
}

const symbolsOf = (lines: readonly LabLine[]): string[] => [...new Set(lines.map(({ symbol }) => symbol))];

type Labelled = Required<Pick<Recording, "path" | "labels">>;

interface ReadFile {
  readonly take: TakePlan;
  readonly set: LabelSet;
  readonly sung: number;
  readonly specialSounds: number;
  readonly unread: readonly string[];
  readonly faults: readonly string[];
}

/** A file may be in another set of symbols than the rest of its folder. */
function readFile(name: string, { path, labels: file }: Labelled, usual: LabelSet, options: PlanOptions): ReadFile {
  const { lines } = file;
  const readsAll = (one: LabelSet): boolean =>
    lines.every(({ symbol }) => symbol === CLOSURE || SPECIAL_LABEL.test(symbol) || one.read(symbol));
  const others = [usual.language, options.lang].map((lang) => detectLabelSet(symbolsOf(lines), { ...options, lang }));
  const set = file.isSampa ? ownSampa(symbolsOf(lines), options.lang) : ([usual, ...others].find(readsAll) ?? usual);
  const skipped: LabLine[] = [];
  const labels = toLabels(lines, set, (line) => skipped.push(line));
  const unread = skipped.filter(({ symbol }) => !SPECIAL_LABEL.test(symbol) && symbol !== CLOSURE);
  const causes = unread.map(({ lineNumber, symbol }) => ({
    lineNumber,
    cause: `${quoted(symbol)} is not a phoneme of the ${set.name} set`,
  }));
  const breath = lines.find(({ symbol, startSec, endSec }) => /^(br|ap)$/i.test(symbol) && endSec - startSec > 0.25);
  return {
    take: {
      path,
      labels,
      fromLabelFile: true,
      breath: breath && { ...breath, labelled: true },
      colour: "",
      loud: false,
    },
    set,
    sung: lines.filter(({ symbol }) => set.read(symbol)?.[0] !== SILENCE).length - skipped.length,
    specialSounds: skipped.length - unread.length,
    unread: unread.map(({ symbol }) => symbol),
    faults: [...file.faults, ...causes].map(({ lineNumber, cause }) => `${name}/${file.path}:${lineNumber}: ${cause}`),
  };
}

function accountOf(folder: string, read: readonly ReadFile[]): FolderAccount {
  const unread = read.flatMap((file) => file.unread);
  return {
    folder,
    style: `${[...new Set(read.map(({ set }) => set.name))].join(" and ")} labels`,
    languages: [...new Set(read.map(({ set }) => set.language))],
    paths: read.map(({ take }) => take.path),
    counted: "labels",
    used: sum(read.map(({ sung }) => sung)),
    secondNames: 0,
    specialSounds: sum(read.map(({ specialSounds }) => specialSounds)),
    faulty: sum(read.map(({ faults }) => faults.length)) - unread.length,
    unread,
  };
}

/** The recordings that have labels. Each folder has its own set of symbols. */
export function planLabelled(
  files: Pick<SourceFiles, "name">,
  recordings: readonly Recording[],
  options: PlanOptions,
): PartPlan | undefined {
  const found = recordings.flatMap(({ path, labels }) => (labels ? [{ path, labels }] : []));
  if (found.length === 0) return undefined;
  const setFor = (some: readonly Labelled[]): LabelSet =>
    detectLabelSet(symbolsOf(some.flatMap(({ labels }) => labels.lines)), options);
  const overall = setFor(found);
  const folders = [...groupedBy(found, ({ path }) => folderOf(path))].map(([folder, own]) => {
    const fitsOverall = own.every(({ labels }) =>
      labels.lines.every(({ symbol }) => symbol === CLOSURE || overall.read(symbol)),
    );
    const usual = fitsOverall ? overall : setFor(own);
    const read = own.map((one) => readFile(files.name, one, usual, options));
    return { read, account: accountOf(folder, read) };
  });
  const unreadable = folders.find(
    ({ account: { unread, used } }) => unread.length > MAX_UNREAD_SHARE * (used + unread.length),
  );
  if (unreadable) {
    const { folder, unread, used } = unreadable.account;
    throw new InputError(
      `${files.name}${folder && `/${folder.slice(0, -1)}`}: ${unread.length} of ${used + unread.length} labels are in no set that Cantilena reads, such as ${someOf([...new Set(unread)].slice(0, 6).map(quoted))}. Say what they mean in a ${SYMBOLS_FILE}: see docs/voices.md.`,
    );
  }
  const read = folders.flatMap((one) => one.read);
  const faults = read.flatMap((file) => file.faults);
  if (!read.some(({ take }) => take.labels?.length))
    throw new InputError(`${faults[0] ?? `${files.name}: the labels are empty`}, and no label is usable.`);
  warnOfOddLines(files, faults, options.warn);
  const sets = [...groupedBy(read, ({ set }) => set.language).values()]
    .sort((a, b) => b.length - a.length)
    .map(([{ set }]) => set);
  return {
    languages: sets.map(({ language }) => language),
    style: `${sets.map(({ name }) => name).join(" and ")} labels`,
    takes: read.map(({ take }) => take),
    accounts: folders.map(({ account }) => account),
  };
}
