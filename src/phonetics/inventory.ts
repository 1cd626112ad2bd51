// One X-SAMPA inventory serves every language, so that any voice can be asked for any phoneme.
export const LANGUAGES = ["en", "ja", "zh"] as const;
export type Language = (typeof LANGUAGES)[number];

/** These are sung by their spelling, with the sounds of English. */
export const ROMANCE_LANGUAGES = ["la", "it", "es"] as const;
export type RomanceLanguage = (typeof ROMANCE_LANGUAGES)[number];
/** A voice is recorded in one of LANGUAGES, and sings lyrics in any of these. */
export const LYRIC_LANGUAGES = [...LANGUAGES, ...ROMANCE_LANGUAGES] as const;
export type LyricLanguage = (typeof LYRIC_LANGUAGES)[number];

export const SILENCE = "sil";
/** Japanese ん, which carries a note as a vowel does. */
export const MORAIC_NASAL = "N\\";

export type Manner = "vowel" | "glide" | "liquid" | "nasal" | "tap" | "fricative" | "affricate" | "stop" | "silence";

export interface Phoneme {
  readonly manner: Manner;
  readonly voiced: boolean;
  /** From the lips, 0, to the glottis, 8. */
  readonly place: number;
  /** F1 to F3 of an adult male: a starting point for fits, and a measure of likeness. */
  readonly formantsHz: readonly number[];
  /** The vowel that a diphthong ends on. */
  readonly glidesTo?: string;
  /** The consonant that this is the palatal form of. */
  readonly palatalOf?: string;
}

function vowel(f1: number, f2: number, f3: number, glidesTo?: string): Phoneme {
  return { manner: "vowel", voiced: true, place: 5, formantsHz: [f1, f2, f3], glidesTo };
}

function voiced(manner: Manner, place: number, ...formantsHz: number[]): Phoneme {
  return { manner, voiced: true, place, formantsHz };
}

/** A voiceless consonant and its voiced partner. */
function pair(symbols: string, manner: Manner, place: number, f2: number, f3: number): Record<string, Phoneme> {
  return Object.fromEntries(
    symbols.split(" ").map((symbol, i) => [symbol, { manner, voiced: i === 1, place, formantsHz: [280, f2, f3] }]),
  );
}

/** Mandarin's stops are all voiceless, and differ in aspiration. */
function breathPair(symbols: string, ...rest: [Manner, number, number, number]): Record<string, Phoneme> {
  return Object.assign({}, ...symbols.split(" ").map((symbol) => pair(symbol, ...rest)));
}

// English formants follow Klatt 1980, and Japanese ones Mokhtari and Tanaka 2000, rounded. Mandarin's are estimates.
const PLAIN: Record<string, Phoneme> = {
  [SILENCE]: { manner: "silence", voiced: false, place: 8, formantsHz: [500, 1500, 2500] },
  i: vowel(300, 2150, 2950),
  I: vowel(400, 1850, 2570),
  E: vowel(540, 1700, 2500),
  "{": vowel(660, 1640, 2430),
  A: vowel(720, 1180, 2600),
  O: vowel(580, 950, 2570),
  U: vowel(450, 1100, 2350),
  u: vowel(330, 1150, 2200),
  V: vowel(620, 1220, 2550),
  "@": vowel(570, 1280, 2520),
  "3`": vowel(470, 1270, 1560),
  eI: vowel(480, 1780, 2520, "i"),
  oU: vowel(540, 1050, 2350, "u"),
  aI: vowel(690, 1220, 2550, "I"),
  aU: vowel(690, 1280, 2550, "U"),
  OI: vowel(530, 920, 2400, "I"),
  a: vowel(740, 1230, 2450),
  M: vowel(350, 1290, 2220),
  e: vowel(490, 1850, 2450),
  o: vowel(470, 860, 2400),
  y: vowel(290, 1950, 2350),
  "7": vowel(500, 1200, 2550),
  "i\\": vowel(370, 1350, 2700),
  "i`": vowel(400, 1650, 2250),
  [MORAIC_NASAL]: voiced("nasal", 4.5, 270, 1300, 2400),
  m: voiced("nasal", 0, 270, 1150, 2200),
  n: voiced("nasal", 3, 270, 1450, 2500),
  N: voiced("nasal", 6, 270, 1700, 2500),
  l: voiced("liquid", 3, 350, 1050, 2800),
  r: voiced("liquid", 4, 340, 1060, 1400),
  "4": voiced("tap", 3, 320, 1500, 2500),
  w: voiced("glide", 0, 300, 650, 2200),
  j: voiced("glide", 5, 270, 2100, 3000),
  H: voiced("glide", 5, 270, 1900, 2300),
  "z`": voiced("liquid", 4, 340, 1500, 1950),
  ...pair("p b", "stop", 0, 1100, 2150),
  ...pair("t d", "stop", 3, 1600, 2600),
  ...pair("k g", "stop", 6, 1800, 2500),
  ...pair("?", "stop", 8, 1500, 2500),
  ...pair("ts dz", "affricate", 3, 1500, 2600),
  ...pair("tS dZ", "affricate", 4, 1850, 2750),
  ...pair("p\\", "fricative", 0.5, 1100, 2100),
  ...pair("f v", "fricative", 1, 1100, 2100),
  ...pair("T D", "fricative", 2, 1300, 2550),
  ...pair("s z", "fricative", 3, 1400, 2550),
  ...pair("S Z", "fricative", 4, 1850, 2750),
  ...pair("s`", "fricative", 4, 1650, 2200),
  ...pair("s\\", "fricative", 4.5, 2050, 2900),
  ...pair("x", "fricative", 6.5, 1300, 2500),
  ...breathPair("p_h b_0", "stop", 0, 1100, 2150),
  ...breathPair("t_h d_0", "stop", 3, 1600, 2600),
  ...breathPair("k_h g_0", "stop", 6, 1800, 2500),
  ...breathPair("ts_h dz_0", "affricate", 3, 1500, 2600),
  ...breathPair("ts`_h dz`_0", "affricate", 4, 1650, 2200),
  ...breathPair("ts\\_h dz\\_0", "affricate", 4.5, 2050, 2900),
  ...pair("h", "fricative", 8, 1500, 2500),
};

const PALATAL_OF: Record<string, string> = {
  ...Object.fromEntries(["p", "b", "t", "d", "k", "g", "m", "4", "p\\"].map((plain) => [`${plain}'`, plain])),
  J: "n",
  C: "h",
};

/** With every field, so that all have one shape and are quick to read. */
function complete({ manner, voiced, place, formantsHz, glidesTo, palatalOf }: Phoneme): Phoneme {
  return { manner, voiced, place, formantsHz, glidesTo, palatalOf };
}

const PHONEMES = new Map<string, Phoneme>();
for (const [symbol, plain] of Object.entries(PLAIN)) PHONEMES.set(symbol, complete(plain));
for (const [symbol, palatalOf] of Object.entries(PALATAL_OF))
  PHONEMES.set(symbol, complete({ ...PLAIN[palatalOf], formantsHz: [280, 2050, 2850], palatalOf }));

export function isPhoneme(symbol: string): boolean {
  return PHONEMES.has(symbol);
}

export function phoneme(symbol: string): Phoneme {
  const found = PHONEMES.get(symbol);
  if (!found) throw new RangeError(`${symbol} is not in the phoneme inventory.`);
  return found;
}

/** Whether it is the core of a syllable. */
export function isNucleus(symbol: string): boolean {
  return symbol === MORAIC_NASAL || phoneme(symbol).manner === "vowel";
}

/** Whether it is a closure followed by a burst. */
export function isPlosive(symbol: string): boolean {
  const { manner } = phoneme(symbol);
  return manner === "stop" || manner === "affricate";
}

/** Whether it is voiced throughout, with no hiss or burst. */
export function isSonorant(symbol: string): boolean {
  const { manner } = phoneme(symbol);
  return manner === "vowel" || manner === "glide" || manner === "liquid" || manner === "nasal";
}
