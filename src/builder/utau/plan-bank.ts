import { groupedBy } from "../../dsp/records.js";
import { InputError, quoted, someOf } from "../../input/errors.js";
import { readTexts } from "../character.js";
import type { FolderAccount, PartPlan, PlanOptions, TakePlan } from "../plan.js";
import { folderOf, type SourceFiles, warnOfOddLines } from "../source-files.js";
import { SYMBOLS_FILE } from "../symbols.js";
import { readAffixes, unwrapped } from "./affixes.js";
import { detectStyles, isRead, STYLE_NAMES, type Verdict } from "./aliases.js";
import { type FoundLine, type OtoFile, readOtoFiles } from "./oto-files.js";
import { NORMAL_SET, setOf, withNormalVoice } from "./sets.js";
import { type AliasEntry, firstNames, planTake } from "./take-units.js";

const REMEDY = `Say what their symbols mean in a ${SYMBOLS_FILE}: see docs/voices.md.`;

/** Recordings that hold nothing but a breath. */
function breathTakes(lines: readonly FoundLine[], sung: ReadonlyMap<string, unknown>): TakePlan[] {
  const breaths = lines.filter(
    ({ alias, path }) => /^(息|吸|ブレス|breath|inhale|br\d*$)/i.test(alias) && !/吐/.test(alias) && !sung.has(path),
  );
  return breaths.slice(0, 8).map(({ path, offsetMs, cutoffMs }) => {
    const endSec = cutoffMs < 0 ? (offsetMs - cutoffMs) / 1000 : offsetMs / 1000 + 2;
    return { path, ...NORMAL_SET, breath: { startSec: offsetMs / 1000, endSec, labelled: true } };
  });
}

/** Each oto.ini's folder, without the folders that all of them are in. */
function ownFolders(otos: readonly OtoFile[]): string[] {
  const parts = otos.map(({ path }) => path.split("/"));
  const shared = parts[0].findIndex((part, i) => parts.some((other) => other[i] !== part));
  return parts.map((own) => (shared < 0 ? "" : own.slice(shared, -1).join("/")));
}

function unreadIn({ lines }: OtoFile, { aliases }: Verdict): string[] {
  return lines.filter((_, i) => aliases[i] === "unread").map(({ alias }) => alias);
}

function styleName({ aliases }: Verdict): string {
  return [...groupedBy(aliases.filter(isRead), ({ style }) => style)]
    .map(([style, own]) => style.name(own))
    .join(" and ");
}

function accountOf(oto: OtoFile, verdict: Verdict, used: ReadonlySet<FoundLine>): FolderAccount {
  const { lines, faults } = oto;
  const isUsed = verdict.fit !== "none";
  const read = verdict.aliases.filter(isRead);
  const own = lines.filter((line) => used.has(line));
  return {
    folder: folderOf(oto.path),
    style: isUsed ? styleName(verdict) : "No known style",
    languages: isUsed ? [...new Set(read.map(({ style }) => style.language))] : [],
    paths: own.map(({ path }) => path),
    counted: "lines",
    used: own.length,
    secondNames: isUsed ? read.length - own.length : 0,
    specialSounds: verdict.aliases.filter((alias) => alias === "special").length,
    faulty: faults.length,
    unread: isUsed
      ? unreadIn(oto, verdict)
      : [...unreadIn(oto, verdict), ...lines.filter((_, i) => isRead(verdict.aliases[i])).map(({ alias }) => alias)],
  };
}

function doubtsOf(name: string, oto: OtoFile, verdict: Verdict, { lang }: PlanOptions): string | undefined {
  const unread = unreadIn(oto, verdict);
  const examples = someOf([...new Set(unread)].slice(0, 6).map(quoted));
  if (verdict.fit === "sure" || (verdict.fit === "none" && unread.length === 0)) return undefined;
  if (verdict.fit === "none")
    return `${name}: aliases such as ${examples} are not ${lang ? `those of an "${lang}" bank in ` : ""}${STYLE_NAMES}. ${REMEDY}`;
  const cause =
    unread.length > 0
      ? `${unread.length} of its ${oto.lines.length} aliases are not of that style, such as ${examples}`
      : "the bank lacks some of that language's sounds";
  return `${name}: read as ${styleName(verdict)}, but ${cause}. In another language they would be misread. ${REMEDY}`;
}

function tellDoubts(
  files: SourceFiles,
  otos: readonly OtoFile[],
  verdicts: readonly Verdict[],
  options: PlanOptions,
): void {
  const nameOf = ({ path }: OtoFile): string => (otos.length > 1 ? `${files.name}/${path}` : files.name);
  const doubts = otos.flatMap((oto, i) => doubtsOf(nameOf(oto), oto, verdicts[i], options) ?? []);
  if (verdicts.every(({ fit }) => fit === "none"))
    throw new InputError(doubts[0] ?? `${files.name}: every alias is a breath or another special sound.`);
  for (const doubt of doubts) options.warn(doubt);
}

/** Reads an UTAU bank's text files into the list of what each recording holds. Undefined if it has no oto.ini lines. */
export async function planUtauBank(
  files: SourceFiles,
  options: PlanOptions & { readonly encoding?: string },
): Promise<PartPlan | undefined> {
  const { encoding, warn } = options;
  const all = await readOtoFiles(files, encoding);
  const [otos, faults] = [
    all.filter(({ lines, faults }) => lines.length + faults.length > 0),
    all.flatMap((oto) => oto.faults),
  ];
  if (otos.every(({ lines }) => lines.length === 0)) {
    if (faults.length > 0) throw new InputError(`${faults[0]}, and no line is usable.`);
    return undefined;
  }
  const affixes = await readAffixes(files, encoding, warn);
  const bare = otos.map(({ lines }) => lines.map(({ alias }) => unwrapped(alias, affixes)));
  const verdicts = detectStyles(
    bare.map((own) => own.map(({ text }) => text)),
    { ...options, presamp: await readTexts(files, /^presamp\.ini$/i, encoding) },
  );
  tellDoubts(files, otos, verdicts, options);
  warnOfOddLines(files, faults, warn);

  const folders = ownFolders(otos);
  const entries = verdicts.flatMap(({ aliases, fit }, i) =>
    aliases.flatMap((alias, k): AliasEntry[] =>
      isRead(alias) && fit !== "none"
        ? [{ line: otos[i].lines[k], alias, set: setOf(alias.suffix, bare[i][k].affix, folders[i]) }]
        : [],
    ),
  );
  const byPath = groupedBy(entries, ({ line }) => line.path);
  const named = [...byPath.keys()].sort().map((path) => firstNames(byPath.get(path) ?? []));
  const byLanguage = [...groupedBy(named, ([{ alias }]) => alias.style.language)].sort(
    (a, b) => b[1].length - a[1].length,
  );
  const used = new Set(named.flat().map(({ line }) => line));
  const accounts = otos.map((oto, i) => accountOf(oto, verdicts[i], used));
  const styles = accounts.filter((one) => one.used > 0).sort((a, b) => b.used - a.used);
  return {
    languages: byLanguage.map(([language]) => language),
    style: byLanguage
      .map(([language]) => styles.find(({ languages }) => languages.includes(language))?.style)
      .filter((one, i, names) => names.indexOf(one) === i)
      .join(" and "),
    takes: [
      ...byLanguage.flatMap(([, own]) => withNormalVoice(own.map(planTake))),
      ...breathTakes(
        otos.flatMap(({ lines }) => lines),
        byPath,
      ),
    ],
    accounts,
    described: otos.flatMap(({ path, lines }) => [path, ...lines.map((line) => line.path)]),
  };
}
