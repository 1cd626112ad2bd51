import type { Command } from "commander";
import type { AlignOptions } from "../node/voices/align.js";
import { printable, warner } from "./messages.js";
import { examples, langOption, strictOption, threadsOption } from "./options.js";

async function run(source: string, flags: AlignOptions & { output: string; strict?: boolean }): Promise<void> {
  const [{ alignRecordings }, { withProgress }] = await Promise.all([
    import("../node/voices/align.js"),
    import("./progress.js"),
  ]);
  (await import("./tuning.js")).collectAlone();
  const { written, kept, skipped } = await withProgress("Listening", "recordings", (onProgress) =>
    alignRecordings(source, flags.output, { ...flags, onProgress, onWarning: warner(flags) }),
  );
  console.log(
    printable(
      `${flags.output}: ${written} label files written, ${kept} already there and kept, ${skipped} recordings left out.`,
    ),
  );
}

export function addAlign(program: Command): void {
  program
    .command("align")
    .description("find the phoneme boundaries in recordings, and write them as labels")
    .argument("<source>", "a folder or zip of recordings, each with a .txt of its words")
    .requiredOption("-o, --output <folder>", "where to write the .lab files")
    .addOption(langOption("the language of the texts (default: inferred)"))
    .option("--phonemes", "the texts are phoneme symbols, pauses included, and each gets one label")
    .addOption(threadsOption())
    .addOption(strictOption())
    .addHelpText("after", examples("align my-takes -o my-takes --lang en"))
    .action(run);
}
