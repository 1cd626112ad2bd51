import * as z from "zod";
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

const text = z.preprocess(
  (value) => (value === null || value === "null" || value === "~" ? "" : value),
  z.string().default(""),
);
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
