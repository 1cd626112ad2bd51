import { type Command, InvalidArgumentError, Option } from "commander";
import { PITCH_MODELS } from "../expression/pitch/fluctuations.js";
import { ENGINES, FORMANT_VOICES } from "../formant/names.js";
import type { CompareFlags, Condition, ResultsFlags, ServeFlags } from "./compare-job.js";
import {
  engineOptions,
  examples,
  lyricLangOption,
  numberFrom,
  parseFluctuations,
  portOption,
  seedOption,
  settingsIn,
  strictOption,
} from "./options.js";

const job = (): Promise<typeof import("./compare-job.js")> => import("./compare-job.js");

function oneOf(choices: readonly string[]): (text: string) => string {
  return (text) => {
    if (choices.includes(text)) return text;
    throw new InvalidArgumentError(`Give one of ${choices.join(", ")}.`);
  };
}

const SETTINGS = {
  voice: String,
  engine: oneOf(ENGINES),
  "formant-voice": oneOf(FORMANT_VOICES),
  "pitch-model": oneOf(PITCH_MODELS),
  style: String,
  fluctuations: parseFluctuations,
  wav: String,
};

function addCondition(text: string, before: readonly Condition[] = []): Condition[] {
  const [, name = text, list = text] = /^([^:=]+):(.*)$/s.exec(text) ?? [];
  return [...before, { name, ...settingsIn(list, SETTINGS) }];
}

function addMake(compare: Command): Command {
  const make = compare
    .command("make", { isDefault: true })
    .description("render the stimuli and a report (the default)")
    .argument("[score]", "the score to sing")
    .requiredOption("-o, --output <folder>", "where to write them")
    .option(
      "-c, --condition <settings>",
      `NAME: and some of ${Object.keys(SETTINGS).join(", ")}, as in pop:style=pop; repeat it (default: epr and formant)`,
      addCondition,
    )
    .addOption(
      new Option("--preset <name>", "an experiment of Saitou's")
        .choices(["syn", "portamento", "removal"])
        .conflicts("condition"),
    )
    .addOption(
      new Option("--recording <audio>", "a real performance of the score, whose spectrum the preset keeps").conflicts(
        "condition",
      ),
    )
    .option("-v, --voice <voice>", "the voice of conditions that name none")
    .addOption(lyricLangOption())
    .option("--track <number>", "the track to sing, from 1", numberFrom(1, 65535, "whole number"))
    .option("--transpose <semitones>", "sing higher or lower", numberFrom(-48, 48))
    .addOption(seedOption())
    .addOption(strictOption())
    .addHelpText(
      "after",
      examples(
        "compare song.yaml -o test -c a:voice=milk-en -c b:wav=other.wav",
        "compare notes.mid -o test --preset removal --recording sung.wav",
      ),
    )
    .action(async (score: string | undefined, flags: CompareFlags) => (await job()).makeStimuli(score, flags));
  for (const option of engineOptions()) make.addOption(option);
  return make;
}

export function addCompare(program: Command): void {
  const compare = program
    .command("compare")
    .description("make stimuli, run blind listening tests, and work out their results")
    .addHelpText(
      "after",
      examples("compare song.yaml -o test", "compare serve test --test abx", "compare results test --csv answers.csv"),
    );
  const test = (description: string): Option =>
    new Option("--test <kind>", description).choices(["scheffe", "abx", "cmos"]);
  // Making stimuli needs no word of its own, so its flags belong in this help.
  const make = addMake(compare);
  compare.addHelpText("before", () => make.helpInformation().replace("compare make", "compare"));
  compare
    .command("serve")
    .description("serve a blind test of a folder's stimuli")
    .argument("<folder>", "what compare wrote")
    .addOption(test("the kind of test").default("scheffe"))
    .option(
      "--repeats <number>",
      "how often each arrangement of a pair is heard (default: 1, 4 for abx, 2 for cmos)",
      numberFrom(1, 100, "whole number"),
    )
    .option("--question <text>", "what to ask (default: which sounds more natural)")
    .addOption(seedOption())
    .addOption(portOption())
    .addHelpText("after", examples("compare serve test --test cmos"))
    .action(async (folder: string, flags: ServeFlags) => (await job()).serveTest(folder, flags));
  compare
    .command("results")
    .description("work out the statistics")
    .argument("<source>", "a folder with answers, or a CSV file")
    .addOption(test("the test of a CSV file that does not say"))
    .addOption(
      new Option("--variation <name>", "of Scheffé's method (default: what the answers allow)").choices([
        "ura",
        "haga",
        "nakaya",
      ]),
    )
    .option("--csv <file>", "also write the answers")
    .option("-o, --output <html>", "also write a page, with the scale values on a line")
    .option("--json", "print JSON")
    .addHelpText("after", examples("compare results answers.csv --variation haga"))
    .action(async (source: string, flags: ResultsFlags) => (await job()).showResults(source, flags));
}
