// As one sorted string the dictionary loads in milliseconds; as the package's object it takes a third of a second.
import { readFileSync, writeFileSync } from "node:fs";
import { dictionary } from "cmu-pronouncing-dictionary";

const lines = Object.entries(dictionary)
  .filter(([word]) => /^[a-z']+$/.test(word))
  .map(([word, phones]) => `${word}\t${phones.replace(/#.*/, "").trim()}`)
  .sort();
const licence = readFileSync(new URL("license", import.meta.resolve("cmu-pronouncing-dictionary")), "utf8");
const text = `${lines.join("\n")}\n`;
writeFileSync("generated/dictionary.txt", text);
writeFileSync(
  "generated/dictionary.js",
  `/* The CMU Pronouncing Dictionary, by Carnegie Mellon University, from cmu-pronouncing-dictionary.\n\n${licence}*/\n` +
    `export const dictionaryText = ${JSON.stringify(text)};\n`,
);
