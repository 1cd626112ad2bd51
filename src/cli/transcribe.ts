import { existsSync } from "node:fs";
import type { Command } from "commander";
import type { GuideOptions } from "../learning/guide/transcribe-guide.js";
import { printable, warner } from "./messages.js";
import { dictionaryOption, examples, lyricLangOption, numberFrom, strictOption, tempoOption } from "./options.js";

interface TranscribeFlags extends Omit<GuideOptions, "dictionary"> {
  readonly output: string;
  readonly dictionary?: string;
  readonly tempo?: number;
  readonly strict?: boolean;
}

async function run(path: string, flags: TranscribeFlags): Promise<void> {
  const [{ transcribe }, { loadDictionary, saveScore }, { checkOutput }, { readInput }, { decodeText }] =
    await Promise.all([
      import("../node/files/labelled-sound.js"),
      import("../node/files/load-save.js"),
      import("../node/files/output.js"),
      import("../node/files/input.js"),
      import("../input/text.js"),
    ]);
  // A mistyped file's name must not be sung as words.
  const file = flags.lyrics && (existsSync(flags.lyrics) || /\.txt$/i.test(flags.lyrics)) ? flags.lyrics : undefined;
  checkOutput(flags.output, [path, file ?? [], flags.dictionary ?? []].flat());
  const options = {
    ...flags,
    tempoBpm: flags.tempo,
    lyrics: file ? decodeText(await readInput(file)) : flags.lyrics,
    dictionary: flags.dictionary === undefined ? undefined : await loadDictionary(flags.dictionary),
    onWarning: warner(flags),
  };
  const score = await transcribe(path, options);
  await saveScore(flags.output, score, options);
  console.log(printable(`${flags.output}: ${score.tracks[0].notes.length} notes.`));
}

export function addTranscribe(program: Command): void {
  program
    .command("transcribe")
    .description("turn a solo vocal into a score that sings the same performance")
    .argument("<take>", "a recording of one voice, which you have the right to use")
    .requiredOption("-o, --output <file>", "the score to write: .yaml, or with less detail .mid or .ustx")
    .option("--lyrics <text>", 'the words as sung, or a text file of them (default: "la" on each note)')
    .addOption(lyricLangOption())
    .addOption(tempoOption("put the notes on the sixteenths of this tempo, and keep the performance"))
    .option("--tune <amount>", "from 0 to 1: pull the pitch towards the notes, and keep the vibrato", numberFrom(0, 1))
    .addOption(dictionaryOption())
    .addOption(strictOption())
    .addHelpText("after", examples("transcribe take.wav --lyrics words.txt -o song.yaml --tune 0.7"))
    .action(run);
}
