// From the aliases of one recording to what it holds. Banks give one sound several names, for several ways of singing it.
import { isNucleus, MORAIC_NASAL, phoneme } from "../../phonetics/inventory.js";
import { toHiragana } from "../../phonetics/japanese.js";
import type { OtoUnit, PlannedSet, TakePlan } from "../plan.js";
import { phonemesIn, soundsIn } from "./alias.js";
import type { StyledAlias } from "./aliases.js";
import type { FoundLine } from "./oto-files.js";
import { transcriptFromOto } from "./oto-transcript.js";

export interface AliasEntry {
  readonly line: FoundLine;
  readonly alias: StyledAlias;
  readonly set: PlannedSet;
}

/** Two aliases closer than this describe the same place, whatever they say. */
const SAME_PLACE_MS = 8;
/** Two that mark the same boundary may differ by this, and a consonant may last that long. */
const [SAME_BOUNDARY_MS, LONGEST_CONSONANT_MS] = [110, 300];
/** A link ends soon after its preutterance, and ん is held for longer than this. */
const HELD_MS = 220;

const placeMs = ({ line }: AliasEntry): number => line.offsetMs + line.preutteranceMs;
const plain = (symbol: string): string => phoneme(symbol).palatalOf ?? symbol;

/** Banks lend one recording to a syllable they lack, such as さ to つぁ. The file's name tells which was sung. */
function isInFileName({ line }: AliasEntry): boolean {
  const syllable = /[ぁ-ゖ]+/.exec(toHiragana(line.alias))?.[0];
  return !!syllable && new RegExp(`${syllable}(?![ぁぃぅぇぉゃゅょ])`).test(toHiragana(line.fileName));
}

/** In romaji `a n` is both the link into な and ん. */
function withMoraicNasal(entry: AliasEntry, all: readonly AliasEntry[]): AliasEntry {
  const { alias, line } = entry;
  if (alias.style.language !== "ja" || alias.after !== "n") return entry;
  const leadsOn = all.some((other) => {
    const laterMs = placeMs(other) - placeMs(entry);
    return plain(other.alias.before.at(-1) ?? "a") === "n" && laterMs > 0 && laterMs < LONGEST_CONSONANT_MS;
  });
  const isHeld =
    line.cutoffMs < 0 ? -line.cutoffMs - line.preutteranceMs >= HELD_MS : /ん|[-_]n(?![a-z])/.test(line.fileName);
  return isHeld && !leadsOn ? { ...entry, alias: { ...alias, after: MORAIC_NASAL } } : entry;
}

/** Whether one alias says all that another does: `a さ` for `a s` just before it, and for `さ` in its place. */
function covers(whole: AliasEntry, part: AliasEntry): boolean {
  const laterMs = placeMs(part) - placeMs(whole);
  if (Math.abs(laterMs) < SAME_PLACE_MS) return true;
  const [outer, inner] = [whole, part].map(({ alias }) => phonemesIn(alias).map(plain));
  return outer.some((_, start) => {
    const steps = start + part.alias.before.length - whole.alias.before.length;
    const isThere =
      steps === 0
        ? Math.abs(laterMs) < SAME_BOUNDARY_MS
        : laterMs / steps > 0 && laterMs / steps < LONGEST_CONSONANT_MS;
    return isThere && inner.every((symbol, i) => outer[start + i] === symbol);
  });
}

function rank(entry: AliasEntry): number {
  const { linked, after } = entry.alias;
  const detail = phonemesIn(entry.alias).length + Number(isNucleus(after)) / 2;
  return 2 * Number(linked) + Number(isInFileName(entry)) + detail / 10 + Number(entry.set.colour === "") / 100;
}

/** The entries that are no second name for another's sound. */
export function firstNames(written: readonly AliasEntry[]): AliasEntry[] {
  const kept: AliasEntry[] = [];
  for (const entry of written.map((one) => withMoraicNasal(one, written)).sort((a, b) => rank(b) - rank(a)))
    if (!kept.some((other) => covers(other, entry))) kept.push(entry);
  // Among transitions, a lone syllable is a second cut of the same sound. A consonant that is held alone is not.
  const [hasLinks, hasVowels] = [
    kept.some(({ alias }) => alias.linked),
    kept.some(({ alias }) => soundsIn(alias).some(isNucleus)),
  ];
  return hasLinks && hasVowels ? kept.filter(({ alias }) => alias.linked) : kept;
}

export function planTake(entries: readonly AliasEntry[]): TakePlan {
  const units = entries.map(
    ({ line, alias }): OtoUnit => ({
      before: alias.before,
      after: alias.after,
      following: alias.following,
      offsetSec: line.offsetMs / 1000,
      preutteranceSec: line.preutteranceMs / 1000,
      cutoffSec: line.cutoffMs / 1000,
    }),
  );
  const [{ line, set, alias }] = entries;
  return {
    path: line.path,
    ...set,
    units,
    transcript: alias.style.needsAligning ? transcriptFromOto(units) : undefined,
  };
}
