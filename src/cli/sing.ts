import type { Command } from "commander";
import { notify, warner } from "./messages.js";
import {
  examples,
  lyricLangOption,
  numberFrom,
  soundOutputOption,
  strictOption,
  tempoOption,
  voiceOption,
} from "./options.js";
import type { RenderFlags } from "./render-job.js";

async function run(words: string[], flags: RenderFlags & { readonly notes: string }): Promise<void> {
  const [{ scoreOfLine }, { renderToFiles }] = await Promise.all([
    import("../score/one-line.js"),
    import("./render-job.js"),
  ]);
  const given = await scoreOfLine(words.join(" "), flags.notes, {
    ...flags,
    onWarning: warner(flags),
    onNotice: notify,
  });
  await renderToFiles("the line", { ...flags, given }, new Map());
}

export function addSing(program: Command): void {
  program
    .command("sing")
    .description("sing a line of words, with no score")
    .argument("<words...>", "the lyrics")
    .requiredOption("-n, --notes <notes>", 'one for each syllable, as in "C4 D4:2 r E4:0.5", with lengths in beats')
    .addOption(tempoOption("beats a minute (default: 120)"))
    .addOption(soundOutputOption())
    .addOption(voiceOption())
    .addOption(lyricLangOption())
    .option("--transpose <semitones>", "sing higher or lower", numberFrom(-48, 48))
    .option("--style <style>", "pop, classical, choir, or a .style file")
    .addOption(strictOption())
    .addHelpText("after", examples('sing "twinkle twinkle little star" --notes "C4 C4 G4 G4 A4 A4 G4:2"'))
    .action(run);
}
