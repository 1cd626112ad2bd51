// The shape of the YAML score. docs/score.schema.json is written from it by `npm run docs`.

import * as z from "zod";
import { LIMITS } from "../../../input/limits.js";
import { LYRIC_LANGUAGES } from "../../../phonetics/inventory.js";
import { BEND_MODES, CONTROL_RANGES, GESTURE_TYPES, PART_RANGES, PHONEME_RANGES, STYLE_NAMES } from "../../controls.js";
import { MAX_RULE_AMOUNT, RULE_NAMES } from "../../rule-amounts.js";
import { TEMPO_RANGE_BPM } from "../../tempo-map.js";

export const SCORE_FORMAT_VERSION = 2;

/** `1.5`, `1,5` or `3/2`; NaN for anything else. */
export function toNumber(text: string): number {
  const [top, bottom = "1", ...rest] = text.normalize("NFKC").replace("−", "-").replace(",", ".").split(/[/⁄]/);
  return rest.length > 0 || !/\d/.test(top) ? Number.NaN : Number(top) / Number(bottom);
}

/** Every value arrives as text, so that the lyrics `no` and `1` stay what they are. */
function number([lowest, highest]: readonly [number, number]): z.ZodType<number> {
  const error = `a number from ${lowest} to ${highest}`;
  return z.preprocess(
    (value) => (typeof value === "string" ? toNumber(value) : value),
    z.number({ error }).min(lowest, { error }).max(highest, { error }),
  );
}

function envelope(range: readonly [number, number]): z.ZodType<number | [number, number][]> {
  const error = `a number from ${range[0]} to ${range[1]}, or points such as [[0, ${range[0]}], [1, ${range[1]}]]`;
  return z.union([number(range), z.array(z.tuple([number([0, 1]), number(range)])).min(1)], { error });
}

const text = z.string({ error: "text" });
const flag = (): z.ZodType<boolean> =>
  z.preprocess(
    (value) => (/^(true|yes)$/i.test(String(value)) ? true : /^(false|no)$/i.test(String(value)) ? false : value),
    z.boolean({ error: "true or false" }),
  );
const nameOrNumber = z.union([text, z.number()], { error: "a name or a number" });
const tempo = (): z.ZodType<number> => number(TEMPO_RANGE_BPM).describe("Beats per minute, from here on.");

const meter = (): z.ZodString => text.regex(/^[1-9]\d?\/(1|2|4|8|16|32)$/, { error: "a meter such as 3/4" });
const duration = (): z.ZodOptional<z.ZodType<number>> => number([0, 1]).describe("0.5 is the usual length.").optional();

/** A type alone, as in `attack: soft`, or with more, as in `attack: { type: soft, duration: 0.8 }`. */
function gesture<const Type extends string, Fields extends z.ZodRawShape>(
  types: readonly Type[],
  fields: Fields,
): z.ZodType<Type | (z.infer<z.ZodObject<Fields>> & { type?: Type })> {
  const type = z.enum(types, { error: `one of ${types.join(", ")}` });
  const error = `one of ${types.join(", ")}, or { type, ${Object.keys(fields).join(", ")} }`;
  return z.union([type, z.strictObject({ type: type.optional(), ...fields })], { error }) as never;
}

// Building the whole schema would take longer than singing a few notes, so each field is made only when it is needed.
const CONTROLS = {
  loudness: () => number(CONTROL_RANGES.loudness).describe("0.7 is normal."),
  dynamics: () => envelope(CONTROL_RANGES.dynamics).describe("A factor on the loudness over the note."),
  bend: () => envelope(CONTROL_RANGES.bend).describe("Cents added to the pitch over the note."),
  gender: () => envelope(CONTROL_RANGES.gender).describe("-1 a larger singer, 1 a smaller one."),
  opening: () => envelope(CONTROL_RANGES.opening).describe("-1 closes the vowels, 1 opens them."),
  brightness: () => envelope(CONTROL_RANGES.brightness).describe("-1 dark, 1 bright."),
  breathiness: () => envelope(CONTROL_RANGES.breathiness).describe("-1 less breath noise, 1 more."),
  hoarseness: () => envelope(CONTROL_RANGES.hoarseness).describe("0 clean, 1 rough."),
  whisper: () => envelope(CONTROL_RANGES.whisper).describe("0 sung, 1 whispered."),
  colour: () => text.describe("One of the voice's special sets of recordings, or normal."),
  bendMode: () =>
    z
      .enum(BEND_MODES, { error: BEND_MODES.join(" or ") })
      .describe("Whether the bend adds to the pitch model or replaces it."),
  attack: () => gesture(GESTURE_TYPES.attack, { duration: duration() }),
  release: () => gesture(GESTURE_TYPES.release, { duration: duration() }),
  transition: () =>
    gesture(GESTURE_TYPES.transition, { duration: duration() }).describe("How the note passes to the next."),
  vibrato: () =>
    gesture(GESTURE_TYPES.vibrato, {
      depth: envelope(CONTROL_RANGES.vibratoDepth).describe("Peak deviation in cents.").optional(),
      rate: envelope(CONTROL_RANGES.vibratoRate).describe("Hz.").optional(),
    }),
  transpose: () => number(CONTROL_RANGES.transpose).describe("Semitones."),
  voice: () => text.describe("The singer: an installed voice's name, or a .voice file."),
};

export const CONTROL_NAMES = Object.keys(CONTROLS) as (keyof typeof CONTROLS)[];

/** What only a note can have, besides its pitch, length and lyric. */
export const MARK_NAMES = [
  "bendSpans",
  "phonemes",
  "phonemeShiftsSec",
  "phonemeLevelsDb",
  "fermata",
  "breath",
] as const;

const NOTE_FIELDS = {
  beats: () => nameOrNumber.describe("The length, such as 1.5 or 1/3."),
  lyric: () => text,
  phonemes: () => text.describe("SAMPA to sing in place of the lyric's own pronunciation."),
  bendSpans: () =>
    z
      .array(z.tuple([number([0, 1]), number([0, 1])]), { error: "pairs of positions, as in [[0, 0.5]]" })
      .describe("Where in the note bendMode: replace holds."),
  phonemeShiftsSec: () =>
    z
      .array(number(PHONEME_RANGES.phonemeShiftsSec), { error: "a list of seconds" })
      .describe("How far the start of each phoneme is moved."),
  phonemeLevelsDb: () =>
    z.array(number(PHONEME_RANGES.phonemeLevelsDb), { error: "a list of gains" }).describe("A gain for each phoneme."),
  fermata: () => flag().describe("Held longer where the timing rules are on."),
  breath: () => flag().describe("The note ends early, for a breath."),
};

const PART_FIELDS = {
  lang: () => z.enum(LYRIC_LANGUAGES, { error: `one of ${LYRIC_LANGUAGES.join(", ")}` }),
  levelDb: () => number(PART_RANGES.levelDb).describe("The part's level in the mix."),
  pan: () => number(PART_RANGES.pan).describe("-1 left, 1 right."),
  mute: () => flag().describe("Sung only when asked for by number."),
};

const SONG_FIELDS = {
  version: () => number([1, SCORE_FORMAT_VERSION]).describe("The version of the format."),
  title: () => text,
  meter: () => meter().describe("For bar lines."),
  meters: () =>
    z
      .array(z.tuple([number([0, 1e6]), meter()]), { error: "pairs of a beat and a meter" })
      .describe("Changes of meter, as [beat, meter]."),
  pickup: () => number([0, 400]).describe("Beats before the first whole bar."),
  backing: () =>
    z
      .strictObject(
        {
          file: text,
          offsetSec: number([-LIMITS.recordingSec, LIMITS.scoreSec]).optional(),
          levelDb: number(PART_RANGES.levelDb).optional(),
        },
        { error: "a file, as in { file: band.wav }" },
      )
      .describe("An accompaniment, from the score's folder."),
  tempos: () =>
    z
      .array(z.tuple([number([0, 1e6]), tempo()]), { error: "pairs of a beat and a tempo" })
      .describe("Changes of tempo, as [beat, tempo]."),
  engine: () => z.enum(["epr", "formant"], { error: "epr or formant" }),
  dictionary: () =>
    z
      .record(text, text, { error: "words with their pronunciations" })
      .describe("Words, each with SAMPA, ARPAbet, kana or pinyin."),
  style: () => z.enum(STYLE_NAMES, { error: `one of ${STYLE_NAMES.join(", ")}` }),
  rules: () =>
    z.strictObject(Object.fromEntries(RULE_NAMES.map((name) => [name, number([0, MAX_RULE_AMOUNT]).optional()])), {
      error: "rules with their amounts",
    }),
};

/** The schema for a score in which no other keys occur than those that `isUsed`. */
export function scoreSchema(isUsed: (key: string) => boolean) {
  const used = <Makers extends Record<string, () => z.ZodType>>(
    makers: Makers,
  ): { [Key in keyof Makers]: ReturnType<Makers[Key]> } =>
    Object.fromEntries(Object.entries(makers).flatMap(([key, make]) => (isUsed(key) ? [[key, make()]] : []))) as never;
  // An id makes the JSON Schema define each control once, and refer to it at every level.
  const described = used(CONTROLS);
  const controls = Object.fromEntries(
    Object.entries(described).map(([id, schema]) => [id, schema.meta({ id, description: schema.description })]),
  ) as typeof described;
  const note = z
    .strictObject({ ...used(NOTE_FIELDS), ...controls })
    .partial()
    .extend({ pitch: nameOrNumber.describe("A name such as F#4, a MIDI number, or r for a rest.") })
    .meta({ id: "note" });
  const notes = z
    .union([nameOrNumber, z.array(z.union([nameOrNumber, note], { error: "a note" }))], {
      error: "notes, as in C4 D4 E4:2",
    })
    .describe("Notes such as C4 D4:0.5 r:2, as one text or a list. A list may hold notes in the long form.");
  const lineFields = { notes, lyrics: text.describe("One syllable for each note."), ...used({ tempo }), ...controls };
  const lines = () => {
    const line = z.strictObject(lineFields, { error: "notes and lyrics" }).partial().required({ notes: true });
    return z.array(line.meta({ id: "line" }), { error: "a list of lines" });
  };
  const trackFields = { ...used(PART_FIELDS), ...lineFields, ...used({ lines }) };
  const tracks = () =>
    z.array(z.strictObject({ name: text, ...trackFields }, { error: "a name and lines" }).partial(), {
      error: "a list of tracks",
    });
  return z
    .strictObject({ ...used(SONG_FIELDS), ...trackFields, ...used({ tracks }) })
    .partial()
    .meta({ title: "Cantilena score" });
}

export type WrittenScore = z.infer<ReturnType<typeof scoreSchema>>;
export type WrittenTrack = NonNullable<WrittenScore["tracks"]>[number];
export type WrittenNote = Extract<Extract<WrittenScore["notes"], unknown[]>[number], object>;

export function scoreJsonSchema(): string {
  return `${JSON.stringify(z.toJSONSchema(scoreSchema(() => true)), undefined, 2)}\n`;
}
