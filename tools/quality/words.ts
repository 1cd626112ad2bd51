// A closed-set test: PocketSphinx picks each sung word out of six that differ in one sound. Chance is one in six.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { resample } from "../../src/audio/resample.js";
import { toSamples } from "../../src/audio/sound.js";
import { range } from "../../src/dsp/numbers.js";
import { normalRandom, seededRandom } from "../../src/dsp/random.js";
import { InputError } from "../../src/input/errors.js";
import { PACKAGES_HINT, runProgram } from "./programs.js";
import { type Figures, inARow, type Rig } from "./rig.js";

const MODEL = "/usr/share/pocketsphinx/model/en-us";
const CHOICES = 6;
const MODEL_RATE_HZ = 16000;

const ENGLISH = `
  book cook hook look shook took
  seal feel deal meal kneel wheel
  coat goat boat note vote wrote
  tie pie die guy lie thigh
  chip ship tip sip zip lip
  cap cab cat can cash calf
  seed seat seem seen cease siege
  rope robe wrote road rose roam
  wig wick wing win wish with
  light line life lice live like
  peel pill pale pal pool pile
  ten tin tan ton tune tone`;

/** The model knows only English, so each mora is given the nearest English phones. */
const JAPANESE = `
  ぱ=P+AA ば=B+AA ま=M+AA さ=S+AA ら=L+AA や=Y+AA
  て=T+EH け=K+EH ね=N+EH せ=S+EH べ=B+EH れ=L+EH
  と=T+OW ご=G+OW の=N+OW ほ=HH+OW ぞ=Z+OW ろ=L+OW
  み=M+IY ぎ=G+IY ひ=HH+IY ぴ=P+IY じ=JH+IY し=SH+IY
  ふ=F+UW ぐ=G+UW ぬ=N+UW ず=Z+UW る=L+UW ちゅ=CH+UW
  か=K+AA き=K+IY く=K+UW け=K+EH こ=K+OW きょ=K+Y+OW
  な=N+AA に=N+IY ぬ=N+UW ね=N+EH の=N+OW にゃ=N+Y+AA
  しょ=SH+OW ちょ=CH+OW じょ=JH+OW そ=S+OW よ=Y+OW みょ=M+Y+OW`;

interface Word {
  readonly lyric: string;
  readonly phones: string;
  /** Its name in the recogniser's dictionary. */
  readonly id: string;
}

function wordSets(text: string): Word[][] {
  if (!existsSync(MODEL)) throw new InputError(`${MODEL} was not found. ${PACKAGES_HINT}`);
  const dictionary = readFileSync(join(MODEL, "cmudict-en-us.dict"), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line, set) =>
      line
        .trim()
        .split(" ")
        .map((entry, i) => {
          const [lyric, phones] = entry.split("=");
          const english = new RegExp(`^${lyric} (.*)`, "m").exec(dictionary)?.[1] ?? "";
          return { lyric, phones: phones?.replaceAll("+", " ") ?? english, id: `s${set}w${i}` };
        }),
    );
}

/** The model was never trained on digital silence, so a faint noise goes under the song. */
function recogniserInput(samples: Float32Array, rateHz: number): Uint8Array {
  const random = seededRandom(0);
  const padded = new Float32Array(samples.length + rateHz / 2);
  padded.set(samples);
  const low = resample({ samples: padded, rateHz }, MODEL_RATE_HZ);
  return new Uint8Array(Int16Array.from(low, (sample) => 32000 * sample + 10 * normalRandom(random)).buffer);
}

function recognise(folder: string, sets: readonly Word[][], utterances: number): string[][] {
  const slots = sets.map((words) => `(${words.map(({ id }) => id).join(" | ")})`);
  const files = {
    dict: sets
      .flat()
      .map(({ id, phones }) => `${id} ${phones}\n`)
      .join(""),
    jsgf: `#JSGF V1.0;\ngrammar words;\npublic <line> = ${slots.join(" ")};\n`,
    ctl: `${range(0, utterances).join("\n")}\n`,
    hyp: "",
  };
  const fileFlags = Object.entries(files).flatMap(([kind, content]) => {
    writeFileSync(join(folder, kind), content);
    return [`-${kind}`, join(folder, kind)];
  });
  // Nothing is pruned or dropped, and pauses between the words are free.
  const search =
    "-beam 1e-100 -wbeam 1e-100 -pbeam 1e-100 -silprob 1 -fillprob 1e-50 -bestpath no -remove_silence no -remove_noise no";
  runProgram("pocketsphinx_batch", [
    "-hmm",
    join(MODEL, "en-us"),
    "-adcin",
    "yes",
    "-cepdir",
    folder,
    "-cepext",
    ".raw",
    ...fileFlags,
    ...search.split(" "),
  ]);
  return readFileSync(join(folder, "hyp"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
}

/** Every word at three pitches. A line takes one word from each set, so that no two neighbours rhyme. */
export async function measureWords({ voice, folder, homePitch, sing }: Rig): Promise<Figures> {
  const sets = wordSets(voice.languages[0] === "ja" ? JAPANESE : ENGLISH);
  const lines = [0, 3, 7].flatMap((step) =>
    range(0, CHOICES).map((turn) => ({
      pitch: homePitch + step,
      words: sets.map((words, set) => words[(turn + set) % CHOICES]),
    })),
  );
  for (const [i, { pitch, words }] of lines.entries()) {
    const sound = await sing(
      inARow(
        words.map(({ lyric }) => [lyric, pitch]),
        0.4,
        0.6,
      ),
    );
    writeFileSync(join(folder, `${i}.raw`), recogniserInput(toSamples(sound), sound.rateHz));
  }
  const heard = recognise(folder, sets, lines.length);
  const missed = lines.flatMap(({ words }, i) => words.filter(({ id }) => !heard[i]?.includes(id)));
  return {
    "words recognised, %": 100 * (1 - missed.length / (lines.length * sets.length)),
    "missed at every pitch": sets
      .flat()
      .filter((word) => missed.filter((one) => one === word).length === 3)
      .map(({ lyric }) => lyric)
      .join(" "),
  };
}
