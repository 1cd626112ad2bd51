import type { Command } from "commander";
import { leafTemplates, type Tree } from "../expression/style/style.js";
import type { LearnOptions } from "../learning/read-songs.js";
import { printable, warner } from "./messages.js";
import { examples, langOption, strictOption } from "./options.js";

async function learn(
  source: string,
  flags: LearnOptions & { readonly output: string; readonly strict?: boolean },
): Promise<void> {
  const [{ learnStyle }, { withProgress }] = await Promise.all([
    import("../node/files/styles.js"),
    import("./progress.js"),
  ]);
  const { gestures, consonants } = await withProgress("Analysing", "songs", (onProgress) =>
    learnStyle(source, flags.output, { ...flags, onProgress, onWarning: warner(flags) }),
  );
  const count = (...trees: (Tree<unknown> | undefined)[]): number =>
    trees.flatMap((tree) => (tree ? leafTemplates(tree) : [])).length;
  const counts = `${count(gestures.attack)} attacks, ${count(gestures.transition)} transitions, ${count(gestures.vibrato)} sustains`;
  console.log(
    printable(
      `${flags.output}: ${counts}, ${count(gestures.release)} releases, ${count(...Object.values(consonants))} consonants.`,
    ),
  );
}

export function addStyle(program: Command): void {
  const example = examples("style learn songs -o singer.style");
  program
    .command("style")
    .description("learn a singing style from recorded songs")
    .addHelpText("after", example)
    .command("learn")
    .description("learn a style, for render --style")
    .argument("<source>", "a folder or zip of WAV files with .lab labels, and scores if there are any")
    .requiredOption("-o, --output <style>", "the .style file to write")
    .addOption(langOption("the language of the songs (default: inferred)"))
    .addOption(strictOption())
    .addHelpText("after", example)
    .action(learn);
}
