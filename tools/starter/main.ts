// Makes the starter voices in voices/ anew: all of them, or those that are named.
import { readFileSync, writeFileSync } from "node:fs";
import { assembleVoice } from "../../src/builder/build-voice.js";
import { concatBytes } from "../../src/input/bytes.js";
import { LANGUAGES } from "../../src/phonetics/inventory.js";
import { loadKokoro } from "./kokoro.js";
import { record } from "./record.js";
import type { Speaker } from "./takes.js";

interface Recipe {
  readonly credit: string;
  readonly terms: string;
  readonly voices: readonly (Speaker & { readonly name: string })[];
}

const { credit, terms, voices } = JSON.parse(readFileSync("voicedb/starter-voices.json", "utf8")) as Recipe;
const asked = process.argv.slice(2);
const kokoro = await loadKokoro();
for (const voice of voices.filter(({ name }) => asked.length === 0 || asked.includes(name))) {
  const takes = [];
  for (const language of LANGUAGES) takes.push(...(await record(kokoro, voice, language)));
  const info = { name: voice.name, credit: credit.replace("SPEAKER", voice.speaker), terms, languages: LANGUAGES };
  writeFileSync(`voices/${voice.name}.voice`, concatBytes(assembleVoice(info, takes)));
}
