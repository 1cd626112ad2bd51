// The set that an alias belongs to, going by the names that its maker gave.
import type { PlannedSet, TakePlan } from "../plan.js";
import type { Affix } from "./affixes.js";

const PITCH_WORDS = /^(low|mid|high|normal|main|default|core|通常|[↑↓高中低]+)$/i;
const SOFT_WORDS = /soft|weak|gentle|quiet|calm|弱|柔|穏|ソフト/i;
const LOUD_WORDS = /strong|power|loud|belt|shout|forte|強|强|力|叫|パワー/i;
const COLOUR_WORDS =
  /whisper|falsetto|growl|scream|fry|edge\b|breathy|囁|ささやき|裏|がなり|エッジ|ウィスパー|ファルセット/i;
/** S is strong in some banks and soft in others, and P is power or piano. */
const TWO_FACED = /^[SP]$/i;

export const NORMAL_SET = { colour: "", loud: false } as const;

function dynamicIn(name: string): Pick<PlannedSet, "loud" | "soft"> | undefined {
  return SOFT_WORDS.test(name) ? { loud: false, soft: true } : LOUD_WORDS.test(name) ? { loud: true } : undefined;
}

/** The pitch in a suffix is dropped, since each take's own is measured. `folder` lacks the part that all the bank shares. */
export function setOf(suffix: string, affix: Affix | undefined, folder: string): PlannedSet {
  const written = affix?.colour || suffix.replace(/[A-G][#b]?\d/, "").replace(/^[_ -]+|[\d_ -]+$/g, "");
  const name = PITCH_WORDS.test(written) ? "" : written;
  // A subbank without a colour is the main voice, whatever its folder is called.
  const place = affix?.colour === "" && !name ? "" : folder;
  const special = COLOUR_WORDS.exec(name) ?? (dynamicIn(name) ? null : COLOUR_WORDS.exec(place));
  if (special) return { colour: name || special[0].toLowerCase(), loud: false };
  const dynamic = dynamicIn(name) ?? dynamicIn(place);
  if (dynamic) return { colour: name || (dynamic.loud ? "power" : "soft"), ...dynamic };
  return TWO_FACED.test(name) ? { colour: name, loud: true, isGuessed: true } : { colour: name, loud: false };
}

/** Where every alias of a language has a suffix, its largest set is its normal voice. */
export function withNormalVoice(takes: readonly TakePlan[]): readonly TakePlan[] {
  if (takes.some(({ colour }) => colour === "")) return takes;
  const size = (colour: string): number => takes.filter((take) => take.colour === colour).length;
  const [largest] = [...new Set(takes.map(({ colour }) => colour))].sort((a, b) => size(b) - size(a));
  return takes.map((take) =>
    take.colour === largest ? { ...take, ...NORMAL_SET, soft: false, isGuessed: false } : take,
  );
}
