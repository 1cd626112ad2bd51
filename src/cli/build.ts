import type { Command } from "commander";
import type { BuildSummary } from "../builder/build-voice.js";
import type { BuildVoiceOptions } from "../node/build.js";
import { printable, warner } from "./messages.js";
import { examples, langOption, numberFrom, strictOption } from "./options.js";

interface Flags extends BuildVoiceOptions {
  readonly output: string;
  readonly strict?: boolean;
}

export function describeBuild({ style, recordings, skippedRecordings, oddLines, extraAliases }: BuildSummary): string {
  return `${style}, ${recordings} recordings. Skipped: ${skippedRecordings} recordings, ${oddLines} odd lines, ${extraAliases} extra aliases.`;
}

async function run(folder: string, flags: Flags): Promise<void> {
  const [{ buildVoice }, { progressBar }] = await Promise.all([import("../node/build.js"), import("./progress.js")]);
  const progress = progressBar("Analysing", "recordings");
  try {
    const summary = await buildVoice(folder, flags.output, {
      ...flags,
      onWarning: warner(flags),
      onProgress: progress.update,
    });
    console.log(printable(`${flags.output}: ${describeBuild(summary)}`));
  } finally {
    progress.stop();
  }
}

export function addBuild(program: Command): void {
  program
    .command("build")
    .description("make a voice from a singer's recordings")
    .argument("<source>", "a folder or zip: an UTAU bank, or WAV files with .lab labels")
    .requiredOption("-o, --output <voice>", "the .voice file to write")
    .addOption(langOption("the language of the recordings (default: inferred)"))
    .option("--extend-band", "add treble above the top of narrow-band recordings")
    .option("--singers-formant", "give spoken vowels the ring of sung ones")
    .option(
      "--threads <number>",
      "recordings to analyse at once (default: one a core)",
      numberFrom(1, 256, "whole number"),
    )
    .addOption(strictOption())
    .addHelpText(
      "after",
      examples("build my-bank -o singer.voice", "build speech.zip -o me.voice --extend-band --singers-formant"),
    )
    .action(run);
}
