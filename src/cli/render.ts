import { type Command, InvalidArgumentError } from "commander";
import { FLUCTUATIONS, type Fluctuation } from "../expression/pitch-curve.js";
import { addSoundOptions, examples, langOption, numberFrom, strictOption } from "./options.js";
import type { RenderFlags } from "./render-job.js";

function parseFluctuations(text: string): readonly Fluctuation[] {
  if (text === "all" || text === "none") return text === "all" ? FLUCTUATIONS : [];
  const names = text.split(",").map((name) => name.trim());
  if (names.every((name) => FLUCTUATIONS.includes(name as Fluctuation))) return names as Fluctuation[];
  throw new InvalidArgumentError(`Give all, none, or some of ${FLUCTUATIONS.join(",")}.`);
}

async function run(scorePath: string, flags: RenderFlags): Promise<void> {
  const { renderToFiles } = await import("./render-job.js");
  await renderToFiles(scorePath, flags);
}

export function addRender(program: Command): void {
  const command = program
    .command("render")
    .description("sing a score")
    .argument("<score>", "a MIDI file with lyrics, or a YAML score")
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
    .option("--fluctuations <list>", `all, none, or some of ${FLUCTUATIONS.join(",")}`, parseFluctuations)
    .option("--plain", "sing at an even level, with no attacks, releases or shaping")
    .option("--lead-in <seconds>", "put silence before the score's time zero", numberFrom(0, 600))
    .option("--seed <number>", "vary the random details", numberFrom(0, 2 ** 32 - 1, "whole number"))
    .option("--plot <svg>", "also draw the notes, lyrics, phonemes and pitch curve")
    .addOption(strictOption())
    .addHelpText(
      "after",
      examples("render song.yaml -o song.wav", "render song.mid -v singer.voice -o song.wav --transpose -2"),
    )
    .action(run);
  addSoundOptions(command);
}
