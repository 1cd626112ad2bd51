// The quality report. docs/quality.md explains each figure.

import { existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command, Option } from "commander";
import { soundOf, toSamples } from "../../src/audio/sound.js";
import { printable, say } from "../../src/cli/messages.js";
import { FORMANT_VOICES } from "../../src/formant/names.js";
import { InputError } from "../../src/input/errors.js";
import { readSongs } from "../../src/learning/read-songs.js";
import { loadVoice, saveWav } from "../../src/node/files/load-save.js";
import { loadAudio } from "../../src/node/files/recordings.js";
import { sourceFiles } from "../../src/node/files/source-files.js";
import { formantVoice } from "../../src/render/formant-engine.js";
import { render } from "../../src/render/render.js";
import { EXCITATIONS, PHASE_MODELS, type SynthesisChoices } from "../../src/synthesis/engine/sound-options.js";
import { measureJoins } from "./joins.js";
import type { Figures, Rig } from "./rig.js";
import { measureRoundTrip } from "./round-trip.js";
import { measureStyleFit } from "./style-fit.js";
import { measureTuning } from "./tuning.js";
import { measureWords } from "./words.js";

async function measureVoice(pathOrName: string, choices: SynthesisChoices): Promise<Figures> {
  const formant = FORMANT_VOICES.find((name) => pathOrName === `formant-${name}`);
  const voice = formant ? formantVoice(formant) : await loadVoice(pathOrName);
  const folder = mkdtempSync(join(tmpdir(), "cantilena-quality-"));
  const rig: Rig = {
    voice,
    folder,
    homePitch: formant ? { male: 45, female: 57, saitou: 57 }[formant] : voice.range.lowestPitch,
    async sing(notes) {
      const sound = soundOf(
        toSamples(await render({ tracks: [{ name: "test", notes }] }, voice, { ...choices, plain: true })),
      );
      await saveWav(join(folder, "sound.wav"), sound);
      return sound;
    },
  };
  try {
    return { ...(await measureTuning(rig)), ...(await measureJoins(rig)), ...(await measureWords(rig)) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function measure(input: string, choices: SynthesisChoices): Promise<Figures> {
  if (existsSync(input) && statSync(input).isDirectory())
    return measureStyleFit(await readSongs(await sourceFiles(input)));
  return /\.wav$/i.test(input) ? measureRoundTrip(await loadAudio(input), choices) : measureVoice(input, choices);
}

const command = new Command("npm run quality --")
  .argument("<input>", "a voice's file or name; a WAV recording, for a round trip; or a folder of labelled songs")
  .addOption(new Option("--excitation <kind>").choices(EXCITATIONS))
  .addOption(new Option("--phase-model <kind>").choices(PHASE_MODELS))
  .option("--json", "print JSON")
  .parse();
const [input] = command.args;
const { json, ...choices } = command.opts<SynthesisChoices & { json?: boolean }>();
// npm runs scripts from the package's root, and a path is meant from where it was typed.
process.chdir(resolve(process.env.INIT_CWD ?? "."));
try {
  const figures = await measure(input, choices);
  const lines = Object.entries(figures).map(
    ([name, value]) => `${name.padEnd(26)}${typeof value === "number" ? Number(value.toFixed(2)) : value}`,
  );
  console.log(json ? JSON.stringify(figures) : printable(lines.join("\n")));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  say("error", error.message);
  process.exitCode = 1;
}
