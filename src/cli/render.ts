import { type Command, InvalidArgumentError, Option } from "commander";
import { FLUCTUATIONS, PITCH_MODELS } from "../expression/pitch/fluctuations.js";
import { MAX_TONE_RATE } from "../expression/pitch/tones.js";
import { MAX_UNISON } from "../expression/section.js";
import { STYLE_MODES } from "../expression/style/style.js";
import { CONTROL_RANGES, PART_RANGES } from "../score/controls.js";
import { MAX_RULE_AMOUNT, RULE_NAMES, type RuleAmounts, type RuleName } from "../score/rule-amounts.js";
import { OUTPUT_RATES_HZ } from "../synthesis/engine/sound-options.js";
import type { PartFlag } from "./casting.js";
import {
  addSoundOptions,
  dictionaryOption,
  engineOptions,
  examples,
  lyricLangOption,
  numberFrom,
  parseFluctuations,
  seedOption,
  settingsIn,
  soundOutputOption,
  strictOption,
  tempoOption,
  threadsOption,
  verseOption,
  voiceOption,
} from "./options.js";
import { expandPatterns } from "./patterns.js";
import type { RenderFlags } from "./render-job.js";

function parseRules(text: string): Partial<RuleAmounts> {
  const entries = text.split(",").map((entry) => {
    const [name, amount = "1"] = entry.trim().split("=");
    if (!RULE_NAMES.includes(name as RuleName))
      throw new InvalidArgumentError(`The rules are ${RULE_NAMES.join(", ")}.`);
    return [name, numberFrom(0, MAX_RULE_AMOUNT)(amount)];
  });
  return Object.fromEntries(entries);
}

const PART_SETTINGS = {
  voice: String,
  level: numberFrom(...PART_RANGES.levelDb),
  pan: numberFrom(...PART_RANGES.pan),
  transpose: numberFrom(...CONTROL_RANGES.transpose),
};

function addPart(text: string, before: readonly PartFlag[] = []): PartFlag[] {
  const [, track, list] = /^([1-9]\d*):(.*)$/s.exec(text) ?? [];
  if (!track) throw new InvalidArgumentError("Start with a track's number, as in 2:level=-3,pan=0.5.");
  return [...before, { track: Number(track), ...settingsIn(list, PART_SETTINGS) }];
}

function parseTime(text: string): number {
  const [, minutes = "0", seconds] = /^(?:(\d+):)?(\d+(?:\.\d*)?)$/.exec(text) ?? [];
  if (!seconds) throw new InvalidArgumentError("Give seconds, or minutes and seconds as in 1:30.");
  return 60 * Number(minutes) + Number(seconds);
}

/** These belong to one song. */
const SINGLE_FLAGS = ["stems", "rehearsal", "backing", "speech", "plot", "micro"] as const;

async function run(patterns: string[], flags: RenderFlags, command: Command): Promise<void> {
  const [paths, { output, from = 0, to = Infinity }] = [await expandPatterns(patterns), flags];
  const single = SINGLE_FLAGS.find((flag) => flags[flag]);
  if (paths.length > 1 && single) command.error(`error: --${single} takes one score, and ${paths.length} are given`);
  if (paths.length > 1 && /^-$|\.(wav|flac|mp3)$/i.test(output ?? "-"))
    command.error("error: for several scores, give -o a folder");
  if (output === "-" && process.stdout.isTTY) command.error("error: -o - writes sound: send it to a pipe or a file");
  if (from >= to) command.error("error: --to must lie after --from");
  await (await import("./render-batch.js")).renderScores(paths, flags);
}

function addEverydayOptions(command: Command): void {
  command
    .optionsGroup("Everyday options:")
    .addOption(soundOutputOption(", - for standard output, or a folder for several scores"))
    .addOption(voiceOption())
    .option("--transpose <semitones>", "sing higher or lower", numberFrom(-48, 48))
    .addOption(tempoOption("the first tempo, which later ones follow in proportion"))
    .option("--from <time>", "start here, in seconds or as 1:30", parseTime)
    .option("--to <time>", "stop here", parseTime)
    .option("--style <style>", "pop, classical, choir, or a .style file")
    .helpOption("-h, --help", "show this help")
    .optionsGroup("Words:")
    .addOption(lyricLangOption())
    .addOption(verseOption())
    .addOption(dictionaryOption())
    .option("--accent", "sing a sound that the voice lacks as the nearest that it has, and do not imitate it");
}

function addPartOptions(command: Command): void {
  command
    .optionsGroup("Parts and backing:")
    .option(
      "--track <number>",
      "the track to sing, from 1 (default: all with lyrics)",
      numberFrom(1, 65535, "whole number"),
    )
    .option(
      "--part <settings>",
      "one track's voice, level, pan and transpose, as in 2:voice=starter-low,level=-3,pan=0.5",
      addPart,
    )
    .option("--unison <singers>", "sing each part with a section", numberFrom(1, MAX_UNISON, "whole number"))
    .option("--stems <folder>", "write each part to a file of its own")
    .option("--rehearsal <folder>", "write a mix for each part, with that part in front")
    .option("--backing <audio>", "mix in an accompaniment (default: the score's own)")
    .option("--no-backing", "leave the score's accompaniment out");
}

function addExpressionOptions(command: Command): void {
  command
    .optionsGroup("Expression:")
    .option("--plain", "sing at an even level, with no shaping, breaths or rules")
    .addOption(seedOption())
    .addOption(
      new Option("--style-mode <mode>", "draw from the style's leaves (default), or use its means").choices(
        STYLE_MODES,
      ),
    )
    .addOption(
      new Option("--pitch-model <model>", "the model of F0 (default: saitou, or spline with a style)").choices(
        PITCH_MODELS,
      ),
    )
    .addOption(
      new Option("--saitou-preset <year>", "the parameters of Saitou's paper or thesis").choices(["2005", "2002"]),
    )
    .option("--rules <list>", "amounts of the performance rules, as in timing=1,phraseArch=2", parseRules)
    .option("--fluctuations <list>", `all, none, or some of ${FLUCTUATIONS.join(",")}`, parseFluctuations)
    .option("--no-tones", "sing Mandarin without its tones")
    .addOption(
      new Option("--tone-model <number>", "one of Ota and Ehara's models for all tones").choices(["1", "2", "3", "4"]),
    )
    .option(
      "--tone-rate <share>",
      "how far tones change F0 (default: 0.015, and 0.01 for tone 3)",
      numberFrom(0, MAX_TONE_RATE),
    );
}

function addVoiceOptions(command: Command): void {
  command
    .optionsGroup("The voice and the engine:")
    .option("--colour <name>", "sing in one of the voice's special sets, such as whisper");
  addSoundOptions(command).addOption(
    new Option("--speech <audio>", "sing in the voice of this recording of the lyrics, spoken").conflicts([
      "voice",
      "formantVoice",
    ]),
  );
  for (const option of engineOptions()) command.addOption(option);
}

function addFileOptions(command: Command): void {
  command
    .optionsGroup("Files and running:")
    .addOption(new Option("--rate <hz>", "the sample rate (default: 44100)").choices(OUTPUT_RATES_HZ.map(String)))
    .addOption(new Option("--bits <bits>", "16 (default), 24, or 32 for float").choices(["16", "24", "32"]))
    .option("--lead-in <seconds>", "put silence before the score's time zero", numberFrom(0, 600))
    .option("--plot <svg>", "also draw the notes, lyrics, phonemes and pitch curve")
    .option("--micro <json>", "also write the MicroScore, which can be edited and rendered")
    .addOption(threadsOption("two for more than 30 s"))
    .addOption(strictOption());
}

export function addRender(program: Command): void {
  const command = program
    .command("render")
    .description("sing a score")
    .argument(
      "<score...>",
      "YAML, MIDI, KAR, MusicXML, ABC, UltraStar, UST, USTX, VSQ, VSQX, VPR, SVP, CCS, ufdata, METRIX, a MicroScore, or - for standard input",
    )
    .addHelpText(
      "after",
      examples(
        "render song.yaml -o song.wav",
        "render song.mid -v singer.voice -o song.mp3 --transpose -2",
        "render songs/*.mid -o sung",
        "render hymn.mxl --rehearsal practice",
      ),
    )
    .action(run);
  for (const add of [addEverydayOptions, addPartOptions, addExpressionOptions, addVoiceOptions, addFileOptions])
    add(command);
}
