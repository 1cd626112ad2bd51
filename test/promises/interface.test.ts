// What programs and scripts may rely on. These lists only ever grow.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import * as anywhere from "../../src/index.js";
import * as onNode from "../../src/node/index.js";
import { commandIn, scratchFolder } from "../support/command.js";

const folder = scratchFolder();
const words = (text) => text.split(/\s+/).filter(Boolean).sort();
const SOUND = "--gender --opening --brightness --breathiness --hoarseness --whisper --excitation --phase-model";
const FLAGS = {
  render: `-o --output -v --voice --lang --track --part --unison --stems --backing --rate --bits --verse --dictionary
    --transpose --colour --style --style-mode --pitch-model --saitou-preset --rules --fluctuations --no-tones
    --tone-model --tone-rate --speech --plain --lead-in --seed --plot --micro --threads --strict --engine
    --formant-voice --accent --no-backing --tempo --from --to --rehearsal ${SOUND}`,
  sing: "-n --notes --tempo -o --output -v --voice --lang --transpose --style --strict",
  transcribe: "-o --output --lyrics --lang --tempo --tune --dictionary --strict",
  "resampler install": "",
  script: "--lang -o --output --minutes --pitch",
  build: "-o --output --lang --symbols --extend-band --singers-formant --report --no-cache --threads --strict",
  align: "-o --output --lang --phonemes --threads --strict",
  "voices add": "-y --yes --name --lang",
  "voices remove": "",
  "style learn": "-o --output --lang --strict",
  inspect: "--json --terms --lang --verse --dictionary",
  convert: "-o --output --verse --strict",
  editor: "--port --no-open --recordings",
  "compare make": `-o --output -c --condition --preset --recording -v --voice --lang --track --transpose --seed --strict
    --engine --formant-voice`,
  "compare serve": "--test --repeats --question --seed --port",
  "compare results": "--test --variation --csv -o --output --json",
  resynth: `-o --output --transpose --stretch ${SOUND}`,
};

test("the entry points export these and no more", () => {
  expect(Object.keys(anywhere).sort()).toEqual(
    words("InputError formantVoice openVoice readScore render renderStems toMicroScore toSamples toWav writeScore"),
  );
  expect(Object.keys(onNode).sort()).toEqual(
    words(`alignRecordings buildVoice learnStyle loadDictionary loadScore loadSound loadSpeech loadStyle loadVoice
      measureTones saveScore saveSound saveWav transcribe`),
  );
});

test.each(Object.keys(FLAGS))("%s takes these flags and no more", (command) => {
  const { stdout } = commandIn(folder)(...command.split(" "), "--help");
  const listed = [...stdout.matchAll(/^ {2}(-\w(?=,))?,? ?(--[\w-]+)/gm)].flatMap(([, short = "", long]) => [
    short,
    long,
  ]);
  expect(words(listed.join(" "))).toEqual(words(`${FLAGS[command]} -h --help`));
});

test("a program that uses every exported type and option compiles", () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node".split(
    " ",
  );
  const compiled = spawnSync("node_modules/.bin/tsc", [...flags, "test/promises/program.ts"], { encoding: "utf8" });
  expect(compiled).toMatchObject({ status: 0, stdout: "" });
});
