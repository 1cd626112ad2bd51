import type { Command } from "commander";
import { examples, langOption } from "./options.js";
import type { AddFlags } from "./voices-job.js";

const job = (): Promise<typeof import("./voices-job.js")> => import("./voices-job.js");

export function addVoices(program: Command): void {
  const voices = program
    .command("voices")
    .description("list, add and remove voices")
    .addHelpText("after", examples("voices", "voices add kumi-ja", "voices remove kumi-ja"))
    .argument("[command]", "without one, list the installed voices and the catalogue")
    .usage("[command]")
    .action(async (word?: string) => {
      if (word === undefined || word === "list") return (await job()).listVoices();
      const { suggestion } = await import("../input/suggest.js");
      return voices.error(`error: unknown command '${word}'.${suggestion(word, ["add", "remove", "list"])}`);
    });
  voices
    .command("add")
    .description("fetch, build and install a voice")
    .argument("<source>", "a name from the catalogue, or a folder, zip, .voice file or URL")
    .option("-y, --yes", "accept the voice's terms without being asked")
    .option("--name <name>", "the name to install it under")
    .addOption(langOption("the language of the recordings (default: inferred)"))
    .addHelpText("after", examples("voices add kumi-ja", "voices add my-bank.zip --name me"))
    .action(async (source: string, flags: AddFlags) => (await job()).addVoice(source, flags));
  voices
    .command("remove")
    .description("remove an installed voice")
    .argument("<name>", "its name")
    .addHelpText("after", examples("voices remove kumi-ja"))
    .action(async (name: string) => (await job()).remove(name));
}
