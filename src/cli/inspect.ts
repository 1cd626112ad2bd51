import type { Command } from "commander";
import { printable } from "./messages.js";
import { examples } from "./options.js";

async function run(path: string, { json }: { readonly json?: boolean }): Promise<void> {
  const { describeFile } = await import("./describe.js");
  const { facts, text } = await describeFile(path);
  console.log(json ? JSON.stringify(facts) : printable(text));
}

export function addInspect(program: Command): void {
  program
    .command("inspect")
    .description("show what is in a score or a voice")
    .argument("<file>", "a score, a .voice file or a voice's name")
    .option("--json", "print JSON")
    .addHelpText("after", examples("inspect singer.voice", "inspect song.mid --json"))
    .action(run);
}
