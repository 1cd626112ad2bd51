import { InvalidArgumentError, Option } from "commander";
import { LANGUAGES } from "../phonetics/inventory.js";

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

export function langOption(description: string): Option {
  return new Option("--lang <language>", description).choices(LANGUAGES);
}

export function genderOption(): Option {
  return new Option("--gender <amount>", "move the formants: -1 a larger singer, 1 a smaller one").argParser(
    numberFrom(-1, 1),
  );
}

export function strictOption(): Option {
  return new Option("--strict", "stop at the first warning");
}

export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  cantilena ${line}`).join("\n")}`;
}
