import { existsSync } from "node:fs";
import { coverageOf } from "../bank/coverage.js";
import { nameOfPitch } from "../dsp/note-names.js";
import { GESTURE_NAMES, type GestureName } from "../epr/gestures.js";
import { fileKind } from "../input/file-kind.js";
import { fileSource } from "../node/files/input.js";
import { loadDictionary, loadScore, loadVoice } from "../node/files/load-save.js";
import type { LyricLanguage } from "../phonetics/inventory.js";
import { phonemesOf } from "../phonetics/syllable.js";
import { bankOf, type Voice } from "../render/voice.js";
import { hasLyrics, type Score } from "../score/score.js";
import { sungNotes } from "../score/sung-notes.js";
import { notify, warner } from "./messages.js";

export interface InspectFlags {
  readonly json?: boolean;
  readonly terms?: boolean;
  readonly lang?: LyricLanguage;
  readonly verse?: number | "all";
  readonly dictionary?: string;
}

export interface Description {
  readonly facts: object;
  readonly text: string;
}

const TERMS_SHOWN = { lines: 8, characters: 800 };

function firstLines(terms: string): string {
  const head = terms.split("\n", TERMS_SHOWN.lines).join("\n").slice(0, TERMS_SHOWN.characters);
  return head === terms ? terms : `${head.trimEnd()}\n… The terms go on: --terms shows them all.`;
}

function describeVoice(voice: Voice, { terms: showsAll }: InspectFlags): Description {
  const coverage = coverageOf(bankOf(voice));
  const { index } = bankOf(voice);
  const typesOf = (name: GestureName): string => Object.keys(index.templates[name]).sort().join(", ");
  const templates = GESTURE_NAMES.filter(typesOf).map((name) => `${name} (${typesOf(name)})`);
  const lines = [
    `Name:      ${voice.name}`,
    `Languages: ${voice.languages.join(", ")}`,
    `Range:     recorded from ${nameOfPitch(voice.range.lowestPitch)} to ${nameOfPitch(voice.range.highestPitch)}`,
    ...(voice.colours.length > 0 ? [`Colours:   ${voice.colours.join(", ")}`] : []),
    `Phonemes:  ${voice.phonemes.join(" ")}`,
    `Templates: ${templates.join("; ") || "none"}`,
    `Breaths:   ${index.breaths.length}`,
    "Coverage:",
    ...coverage.map(
      ({ kind, recorded, possible }) => `  ${kind.padEnd(23)} ${String(recorded).padStart(3)} of ${possible}`,
    ),
    `Credit:    ${voice.credit || "none given"}`,
    voice.terms
      ? `Terms:\n${(showsAll ? voice.terms : firstLines(voice.terms)).replace(/^(?=.)/gm, "  ")}`
      : "Terms:     none given",
  ];
  return { facts: { ...voice, coverage }, text: lines.join("\n") };
}

async function describeScore(score: Score, flags: InspectFlags): Promise<Description> {
  const dictionary = {
    ...score.dictionary,
    ...(flags.dictionary !== undefined && (await loadDictionary(flags.dictionary))),
  };
  const tracks = await Promise.all(
    score.tracks.map(async (track) => {
      const language = flags.lang ?? track.lang ?? score.lang;
      const sung = hasLyrics(track) ? await sungNotes(track, { language, dictionary, warn: warner({}) }) : [];
      const notes = track.notes.map(({ pitch, startSec, endSec, lyric }, i) => ({
        pitch,
        startSec,
        endSec,
        lyric,
        phonemes: phonemesOf(sung[i]?.syllables ?? []),
        otherReadings: sung[i]?.otherReadings?.map((reading) =>
          reading
            .map(({ phonemes }) => phonemes)
            .join(" ")
            .trim(),
        ),
      }));
      return { name: track.name, notes };
    }),
  );
  const lines = tracks.flatMap(({ name, notes }, i) => [
    `${i + 1}. ${name}: ${notes.length} notes`,
    ...notes.map(({ pitch, startSec, endSec, lyric, phonemes, otherReadings = [] }) => {
      const others = otherReadings.map((reading) => `or [${reading}]`).join(" ");
      const time = [startSec, endSec].map((sec) => sec.toFixed(2).padStart(8)).join("");
      return `${time}  ${nameOfPitch(pitch).padEnd(4)} ${lyric.padEnd(12)} ${phonemes.join(" ").padEnd(12)} ${others}`.trimEnd();
    }),
  ]);
  return { facts: { title: score.title, tracks }, text: [...(score.title ? [score.title] : []), ...lines].join("\n") };
}

export async function describeFile(path: string, flags: InspectFlags): Promise<Description> {
  const isName = !existsSync(path) && !/[./\\]/.test(path);
  const isVoice = isName || /\.voice$/i.test(path) || fileKind(fileSource(path).read(0, 12)) === "voice";
  return isVoice
    ? describeVoice(await loadVoice(path), flags)
    : describeScore(await loadScore(path, { verse: flags.verse, onWarning: warner({}), onNotice: notify }), flags);
}
