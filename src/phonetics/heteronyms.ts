// Words that are spelled alike and sung differently. Where the grammar does not tell, each has the sense that songs usually mean.
import { dictionaryReadings } from "./english.js";
import { type Neighbours, type Role, roleOf } from "./english-grammar.js";
import { wordSet } from "./word-list.js";

interface Context {
  readonly role: Role;
  /** The word before, and the word after. */
  readonly last: string;
  readonly next: string;
  /** All the neighbours, with spaces. */
  readonly near: string;
}

interface Heteronym {
  /** In SAMPA, the usual reading and then the other. */
  readonly readings: readonly [string, string];
  isOther(context: Context): boolean;
}

const isVerb = ({ role }: Context): boolean => role === "verb";
const isNoVerb = ({ role }: Context): boolean => role === "other";
const PERFECT = /^(have|has|had|hath|hast|having|was|were|been|be|is|are|'tis|\w+'ve|well|once)$/;

const bowsNot = ({ role, last, near }: Context): boolean =>
  role !== "verb" &&
  !/\b(take|takes|took|taking|make|made|ship|boat|stern|final|low)\b/.test(near) &&
  (role === "other" ||
    last === "rain" ||
    /\b(arrows?|strings?|fiddles?|violins?|ribbons?|tie|spear|quiver|buttons)\b/.test(near));

const RULES: Readonly<Record<string, readonly [usual: string, other: string, isOther: Heteronym["isOther"]]>> = {
  live: [
    "l I v",
    "l aI v",
    ({ last, next }) => /^(an?|real)$/.test(last) || /^(wires?|music|shows?|coals?|bait|oaks?|band)$/.test(next),
  ],
  lives: [
    "l I v z",
    "l aI v z",
    (word) =>
      isNoVerb(word) ||
      /^(save|saves|saved|lost|live|lead|all|other|past)$/.test(word.last) ||
      /^(are|were|have)$/.test(word.next),
  ],
  wind: ["w I n d", "w aI n d", (word) => isVerb(word) && !(word.last === "to" && /^(and|or)$/.test(word.next))],
  winds: [
    "w I n d z",
    "w aI n d z",
    (word) => isVerb(word) || (word.role !== "other" && /\b(road|path|river|stream|way|trail|lane)\b/.test(word.near)),
  ],
  tear: ["t I r", "t E r", (word) => isVerb(word) || /\bwear and\b/.test(word.near)],
  tears: [
    "t I r z",
    "t E r z",
    (word) =>
      (isVerb(word) && word.last !== "to" && word.last !== "" && !/^(the|an?)$/.test(word.next)) ||
      (word.role !== "other" && /^(me|us|him|apart)$/.test(word.next)),
  ],
  lead: [
    "l i d",
    "l E d",
    ({ last, next }) =>
      (/^(of|like|as|molten|into|with)$/.test(last) && !/^(me|us|the|on)$/.test(next)) ||
      /^(pipe|balloon|weight|pencil)s?$/.test(next),
  ],
  read: [
    "r i d",
    "r E d",
    ({ last, near }) =>
      PERFECT.test(last) ||
      (/^(he|she)$/.test(last) && !/\b(can|will|did|does|could|would)\b/.test(near)) ||
      /\b(yesterday|ago|(have|had|\w+'ve) (never|ever|just|not|you|i))\b/.test(near),
  ],
  close: [
    "k l oU s",
    "k l oU z",
    (word) =>
      !/^(to|by|enough|beside|behind)$/.test(word.next) &&
      (isVerb(word) ||
        /^(eyes|doors?|eyelids|gates|flowers|its)$/.test(word.last) ||
        (/^(an?|the|day's|life's)$/.test(word.last) && /^(of|)$/.test(word.next))),
  ],
  wound: [
    "w u n d",
    "w aU n d",
    ({ role, last, next }) =>
      role !== "other" &&
      (PERFECT.test(last) || /^(up|a?round|down|about|through|along|its|tight|tightly)$/.test(next)),
  ],
  bow: ["b aU", "b oU", bowsNot],
  bows: ["b aU z", "b oU z", bowsNot],
  sow: ["s oU", "s aU", isNoVerb],
  sows: ["s oU z", "s aU z", isNoVerb],
  dove: [
    "d V v",
    "d oU v",
    ({ role, last, next }) =>
      role !== "other" && (/^(i|we|he|she|they|you)$/.test(last) || /^(into|deep|down|under)$/.test(next)),
  ],
  use: ["j u z", "j u s", (word) => isNoVerb(word) || word.last === "much"],
  uses: ["j u z I z", "j u s I z", isNoVerb],
  used: ["j u z d", "j u s t", ({ next }) => next === "to"],
  excuse: ["I k s k j u z", "I k s k j u s", (word) => isNoVerb(word) || word.last === "one"],
  excuses: ["I k s k j u s I z", "I k s k j u z I z", isVerb],
  abuse: ["@ b j u s", "@ b j u z", isVerb],
  house: ["h aU s", "h aU z", ({ role, last }) => role === "verb" && /^(will|shall|can|could|would)$/.test(last)],
  refuse: ["r I f j u z", "r E f j u s", ({ last }) => /^(the|of)$/.test(last)],
  bass: ["b eI s", "b { s", ({ near }) => /\b(fish\w*|sea|lake|catch|caught|trout)\b/.test(near)],
  row: ["r oU", "r aU", ({ near }) => /\b(had|have|awful|terrible|blazing|kick up) (a )?row\b/.test(near)],
  minute: [
    "m I n @ t",
    "m aI n u t",
    ({ last, next }) => (/^(most|very|so)$/.test(last) && next !== "") || /^(detail|particle)s?$/.test(next),
  ],
  content: ["k @ n t E n t", "k A n t E n t", ({ last }) => /^(the|its|of)$/.test(last)],
  resume: ["r I z u m", "r E z @ m eI", ({ last }) => /^(a|my|your)$/.test(last)],
};

/** The noun or adjective is stressed at its start, and the verb later. These are mostly no verbs. */
const MOSTLY_NOUNS =
  wordSet(`present desert record object subject perfect rebel project contract conduct conflict contest
  progress permit convict insult protest suspect contrast concert compound addict incense entrance refund exploit
  extract escort combat console defect digest discount export import impact insert outrage increase`);
const MOSTLY_VERBS = wordSet("produce convert reject transport survey torment upset recall attribute perfume proceed");
/** The verb ends as "ate" does, and the adjective or noun in a weak vowel. */
const IN_ATE =
  wordSet(`separate graduate estimate moderate deliberate intimate desolate alternate articulate associate animate
  elaborate advocate delegate appropriate duplicate approximate`);

async function byStress(word: string, isMostlyVerb: boolean): Promise<Heteronym | undefined> {
  const all = (await dictionaryReadings(word)).filter(({ stress }) => stress >= 0).sort((a, b) => a.stress - b.stress);
  const [noun, verb] = [all[0], all.find(({ stress }) => stress > all[0].stress)].map((one) => one?.phonemes.join(" "));
  if (!noun || !verb) return undefined;
  return isMostlyVerb ? { readings: [verb, noun], isOther: isNoVerb } : { readings: [noun, verb], isOther: isVerb };
}

async function byEnding(word: string): Promise<Heteronym | undefined> {
  const all = (await dictionaryReadings(word)).map(({ phonemes }) => phonemes.join(" "));
  const [verb, other] = [/eI t( s)?$/, /[@I] t( s)?$/].map((ending) => all.find((one) => ending.test(one)));
  return verb && other ? { readings: [other, verb], isOther: isVerb } : undefined;
}

async function heteronymOf(word: string): Promise<Heteronym | undefined> {
  if (Object.hasOwn(RULES, word)) return { readings: [RULES[word][0], RULES[word][1]], isOther: RULES[word][2] };
  const stem = word.replace(/(?<!s)s$/, "");
  if (MOSTLY_NOUNS.has(stem) || MOSTLY_VERBS.has(stem)) return byStress(word, MOSTLY_VERBS.has(stem));
  return IN_ATE.has(stem) ? byEnding(word) : undefined;
}

/** Both readings of a heteronym, the one that its neighbours call for first. Any other word has none. */
export async function heteronymReadings(word: string, neighbours: Neighbours): Promise<string[][]> {
  const heteronym = await heteronymOf(word);
  if (!heteronym) return [];
  const { before, after } = neighbours;
  const near = [...before.toReversed(), word, ...after].join(" ");
  const other = heteronym.isOther({ role: roleOf(neighbours), last: before[0] ?? "", next: after[0] ?? "", near });
  return (other ? heteronym.readings.toReversed() : heteronym.readings).map((reading) => reading.split(" "));
}
