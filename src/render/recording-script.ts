// A recording script is a score with one track for each line, whose name is the instruction to the singer.
import { type Sound, soundOf } from "../audio/sound.js";
import type { ScriptLine } from "../builder/unlabelled/script-file.js";
import { asRecorded } from "../builder/unlabelled/texts.js";
import { range, valueAt } from "../dsp/numbers.js";
import { dbToAmplitude, pitchToHz } from "../dsp/scales.js";
import { CURVE_STEP_SEC } from "../expression/micro-score.js";
import { perform } from "../expression/perform.js";
import { type Language, SILENCE } from "../phonetics/inventory.js";
import { isMelisma } from "../phonetics/lyric-text.js";
import { phonemesOf } from "../phonetics/syllable.js";
import type { Track } from "../score/score.js";
import type { SungNote } from "../score/sung-notes.js";

/** The scripts are written around this note, at this tempo. */
export const SCRIPT_PITCH = 57;
export const SCRIPT_BEAT_SEC = 0.6;
/** The notes that a script can be moved to: E2 to E5. */
export const SCRIPT_PITCHES = [40, 76] as const;
const GUIDE_RATE_HZ = 11025;
const NOTE_EDGE_SEC = 0.02;

export function lineLengthSec({ notes }: Pick<Track, "notes">): number {
  return notes[notes.length - 1].endSec + SCRIPT_BEAT_SEC;
}

export function toScriptLine(
  name: string,
  instruction: string,
  notes: readonly SungNote[],
  language: Language,
): ScriptLine {
  const words: ScriptLine["words"] = [];
  for (const { lyric, syllables, startSec, endSec } of notes) {
    if (lyric !== "+" && !isMelisma(lyric)) words.push({ text: lyric, syllables: [] });
    const sec = Number((endSec - startSec).toFixed(3));
    const timed = syllables.map((syllable) => {
      const { onset, nucleus, coda } = asRecorded(syllable, language);
      return { onset: [...onset], nucleus, coda: [...coda], sec };
    });
    words[words.length - 1].syllables.push(...timed);
  }
  const [{ pitch, colour = "", loudness }] = notes;
  return {
    name,
    instruction,
    text: words.map(({ text }) => text).join(" "),
    colour,
    loud: loudness === 1,
    pitch: notes.every((note) => note.pitch === pitch) ? pitch : undefined,
    lengthSec: Number(lineLengthSec({ notes }).toFixed(3)),
    words,
  };
}

/** The transitions in a line, as in `sil h` and `h E`. */
export function pairsIn({ words }: ScriptLine): string[] {
  const phonemes = [SILENCE, ...phonemesOf(words.flatMap(({ syllables }) => syllables)), SILENCE];
  return phonemes.slice(1).map((to, i) => `${phonemes[i]} ${to}`);
}

/** Clicks to count in, then a tone that follows the line's pitch and level, and starts anew on each note. */
export function guideFor(notes: readonly SungNote[]): Sound {
  const { pitch, levelDb } = perform(notes, {
    pitchModel: "spline",
    fluctuations: ["portamento", "vibrato"],
    rules: { clynes: 0 },
  }).micro;
  const samples = new Float32Array(Math.round(lineLengthSec({ notes }) * GUIDE_RATE_HZ));
  for (const beat of range(0, Math.round(notes[0].startSec / SCRIPT_BEAT_SEC))) {
    const start = Math.round(beat * SCRIPT_BEAT_SEC * GUIDE_RATE_HZ);
    for (let i = 0; i < 400; i++)
      samples[start + i] = 0.4 * Math.exp(-i / 60) * Math.sin((2 * Math.PI * 1500 * i) / GUIDE_RATE_HZ);
  }
  let angle = 0;
  for (const { startSec, endSec } of notes) {
    for (let i = Math.round(startSec * GUIDE_RATE_HZ); i < endSec * GUIDE_RATE_HZ; i++) {
      const sec = i / GUIDE_RATE_HZ;
      angle += (2 * Math.PI * pitchToHz(valueAt(pitch, sec / CURVE_STEP_SEC))) / GUIDE_RATE_HZ;
      const edge = Math.min(1, (sec - startSec) / NOTE_EDGE_SEC, (endSec - sec) / NOTE_EDGE_SEC);
      const tone = Math.sin(angle) + Math.sin(2 * angle) / 3 + Math.sin(3 * angle) / 6;
      samples[i] += 0.15 * edge * dbToAmplitude(valueAt(levelDb, sec / CURVE_STEP_SEC)) * tone;
    }
  }
  return soundOf(samples, GUIDE_RATE_HZ);
}
