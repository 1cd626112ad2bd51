import type { Command } from "commander";
import { notify, warner } from "./messages.js";
import { examples, strictOption, verseOption } from "./options.js";

async function run(path: string, flags: { output: string; verse?: number | "all"; strict?: boolean }): Promise<void> {
  const [{ loadScore, saveScore }, { checkOutput }] = await Promise.all([
    import("../node/files/load-save.js"),
    import("../node/files/output.js"),
  ]);
  checkOutput(flags.output, [path]);
  const options = { verse: flags.verse, onWarning: warner(flags), onNotice: notify };
  await saveScore(flags.output, await loadScore(path, options), options);
}

export function addConvert(program: Command): void {
  program
    .command("convert")
    .description("write a score as YAML, MIDI or USTX")
    .argument("<score>", "a score in any format that render reads")
    .requiredOption("-o, --output <file>", "the file to write: .yaml, .mid or .ustx")
    .addOption(verseOption())
    .addOption(strictOption())
    .addHelpText("after", examples("convert song.mxl -o song.yaml", "convert song.yaml -o song.ustx"))
    .action(run);
}
