import { type Command, InvalidArgumentError } from "commander";
import { pitchOfName } from "../dsp/note-names.js";
import type { ScriptOptions } from "../node/voices/script.js";
import { printable } from "./messages.js";
import { examples, langOption, numberFrom } from "./options.js";

function parsePitch(text: string): number {
  const pitch = pitchOfName(text) ?? Number.NaN;
  if (pitch >= 40 && pitch <= 76) return pitch;
  throw new InvalidArgumentError("Give a note from E2 to E5, such as D3 or C4.");
}

async function run(flags: ScriptOptions & { output: string }): Promise<void> {
  const rows = await (await import("../node/voices/script.js")).writeScript(flags.output, flags);
  console.log("  Lines  Minutes  Transitions  Coverage of everyday words");
  for (const { lines, minutes, transitions, share } of rows)
    console.log(
      `${String(lines).padStart(7)}${minutes.toFixed(1).padStart(9)}${String(transitions).padStart(13)}${(100 * share).toFixed(1).padStart(8)} %`,
    );
  console.log(printable(`Read script.txt in ${flags.output} to begin.`));
}

export function addScript(program: Command): void {
  program
    .command("script")
    .description("write lines to sing for a voice of your own, with guide tracks")
    .addOption(langOption("the language").makeOptionMandatory())
    .requiredOption("-o, --output <folder>", "the folder to record into")
    .option("--minutes <number>", "the size: 5 is a start, 15 (default) a good voice, 40 all", numberFrom(1, 40))
    .option("--pitch <note>", "a comfortable note, such as D3 for a low voice (default: A3)", parsePitch)
    .addHelpText(
      "after",
      examples("script --lang en -o my-takes", "script --lang ja -o my-takes --minutes 5 --pitch D3"),
    )
    .action(run);
}
