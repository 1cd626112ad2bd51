import type { Command } from "commander";
import type { ResynthesisOptions } from "../synthesis/resynthesize.js";
import { addSoundOptions, examples, numberFrom } from "./options.js";

async function run(path: string, flags: ResynthesisOptions & { readonly output: string }): Promise<void> {
  const [{ loadAudio }, { checkSoundPath, saveSound }, { checkOutput }, { resynthesize }] = await Promise.all([
    import("../node/files/recordings.js"),
    import("../node/files/save-sound.js"),
    import("../node/files/output.js"),
    import("../synthesis/resynthesize.js"),
  ]);
  checkSoundPath(flags.output);
  checkOutput(flags.output, [path]);
  await saveSound(flags.output, await resynthesize(await loadAudio(path), flags));
}

export function addResynth(program: Command): void {
  const command = program
    .command("resynth")
    .description("analyse a recording and make it again through the voice model")
    .argument("<wav>", "a recording of one voice")
    .requiredOption("-o, --output <file>", "the WAV, FLAC or MP3 file to write")
    .option("--transpose <semitones>", "change the pitch and keep the formants", numberFrom(-36, 36))
    .option("--stretch <factor>", "change the length and keep the pitch", numberFrom(0.1, 10))
    .addHelpText("after", examples("resynth take.wav -o higher.wav --transpose 4"))
    .action(run);
  addSoundOptions(command);
}
