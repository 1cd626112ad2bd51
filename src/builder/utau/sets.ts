import * as z from "zod";
import type { RecordingSet } from "../../bank/voice-index.js";
import { InputError, type Warn } from "../../input/errors.js";
import { checkShape, listOf } from "../../input/structured.js";
import { parseYamlData } from "../../input/yaml-data.js";
import { readTexts } from "../character.js";
import type { SourceFiles } from "../source-files.js";

/** What a bank says its aliases are wrapped in, for one range of pitches of one colour. */
export interface Affix {
  readonly prefix: string;
  readonly suffix: string;
  /** Undefined where only the pitch is told. */
  readonly colour?: string;
}

const text = z.string().default("");
const subbanks = z.object({ subbanks: listOf(z.object({ color: text, prefix: text, suffix: text })) });

function fromSubbanks(yaml: string, fileName: string, warn: Warn): Affix[] {
  try {
    const listed = /^subbanks:/m.test(yaml)
      ? checkShape(subbanks, parseYamlData(yaml, fileName), fileName).subbanks
      : [];
    return listed.map(({ color, prefix, suffix }) => ({ prefix, suffix, colour: color }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`${error.message} Its subbanks are not used.`);
    return [];
  }
}

function readPrefixMap(map: string): Affix[] {
  return map.split("\n").map((line) => {
    const [, prefix = "", suffix = ""] = line.split("\t").map((field) => field.trim());
    return { prefix, suffix };
  });
}

/** From the subbanks of `character.yaml`, or else from `prefix.map`. The longest come first. */
export async function readAffixes(files: SourceFiles, encoding: string | undefined, warn: Warn): Promise<Affix[]> {
  const listed = fromSubbanks(await readTexts(files, /^character\.yaml$/i), `${files.name}/character.yaml`, warn);
  const affixes = listed.length > 0 ? listed : readPrefixMap(await readTexts(files, /^prefix\.map$/i, encoding));
  const length = ({ prefix, suffix }: Affix): number => prefix.length + suffix.length;
  return [...new Map(affixes.filter(length).map((affix) => [JSON.stringify(affix), affix])).values()].sort(
    (a, b) => length(b) - length(a),
  );
}

/** An alias without the affixes that the bank lists. */
export function unwrapped(alias: string, affixes: readonly Affix[]): { text: string; affix?: Affix } {
  const affix = affixes.find(
    ({ prefix, suffix }) =>
      alias.startsWith(prefix) && alias.endsWith(suffix) && alias.length > prefix.length + suffix.length,
  );
  return { affix, text: alias.slice(affix?.prefix.length, alias.length - (affix?.suffix.length ?? 0)) };
}

const LOUD_SETS = /^(S|strong|強)$/i;
const PITCH_WORDS = /^(low|mid|high|normal|[↑↓高中低]+)$/i;

/** The set that a subbank or an alias's suffix names. The pitch in it is dropped, since each take's own is measured. */
export function setOf(suffix: string, affix?: Affix): RecordingSet {
  const name = affix?.colour || suffix.replace(/[A-G][#b]?\d/, "").replace(/^[_ -]+|[\d_ -]+$/g, "");
  const loud = LOUD_SETS.test(name);
  return { colour: loud || PITCH_WORDS.test(name) ? "" : name, loud };
}

/** A suffix on fewer than this share of a file's aliases marks a special sound, such as `aa_`, not a set. */
const MIN_SET_SHARE = 0.02;

/** Which of the suffixes in one `oto.ini` name sets. */
export function setSuffixes(suffixes: readonly string[]): Set<string> {
  const counts = new Map<string, number>();
  for (const suffix of suffixes) counts.set(suffix, (counts.get(suffix) ?? 0) + 1);
  const isSet = ([suffix, count]: [string, number]): boolean =>
    suffix === "" || count >= MIN_SET_SHARE * suffixes.length;
  return new Set([...counts].filter(isSet).map(([suffix]) => suffix));
}
