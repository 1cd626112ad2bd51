// Whether a set is the singer's loud or soft voice, by its spectral slope: effort raises the treble against the level.
import { bandsLevelDb } from "../bank/units.js";
import type { TakeSegment } from "../bank/voice-index.js";
import { argmin, median } from "../dsp/numbers.js";
import { groupedBy } from "../dsp/records.js";
import { quoted, type Warn } from "../input/errors.js";
import { phoneme } from "../phonetics/inventory.js";
import type { TakeRecord } from "./report/findings.js";

/** From 1.75 to 5.5 kHz. Vowels are stored at one level, so theirs here is their slope. */
const TREBLE_BANDS = [5, 10] as const;
/** A set that differs by this much the wrong way is not what its name says. */
const CONTRADICTION_DB = 4;

function vowelsIn(records: readonly TakeRecord[]): TakeSegment[] {
  return records
    .flatMap(({ built }) => built?.take?.segments ?? [])
    .filter((one) => phoneme(one.phoneme).manner === "vowel");
}

/** Each vowel is held against the normal ones of its kind that lie nearest in pitch. Undefined if there are none. */
function brighterByDb(set: readonly TakeSegment[], normal: ReadonlyMap<string, TakeSegment[]>): number | undefined {
  const trebleDb = ({ spectrumDb }: TakeSegment): number => bandsLevelDb(spectrumDb, ...TREBLE_BANDS);
  const differencesDb = set.flatMap((vowel) => {
    const others = normal.get(vowel.phoneme);
    if (!others) return [];
    const nearest = argmin(others, ({ pitch }) => Math.abs(pitch - vowel.pitch));
    return [
      trebleDb(vowel) - median(others.filter(({ pitch }) => Math.abs(pitch - nearest.pitch) < 1.5).map(trebleDb)),
    ];
  });
  return differencesDb.length > 0 ? median(differencesDb) : undefined;
}

/** Gives a role to each set whose name left it open, and takes it from one whose sound says otherwise. */
export function withMeasuredRoles(records: readonly TakeRecord[], sourceName: string, warn: Warn): TakeRecord[] {
  const normal = groupedBy(vowelsIn(records.filter(({ plan }) => plan.colour === "")), (one) => one.phoneme);
  const dynamic = records.filter(({ plan }) => plan.colour !== "" && (plan.loud || plan.soft));
  const changed = new Map<TakeRecord, { loud: boolean; soft: boolean }>();
  for (const set of groupedBy(dynamic, ({ plan }) => `${plan.colour} ${plan.loud} ${!!plan.isGuessed}`).values()) {
    const { colour, loud, isGuessed } = set[0].plan;
    const gainDb = brighterByDb(vowelsIn(set), normal);
    if (gainDb === undefined || (!isGuessed && (loud ? gainDb : -gainDb) > -CONTRADICTION_DB)) continue;
    if (!isGuessed)
      warn(
        `${sourceName}: the set ${quoted(colour)} is named as ${loud ? "loud" : "soft"}, but is ${loud ? "duller" : "brighter"} than the normal voice. It sings only where a score asks for that colour.`,
      );
    for (const record of set)
      changed.set(record, { loud: !!isGuessed && gainDb >= 0, soft: !!isGuessed && gainDb < 0 });
  }
  return records.map((record) => {
    const [role, take] = [changed.get(record), record.built?.take];
    return role && take ? { ...record, built: { ...record.built, take: { ...take, ...role } } } : record;
  });
}
