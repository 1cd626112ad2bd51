import type { Command } from "commander";
import type { BuildVoiceOptions } from "../node/voices/build.js";
import { warner } from "./messages.js";
import { examples, langOption, strictOption, threadsOption } from "./options.js";

interface Flags extends BuildVoiceOptions {
  readonly output: string;
  readonly strict?: boolean;
}

async function run(folder: string, flags: Flags): Promise<void> {
  const [{ buildVoice }, { withProgress }] = await Promise.all([
    import("../node/voices/build.js"),
    import("./progress.js"),
  ]);
  (await import("./tuning.js")).collectAlone();
  const summary = await withProgress("Analysing", "steps", (onProgress) =>
    buildVoice(folder, flags.output, { ...flags, onProgress, onWarning: warner(flags) }),
  );
  console.log((await import("./build-summary.js")).describeBuild(flags.output, summary));
}

export function addBuild(program: Command): void {
  program
    .command("build")
    .description("make a voice from a singer's recordings")
    .argument(
      "<source>",
      "a folder or zip: an UTAU bank, a DiffSinger data set, or recordings with labels, texts, a script, or syllables as names",
    )
    .requiredOption("-o, --output <voice>", "the .voice file to write")
    .addOption(langOption("the language of the recordings (default: inferred)"))
    .option("--symbols <file>", "a table of what the aliases or labels mean (default: the source's symbols.txt)")
    .option("--extend-band", "add treble above the top of narrow-band recordings")
    .option("--singers-formant", "give spoken vowels the ring of sung ones")
    .option("--report <html>", "also write a page about coverage and the takes to record again")
    .option("--no-cache", "analyse every recording afresh, and keep nothing for the next build")
    .addOption(threadsOption())
    .addOption(strictOption())
    .addHelpText(
      "after",
      examples("build my-bank -o singer.voice", "build speech.zip -o me.voice --extend-band --singers-formant"),
    )
    .action(run);
}
