// The help and the installer. A host's call never gets here: see main.ts.
import type { Command } from "commander";
import { printable } from "./messages.js";
import { examples } from "./options.js";

async function install(folder: string | undefined): Promise<void> {
  const launcher = await (await import("../node/resampler/install.js")).installResampler(folder);
  console.log(printable(`${launcher} is written. In OpenUtau, give a track the CLASSIC renderer and this resampler.`));
}

export function addResampler(program: Command): void {
  program
    .command("resampler")
    .description("sing one piece of a recording for OpenUtau, or install that")
    .usage("IN OUT NOTE VELOCITY [FLAGS OFFSET LENGTH CONSONANT CUTOFF VOLUME MODULATION TEMPO BEND]")
    .addHelpText("after", examples("resampler install", "resampler a.wav out.wav C4 100 g-5 200 600 150 -600"))
    .command("install")
    .description("write the launcher and its manifest")
    .argument("[folder]", "OpenUtau's Resamplers folder (default: its usual place)")
    .action(install);
}
