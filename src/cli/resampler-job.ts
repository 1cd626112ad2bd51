import { InputError } from "../input/errors.js";
import { writePiece } from "../node/resampler/write-piece.js";
import { say } from "./messages.js";
import { optimiseNothing } from "./tuning.js";

export async function runResampler(words: readonly string[]): Promise<void> {
  try {
    await writePiece(words, optimiseNothing);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    say("error", error.message);
    process.exitCode = 1;
  }
}
