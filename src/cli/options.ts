import { type Command, InvalidArgumentError, Option } from "commander";
import { QUALITY_NAMES, QUALITY_RANGES, type QualityName } from "../epr/voice-quality.js";
import { FLUCTUATIONS, type Fluctuation } from "../expression/pitch/fluctuations.js";
import { ENGINES, FORMANT_VOICES } from "../formant/names.js";
import { LIMITS } from "../input/limits.js";
import { LANGUAGES, LYRIC_LANGUAGES } from "../phonetics/inventory.js";
import { TEMPO_RANGE_BPM } from "../score/tempo-map.js";
import { EXCITATIONS, PHASE_MODELS } from "../synthesis/engine/sound-options.js";

export function numberFrom(
  lowest: number,
  highest: number,
  kind: "number" | "whole number" = "number",
): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= lowest && value <= highest && (kind === "number" || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Give a ${kind} from ${lowest} to ${highest}.`);
  };
}

export function langOption(description: string, choices: readonly string[] = LANGUAGES): Option {
  return new Option("--lang <language>", description).choices(choices);
}

const QUALITY_HELP: Readonly<Record<QualityName, string>> = {
  gender: "-1 a larger singer, 1 a smaller one",
  opening: "-1 closes the vowels, 1 opens them",
  brightness: "-1 dark, 1 bright",
  breathiness: "-1 less breath noise, 1 more",
  hoarseness: "0 clean, 1 rough",
  whisper: "0 sung, 1 whispered",
};

/** The voice controls and the engine's variants, which rendering and resynthesis share. */
export function addSoundOptions(command: Command): Command {
  for (const name of QUALITY_NAMES) {
    const [lowest, highest] = QUALITY_RANGES[name];
    command.option(`--${name} <amount>`, QUALITY_HELP[name], numberFrom(lowest, highest));
  }
  return command
    .addOption(new Option("--excitation <kind>", "how voiced sound is made (default: harmonics)").choices(EXCITATIONS))
    .addOption(
      new Option("--phase-model <kind>", "where the harmonics' phases come from (default: recorded)").choices(
        PHASE_MODELS,
      ),
    );
}

export function strictOption(): Option {
  return new Option("--strict", "stop at the first warning");
}

export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  cantilena ${line}`).join("\n")}`;
}

export function lyricLangOption(): Option {
  return langOption("the language of lyrics in Latin letters or SAMPA (default: inferred)", LYRIC_LANGUAGES);
}

export function verseOption(): Option {
  return new Option(
    "--verse <number>",
    "one verse of a MusicXML or ABC score, or all (default: the next on each repeat)",
  ).argParser((text) => (text === "all" ? text : numberFrom(1, 99, "whole number")(text)));
}

export function dictionaryOption(): Option {
  return new Option("--dictionary <file>", "pronunciations: on each line a word, then SAMPA or kana");
}

export function threadsOption(usual = "one a core, up to three"): Option {
  return new Option("--threads <number>", `threads to work on (default: ${usual})`).argParser(
    numberFrom(1, LIMITS.threads, "whole number"),
  );
}

export function parseFluctuations(text: string): readonly Fluctuation[] {
  if (text === "all" || text === "none") return text === "all" ? FLUCTUATIONS : [];
  const names = text.split(",").map((name) => name.trim());
  if (names.every((name) => FLUCTUATIONS.includes(name as Fluctuation))) return names as Fluctuation[];
  throw new InvalidArgumentError(`Give all, none, or some of ${FLUCTUATIONS.join(",")}.`);
}

/** Reads `name=value,other-name=value` into an object with keys in camel case. */
export function settingsIn(list: string, readers: Readonly<Record<string, (text: string) => unknown>>): object {
  const settings = list.split(/,(?=\s*[\w-]+=)/).map((setting) => {
    const [, name = "", value = ""] = /^\s*([\w-]+)=(.+)$/s.exec(setting) ?? [];
    if (!Object.hasOwn(readers, name))
      throw new InvalidArgumentError(`Give some of ${Object.keys(readers).join(", ")}, each with = and a value.`);
    return [name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), readers[name](value)];
  });
  return Object.fromEntries(settings);
}

export function seedOption(): Option {
  return new Option("--seed <number>", "vary the random details").argParser(numberFrom(0, 2 ** 32 - 1, "whole number"));
}

export function portOption(): Option {
  return new Option("--port <number>", "the port on this machine (default: a free one)").argParser(
    numberFrom(0, 65535, "whole number"),
  );
}

export function engineOptions(): Option[] {
  return [
    new Option("--engine <name>", "what makes the sound (default: epr)").choices(ENGINES),
    new Option("--formant-voice <name>", "the formant engine's singer (default: what suits the part)")
      .choices(FORMANT_VOICES)
      .implies({ engine: "formant" }),
  ];
}

export function soundOutputOption(more = ""): Option {
  return new Option("-o, --output <file>", `the WAV, FLAC or MP3 file to write${more} (default: play it)`);
}

export function voiceOption(): Option {
  return new Option(
    "-v, --voice <voice>",
    "a .voice file or a voice's name (default: the starter voice that suits the score)",
  );
}

export function tempoOption(description: string): Option {
  return new Option("--tempo <bpm>", description).argParser(numberFrom(...TEMPO_RANGE_BPM));
}
