import { clamp } from "../dsp/numbers.js";
import { checkChoice, someOf, type Warn } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { checkTrack } from "./check.js";
import type { Score } from "./score.js";
import { TEMPO_RANGE_BPM } from "./tempo-map.js";

const SCORE_FORMATS = ["yaml", "midi", "ustx"] as const;
export type ScoreFormat = (typeof SCORE_FORMATS)[number];

/** No note can lie beyond it. */
const LAST_BEAT = (TEMPO_RANGE_BPM[1] * LIMITS.scoreSec) / 60;
const ALWAYS_KEPT = ["pitch", "startSec", "endSec", "lyric", "where", "name", "notes", "transpose", "pan"];
const LEVEL_AND_BEND = ["loudness", "dynamics", "bend"];
const KEPT: Readonly<Partial<Record<ScoreFormat, readonly string[]>>> = {
  midi: [...LEVEL_AND_BEND, "lang"],
  ustx: [
    ...LEVEL_AND_BEND,
    "lang",
    "bendMode",
    "bendSpans",
    "phonemes",
    "gender",
    "breathiness",
    "brightness",
    "levelDb",
    "mute",
  ],
};

function lostIn(format: ScoreFormat, { tracks, rules, style, backing, engine, dictionary }: Score): string[] {
  const kept = KEPT[format];
  const used = new Set<string>();
  for (const holder of [
    { rules, style, backing, engine, dictionary },
    ...tracks,
    ...tracks.flatMap(({ notes }) => notes),
  ])
    for (const [key, value] of Object.entries(holder)) if (value !== undefined) used.add(key);
  return kept ? [...used].filter((key) => !kept.includes(key) && !ALWAYS_KEPT.includes(key)) : [];
}

/** The bytes of a score file. YAML keeps everything; a warning names what another format has no place for. */
export async function writeScore(
  given: Score,
  format: ScoreFormat,
  { onWarning }: { readonly onWarning?: Warn } = {},
): Promise<Uint8Array> {
  checkChoice("the format", format, SCORE_FORMATS);
  given.tracks.forEach(checkTrack);
  // The notes are timed in seconds, so a tempo that no format can hold changes only their beats.
  const tempos = given.tempos
    ?.filter(({ beat }) => beat <= LAST_BEAT)
    .map(({ beat, bpm }) => ({ beat, bpm: clamp(bpm, ...TEMPO_RANGE_BPM) }));
  const score = { ...given, tempos };
  const lost = lostIn(format, score);
  if (lost.length > 0) onWarning?.(`${format.toUpperCase()} is written without ${someOf(lost, 20)}. YAML keeps them.`);
  if (format === "midi") return (await import("./formats/midi/write.js")).writeMidiScore(score);
  const text =
    format === "ustx"
      ? await (await import("./formats/utau/write-ustx.js")).writeUstx(score)
      : (await import("./formats/yaml/write.js")).writeYamlScore(score);
  return new TextEncoder().encode(text);
}
