import type { Command } from "commander";
import type { InspectFlags } from "./describe.js";
import { printable } from "./messages.js";
import { dictionaryOption, examples, lyricLangOption, verseOption } from "./options.js";

async function run(path: string, flags: InspectFlags): Promise<void> {
  const { describeFile } = await import("./describe.js");
  const { facts, text } = await describeFile(path, flags);
  console.log(flags.json ? JSON.stringify(facts) : printable(text));
}

export function addInspect(program: Command): void {
  program
    .command("inspect")
    .description("show what is in a score or a voice")
    .argument("<file>", "a score, a .voice file or a voice's name")
    .option("--json", "print JSON")
    .option("--terms", "show all of a voice's terms, and not only their first lines")
    .addOption(lyricLangOption())
    .addOption(verseOption())
    .addOption(dictionaryOption())
    .addHelpText("after", examples("inspect singer.voice", "inspect song.mid --json"))
    .action(run);
}
