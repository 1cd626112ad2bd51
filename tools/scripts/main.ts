// Writes the recording scripts in voicedb/, and the shares of the transitions that they are ordered by.
import { writeFileSync } from "node:fs";
import { nameOfPitch } from "../../src/dsp/note-names.js";
import { argmax, sum } from "../../src/dsp/numbers.js";
import { LANGUAGES, type Language, MORAIC_NASAL, SILENCE } from "../../src/phonetics/inventory.js";
import { SCRIPT_BEAT_SEC, SCRIPT_PITCH } from "../../src/render/recording-script.js";
import { pairShares, type Token, tokensOf } from "./counts.js";

interface Line {
  readonly name: string;
  readonly notes: string;
  readonly lyrics: string;
  readonly controls?: string;
}

const TOTAL_SEC = 40 * 60;
const LINE_SYLLABLES = 7;
const COUNT_IN_BEATS = 3;
/** Once ten lines on one note have added less than this share, the next ones start again on another. */
const MIN_GAIN = 0.0005;
const LAYER_SEMITONES = [0, 5, -4, 9, 2];
/** A transition that has been sung is worth this much of what it was. */
const REPEAT_WORTH = 0.01;
/** One that has not been sung on any note is worth this much more. */
const UNSUNG_WORTH = 10;
const MIN_WORTH = 2e-6;
const LINES_PER_EXERCISE = 3;

/** Open syllables for the steady vowels, a line's worth at a time. */
const VOWELS: Readonly<Record<Language, readonly string[]>> = {
  en: ["ah he who", "oh hey her", "high saw head", "hid had hut", "hood how boy"],
  ja: ["あ い う", "え お ん"],
  zh: ["a yi wu", "e yu wo", "si shi ye"],
};
const LA: Readonly<Record<Language, string>> = { en: "la", ja: "ら", zh: "la" };

const noteAt = (semitones: number, beats = 1): string =>
  nameOfPitch(SCRIPT_PITCH + semitones) + (beats === 1 ? "" : `:${beats}`);

/** In order of use. A type of gesture needs three examples to become the voice's template. */
function exercises(language: Language): Line[] {
  const [vowels, la] = [VOWELS[language], LA[language]];
  const open = vowels[0].split(" ")[0];
  const held = (semitones: number, name = "Hold each vowel steady", controls = ""): Line[] =>
    vowels.map((lyrics) => ({
      name,
      lyrics,
      notes: [2, 2, 3].map((beats) => noteAt(semitones, beats)).join(" "),
      controls: `vibrato: none${controls}`,
    }));
  const thrice = (name: string, controls: string, beats = 2): Line => ({
    name,
    controls,
    lyrics: `${open} ${open} ${open}`,
    notes: [0, 0, 0].map((semitones) => noteAt(semitones, beats)).join(" r "),
  });
  const tune = (name: string, steps: readonly number[], controls = "vibrato: none"): Line => ({
    name,
    controls,
    lyrics: steps.map(() => la).join(" "),
    notes: steps.map((step, i) => noteAt(step, i === steps.length - 1 ? 2 : 1)).join(" "),
  });
  const [first, ...others] = held(7);
  return [
    ...held(0),
    first,
    held(0, "Loudly, and steady", ", loudness: 1")[0],
    tune("Follow the tune, smoothly", [0, 4, 2, 7, 4, 0]),
    thrice("With your own vibrato, and a rest after each note", "vibrato: normal", 3),
    thrice("Slide into each note from below, and let it sink away", "attack: soft, release: soft, vibrato: none"),
    ...others,
    held(-5)[0],
    thrice("Start each note sharply, on pitch", "attack: sharp, vibrato: none"),
    tune("Slide slowly from note to note", [0, 5, 0, 7, 0], "transition: portamento, vibrato: none"),
    thrice("Start each note from above, and end it with a flick upwards", "attack: high, release: high, vibrato: none"),
    ...held(0, "Loudly, and steady", ", loudness: 1").slice(1),
    ...held(0, "Softly, and steady", ", loudness: 0.4, colour: soft"),
    ...held(-5).slice(1),
    thrice("With a wide vibrato", "vibrato: wide", 3),
    thrice("With a narrow vibrato", "vibrato: narrow", 3),
    tune("Follow the tune, smoothly", [7, 0, 5, -2, 3, 0]),
    ...held(12),
    ...held(7, "Loudly, and steady", ", loudness: 1"),
    ...held(7, "Softly, and steady", ", loudness: 0.4, colour: soft"),
  ];
}

function pairsOf(before: string, { phonemes }: Token, last: boolean): string[] {
  const chain = [before, ...phonemes, ...(last ? [SILENCE] : [])];
  return chain.slice(1).map((to, i) => `${chain[i]} ${to}`);
}

/** Each token is the one that adds the most for its length. */
function* wordLines(tokens: readonly Token[], shares: ReadonlyMap<string, number>): Generator<Line> {
  const [starts, endings] = [0, -1].map((at) => [...new Set(tokens.map(({ phonemes }) => phonemes.at(at) ?? SILENCE))]);
  const sung = new Set<string>();
  for (let layer = 0; ; layer++) {
    const times = new Map<string, number>();
    const worth = (pair: string): number =>
      ((shares.get(pair) ?? 0) + MIN_WORTH) *
      (sung.has(pair) ? 1 : UNSUNG_WORTH) *
      REPEAT_WORTH ** (times.get(pair) ?? 0);
    const covered: number[] = [];
    while (covered.length < 10 || covered[covered.length - 1] - covered[covered.length - 10] > MIN_GAIN) {
      const chosen: Token[] = [];
      for (let left = LINE_SYLLABLES; left > 0; ) {
        const before = chosen.at(-1)?.phonemes.at(-1) ?? SILENCE;
        const added = (token: Token): string[] => pairsOf(before, token, token.syllables === left);
        const fitting = tokens.filter(
          (token) =>
            token.syllables <= left &&
            token !== chosen.at(-1) &&
            !(token.phonemes[0] === MORAIC_NASAL && before === SILENCE && times.size < 200),
        );
        // A token is also worth some of the best transition that it opens the way to.
        const opening = new Map(
          endings.map((from) => [from, Math.max(...starts.map((to) => worth(`${from} ${to}`))) / 2]),
        );
        const ahead = ({ phonemes, syllables }: Token): number =>
          (syllables < left && opening.get(phonemes[phonemes.length - 1])) || 0;
        const best = argmax(
          fitting,
          (token) => (sum([...new Set(added(token))].map(worth)) + ahead(token)) / token.syllables,
        );
        for (const pair of added(best)) sung.add(pair);
        for (const pair of added(best)) times.set(pair, (times.get(pair) ?? 0) + 1);
        chosen.push(best);
        left -= best.syllables;
      }
      covered.push(sum([...times.keys()].map((pair) => shares.get(pair) ?? 0)));
      const semitones = LAYER_SEMITONES[layer % LAYER_SEMITONES.length];
      yield {
        name: "Evenly, on one note",
        lyrics: chosen.map(({ text, syllables }) => text + " +".repeat(syllables - 1)).join(" "),
        notes: `${`${noteAt(semitones)} `.repeat(LINE_SYLLABLES - 1)}${noteAt(semitones, 2)}`,
        controls: "vibrato: none",
      };
    }
  }
}

for (const language of LANGUAGES) {
  const shares = await pairShares(language);
  const [words, waiting] = [wordLines(await tokensOf(language), shares), exercises(language)];
  const rows: string[] = [];
  for (let sec = 0; sec < TOTAL_SEC; ) {
    const isExercise = rows.length % (LINES_PER_EXERCISE + 1) === LINES_PER_EXERCISE;
    const { name, notes, lyrics, controls }: Line = (isExercise && waiting.shift()) || words.next().value;
    rows.push(`  - { name: "${name}", notes: "r:${COUNT_IN_BEATS} ${notes}", lyrics: "${lyrics}", ${controls} }\n`);
    sec +=
      SCRIPT_BEAT_SEC * (COUNT_IN_BEATS + 1 + sum(notes.split(" ").map((note) => Number(note.split(":")[1] ?? 1))));
  }
  const head = `# Written by \`npm run scripts\`. Each track is one line to record, and its name is the instruction.\nversion: 1\nlang: ${language}\ntempo: ${60 / SCRIPT_BEAT_SEC}\ntracks:\n`;
  writeFileSync(`voicedb/script-${language}.yaml`, head + rows.join(""));
  const listed = [...shares]
    .filter(([, share]) => share >= 1e-6)
    .map(([pair, share]) => `${pair} ${Math.round(1e6 * share)}\n`);
  writeFileSync(
    `voicedb/pairs-${language}.txt`,
    `# Written by \`npm run scripts\`. Transitions, and how often they occur in a million.\n${listed.join("")}`,
  );
}
