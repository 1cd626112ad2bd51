// Each command loads the heavy modules only when it runs, so that help and usage errors come at once.
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { InputError } from "../input/errors.js";
import { explained } from "../node/files/system-errors.js";
import { removeUnfinishedOutputs } from "../node/files/unfinished.js";
import { addAlign } from "./align.js";
import { addBuild } from "./build.js";
import { addCompare } from "./compare.js";
import { addConvert } from "./convert.js";
import { addEditor } from "./editor.js";
import { addInspect } from "./inspect.js";
import { say } from "./messages.js";
import { examples } from "./options.js";
import { addRender } from "./render.js";
import { addResampler } from "./resampler.js";
import { addResynth } from "./resynth.js";
import { addScript } from "./script.js";
import { addSing } from "./sing.js";
import { addStyle } from "./style.js";
import { addTranscribe } from "./transcribe.js";
import { addVoices } from "./voices.js";

// Finding the package takes a few milliseconds, so it is done only if the version may be asked for.
const asksVersion = process.argv.some((word) => /^-(-version$|\w*V)/.test(word));
const version: string = asksVersion ? createRequire(import.meta.url)("cantilena/package.json").version : "";
const program = new Command("cantilena")
  .description("Sings scores with a real singer's voice.")
  .version(version)
  .addHelpText(
    "after",
    examples(
      "render song.yaml -o song.wav",
      'sing "twinkle twinkle little star" --notes "C4 C4 G4 G4 A4 A4 G4:2"',
      "editor song.mxl",
      "transcribe take.wav --lyrics words.txt -o song.yaml",
      "script --lang en -o my-takes",
      "align my-takes -o my-takes",
      "build my-bank -o singer.voice",
      "voices add kumi-ja",
      "style learn songs -o singer.style",
      "inspect starter-high",
      "convert song.mxl -o song.yaml",
      "compare song.yaml -o test",
      "resynth take.wav -o higher.wav --transpose 4",
      "resampler install",
    ),
  )
  .exitOverride();
const COMMANDS = new Map([
  ["render", addRender],
  ["sing", addSing],
  ["transcribe", addTranscribe],
  ["script", addScript],
  ["build", addBuild],
  ["align", addAlign],
  ["voices", addVoices],
  ["style", addStyle],
  ["inspect", addInspect],
  ["convert", addConvert],
  ["editor", addEditor],
  ["compare", addCompare],
  ["resynth", addResynth],
  ["resampler", addResampler],
]);
// The others matter only to the help, and to a name that is misspelt.
const named = COMMANDS.get(process.argv[2]);
for (const add of named ? [named] : COMMANDS.values()) add(program);

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  process.once(signal, () => {
    removeUnfinishedOutputs();
    process.kill(process.pid, signal);
  });
}
// A reader such as `head` may close the pipe early, and that is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  say("error", (explained(error, "standard output") as Error).message);
  process.exit(1);
});

export async function runProgram(): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else if (error instanceof InputError) {
      say("error", error.message);
      process.exitCode = 1;
    } else throw error;
  }
}
