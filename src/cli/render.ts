import { type Command, InvalidArgumentError, Option } from "commander";
import { FLUCTUATIONS, type Fluctuation, PITCH_MODELS } from "../expression/pitch/fluctuations.js";
import { STYLE_MODES } from "../expression/style/style.js";
import { MOST_RULE_AMOUNT, RULE_NAMES, type RuleAmounts, type RuleName } from "../score/rule-amounts.js";
import { addSoundOptions, examples, langOption, numberFrom, strictOption } from "./options.js";
import type { RenderFlags } from "./render-job.js";

function parseFluctuations(text: string): readonly Fluctuation[] {
  if (text === "all" || text === "none") return text === "all" ? FLUCTUATIONS : [];
  const names = text.split(",").map((name) => name.trim());
  if (names.every((name) => FLUCTUATIONS.includes(name as Fluctuation))) return names as Fluctuation[];
  throw new InvalidArgumentError(`Give all, none, or some of ${FLUCTUATIONS.join(",")}.`);
}

function parseRules(text: string): Partial<RuleAmounts> {
  const entries = text.split(",").map((entry) => {
    const [name, amount = "1"] = entry.trim().split("=");
    if (!RULE_NAMES.includes(name as RuleName))
      throw new InvalidArgumentError(`The rules are ${RULE_NAMES.join(", ")}.`);
    return [name, numberFrom(0, MOST_RULE_AMOUNT)(amount)];
  });
  return Object.fromEntries(entries);
}

async function run(scorePath: string, flags: RenderFlags): Promise<void> {
  const { renderToFiles } = await import("./render-job.js");
  await renderToFiles(scorePath, flags);
}

export function addRender(program: Command): void {
  const command = program
    .command("render")
    .description("sing a score")
    .argument("<score>", "a MIDI file with lyrics, a YAML score, or a MicroScore")
    .requiredOption("-o, --output <wav>", "the WAV file to write")
    .option("-v, --voice <voice>", "a .voice file or a voice's name (default: the starter voice that suits the score)")
    .addOption(langOption("the language of lyrics in Latin letters or SAMPA (default: inferred)"))
    .option(
      "--track <number>",
      "the track to sing, from 1 (default: the first with lyrics)",
      numberFrom(1, 65535, "whole number"),
    )
    .option("--transpose <semitones>", "sing higher or lower", numberFrom(-48, 48))
    .option("--colour <name>", "sing in one of the voice's special sets, such as whisper")
    .option("--style <style>", "pop, classical, choir, or a .style file")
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
    .option("--plain", "sing at an even level, with no shaping, breaths or rules")
    .option("--lead-in <seconds>", "put silence before the score's time zero", numberFrom(0, 600))
    .option("--seed <number>", "vary the random details", numberFrom(0, 2 ** 32 - 1, "whole number"))
    .option("--plot <svg>", "also draw the notes, lyrics, phonemes and pitch curve")
    .option("--micro <json>", "also write the MicroScore, which can be edited and rendered")
    .addOption(strictOption())
    .addHelpText(
      "after",
      examples("render song.yaml -o song.wav", "render song.mid -v singer.voice -o song.wav --transpose -2"),
    )
    .action(run);
  addSoundOptions(command);
}
