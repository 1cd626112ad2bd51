#!/usr/bin/env node
// A host starts the resampler once for each phoneme, so that has a bundle of its own. Its arguments may look like flags.
import { loadBundle } from "./code-cache.js";

const [command, ...words] = process.argv.slice(2);
if (command === "resampler" && words.length >= 4 && words[0] !== "install")
  void loadBundle<typeof import("./resampler-job.js")>("resampler.cjs").runResampler(words);
else void loadBundle<typeof import("./program.js")>("program.cjs").runProgram();
