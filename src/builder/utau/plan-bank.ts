import type { RecordingSet } from "../../bank/voice-index.js";
import { InputError, quoted, someOf, type Warn } from "../../input/errors.js";
import type { Language } from "../../phonetics/inventory.js";
import { toHiragana } from "../../phonetics/japanese.js";
import { readTexts } from "../character.js";
import type { OtoUnit, PartPlan, TakePlan } from "../plan.js";
import { stemOf } from "../recordings.js";
import { baseName, fileFinder, folderOf, isClutter, type SourceFiles, warnOfOddLines } from "../source-files.js";
import type { Alias, AliasStyle } from "./alias.js";
import { detectStyle, STYLE_NAMES } from "./aliases.js";
import { type OtoLine, readOto } from "./oto.js";
import { transcriptFromOto } from "./oto-transcript.js";
import { type Affix, readAffixes, setOf, setSuffixes, unwrapped } from "./sets.js";

/** A line whose recording was found. */
interface FoundLine extends OtoLine {
  readonly path: string;
}

interface AliasEntry extends RecordingSet {
  readonly line: FoundLine;
  readonly alias: Alias;
}

/** Two aliases closer than this describe the same place. */
const SAME_PLACE_MS = 8;

function otoPaths(files: SourceFiles): string[] {
  return files.paths.filter((path) => baseName(path).toLowerCase() === "oto.ini" && !isClutter(path));
}

/** The usable lines of each `oto.ini`, and a message for each of the others. */
async function readLines(files: SourceFiles, encoding?: string): Promise<{ otos: FoundLine[][]; faults: string[] }> {
  const find = fileFinder(files);
  const otos: FoundLine[][] = [];
  const messages: string[] = [];
  for (const otoPath of otoPaths(files)) {
    const { lines, faults } = readOto(await files.read(otoPath), encoding);
    const found = lines.flatMap((line) => {
      // A bank may have been compressed without a change to its oto.ini.
      const named = folderOf(otoPath) + line.fileName;
      const path = find(named) ?? find(`${stemOf(named)}.flac`) ?? find(`${stemOf(named)}.mp3`);
      if (!path) faults.push({ lineNumber: line.lineNumber, cause: `${quoted(line.fileName)} is not in the bank` });
      return path ? [{ ...line, path }] : [];
    });
    otos.push(found);
    for (const { lineNumber, cause } of faults) messages.push(`${files.name}/${otoPath}:${lineNumber}: ${cause}`);
  }
  return { otos, faults: messages };
}

function entriesOf(lines: readonly FoundLine[], style: AliasStyle, affixes: readonly Affix[]): AliasEntry[] {
  const read = lines.flatMap((line) => {
    const { text, affix } = unwrapped(line.alias, affixes);
    const alias = style.read(text);
    return alias ? [{ line, alias, ...setOf(alias.suffix, affix) }] : [];
  });
  const sets = setSuffixes(read.map(({ alias }) => alias.suffix));
  return read.filter(({ alias }) => sets.has(alias.suffix));
}

/** Banks lend one recording to a syllable they lack, such as さ to つぁ. The file's name tells which was sung. */
function isInFileName({ line }: AliasEntry): boolean {
  const syllable = /[ぁ-ゖ]+/.exec(toHiragana(line.alias))?.[0];
  return !!syllable && new RegExp(`${syllable}(?![ぁぃぅぇぉゃゅょ])`).test(toHiragana(line.fileName));
}

function planTake(entries: readonly AliasEntry[], style: AliasStyle): TakePlan {
  const placeMs = ({ line }: AliasEntry): number => line.offsetMs + line.preutteranceMs;
  const rank = (entry: AliasEntry): number =>
    2 * Number(entry.alias.linked) + Number(isInFileName(entry)) + (entry.alias.following?.length ?? 0) / 10;
  const kept: AliasEntry[] = [];
  for (const entry of entries.toSorted((a, b) => rank(b) - rank(a))) {
    if (!kept.some((other) => Math.abs(placeMs(other) - placeMs(entry)) < SAME_PLACE_MS)) kept.push(entry);
  }
  // Among transitions, a lone syllable is a second cut of the same sound, and does not really follow silence.
  const linked = kept.filter(({ alias }) => alias.linked);
  const units = (linked.length > 0 ? linked : kept).map(
    ({ line, alias }): OtoUnit => ({
      before: alias.before,
      after: alias.after,
      following: alias.following,
      offsetSec: line.offsetMs / 1000,
      preutteranceSec: line.preutteranceMs / 1000,
      cutoffSec: line.cutoffMs / 1000,
    }),
  );
  return {
    path: kept[0].line.path,
    colour: kept[0].colour,
    loud: kept[0].loud,
    units,
    transcript: style.needsAligning ? transcriptFromOto(units) : undefined,
  };
}

/** A bank whose every alias has a suffix still has a normal voice: its largest set. */
function withNormalVoice(takes: readonly TakePlan[]): readonly TakePlan[] {
  if (takes.some(({ colour }) => colour === "")) return takes;
  const size = (colour: string): number => takes.filter((take) => take.colour === colour).length;
  const [largest] = [...new Set(takes.map(({ colour }) => colour))].sort((a, b) => size(b) - size(a));
  return takes.map((take) => (take.colour === largest ? { ...take, colour: "" } : take));
}

/** Recordings that hold nothing but a breath. */
function breathTakes(lines: readonly FoundLine[], sung: ReadonlyMap<string, unknown>): TakePlan[] {
  const breaths = lines.filter(
    ({ alias, path }) => /^(息|吸|ブレス|breath|inhale|br\d*$)/i.test(alias) && !/吐/.test(alias) && !sung.has(path),
  );
  return breaths.slice(0, 8).map(({ path, offsetMs, cutoffMs }) => {
    const endSec = cutoffMs < 0 ? (offsetMs - cutoffMs) / 1000 : offsetMs / 1000 + 2;
    return { path, colour: "", loud: false, breath: { startSec: offsetMs / 1000, endSec, labelled: true } };
  });
}

/** Reads an UTAU bank's text files into the list of what each recording holds. Undefined if it has no oto.ini lines. */
export async function planUtauBank(
  files: SourceFiles,
  { lang, encoding, warn }: { lang?: Language; encoding?: string; warn: Warn },
): Promise<PartPlan | undefined> {
  const { otos, faults } = await readLines(files, encoding);
  if (otos.flat().length === 0) {
    if (faults.length > 0) throw new InputError(`${faults[0]}, and no line is usable.`);
    return undefined;
  }
  const affixes = await readAffixes(files, encoding, warn);
  const aliases = otos.flat().map(({ alias }) => unwrapped(alias, affixes).text);
  const style = detectStyle(aliases, lang, await readTexts(files, /^presamp\.ini$/i, encoding));
  if (!style) {
    throw new InputError(
      `${files.name}: aliases such as ${someOf(aliases.slice(0, 4).map(quoted))} are not ${lang ? `those of an "${lang}" bank in ` : ""}${STYLE_NAMES}.`,
    );
  }
  warnOfOddLines(files, faults, warn);

  const entries = otos.flatMap((lines) => entriesOf(lines, style, affixes));
  const byPath = new Map<string, AliasEntry[]>();
  for (const entry of entries) if (!byPath.get(entry.line.path)?.push(entry)) byPath.set(entry.line.path, [entry]);
  const takes = withNormalVoice([...byPath.keys()].sort().map((path) => planTake(byPath.get(path) ?? [], style)));
  return {
    language: style.language,
    style: style.name(entries.map(({ alias }) => alias)),
    takes: [...takes, ...breathTakes(otos.flat(), byPath)],
    oddLines: faults.length,
    extraAliases: aliases.length - takes.reduce((count, { units }) => count + (units?.length ?? 0), 0),
  };
}
