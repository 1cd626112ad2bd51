// Who sings which part, from the score and the flags.

import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { valueAt } from "../dsp/numbers.js";
import { CURVE_STEP_SEC, type MicroScore } from "../expression/micro-score.js";
import { chooseTracks } from "../expression/place-notes.js";
import type { EngineName, FormantVoiceName } from "../formant/names.js";
import { InputError } from "../input/errors.js";
import { loadVoice } from "../node/files/load-save.js";
import { pathOfName, voicePath } from "../node/voices/voice-folder.js";
import { isNucleus, SILENCE } from "../phonetics/inventory.js";
import { STARTER_NAMES, starterFor, withVoices } from "../render/casting.js";
import type { Voice } from "../render/voice.js";
import type { Score, Track } from "../score/score.js";

export interface PartFlag {
  readonly track: number;
  readonly voice?: string;
  readonly transpose?: number;
  readonly level?: number;
  readonly pan?: number;
}

export interface CastingFlags {
  readonly voice?: string;
  readonly track?: number;
  readonly transpose?: number;
  readonly engine?: EngineName;
  readonly formantVoice?: FormantVoiceName;
  readonly part?: readonly PartFlag[];
}

export interface Casting<Piece> {
  readonly piece: Piece;
  /** The file of each voice that the piece now names. */
  readonly files: ReadonlyMap<string, string>;
}

/** A voice file that a piece names may lie beside it. */
function filesOf(names: readonly (string | undefined)[], piecePath: string): Map<string, string> {
  const fileOf = (name: string): string => {
    const beside = resolve(dirname(piecePath), name);
    return voicePath(/\.voice$/i.test(name) && existsSync(beside) ? beside : name);
  };
  return new Map([...new Set(names)].flatMap((name) => (name === undefined ? [] : [[name, fileOf(name)]])));
}

const typed = (voice: string | undefined): string | undefined => voice && resolve(voicePath(voice));

function castTrack(track: Track, part: PartFlag | undefined, flags: CastingFlags): Track {
  const moved = track.notes.map((note) =>
    part?.transpose ? { ...note, transpose: (note.transpose ?? 0) + part.transpose } : note,
  );
  const settings = { levelDb: part?.level ?? track.levelDb, pan: part?.pan ?? track.pan };
  return withVoices({ ...track, ...settings, notes: moved }, typed(part?.voice ?? flags.voice), flags.transpose);
}

/** `--part` wins over `-v`, which wins over the score. A part without a voice gets the starter voice that suits it. */
export function castScore(score: Score, path: string, flags: CastingFlags): Casting<Score> {
  const beyond = flags.part?.find(({ track }) => track > score.tracks.length);
  if (beyond) throw new InputError(`There is no track ${beyond.track}: the score has ${score.tracks.length}.`);
  const partFlag = (track: number): PartFlag | undefined =>
    Object.assign({}, ...(flags.part ?? []).filter((part) => part.track === track));
  const piece = { ...score, tracks: score.tracks.map((track, i) => castTrack(track, partFlag(i + 1), flags)) };
  const names = chooseTracks(piece, flags).flatMap(({ notes }) => notes.map(({ voice }) => voice));
  return { piece, files: filesOf(names, path) };
}

export function castMicroScore(micro: MicroScore, path: string, flags: CastingFlags): Casting<MicroScore> {
  const vowels = micro.phonemes.filter(({ symbol }) => isNucleus(symbol));
  const pitches = (vowels.length > 0 ? vowels : micro.phonemes).map(({ startSec, endSec }) =>
    valueAt(micro.pitch, (startSec + endSec) / 2 / CURVE_STEP_SEC),
  );
  const [chosen, starter] = [typed(flags.voice), starterFor(pitches)];
  const phonemes = micro.phonemes.map((one) => ({ ...one, voice: chosen ?? one.voice ?? starter }));
  const sung = phonemes.filter(({ symbol }) => symbol !== SILENCE);
  return {
    piece: { ...micro, phonemes },
    files: filesOf(
      (sung.length > 0 ? sung : phonemes).map(({ voice }) => voice),
      path,
    ),
  };
}

/** Under the formant engine a voice only lends its gestures and its sex, and a starter voice need not be there. */
async function singerOf(file: string, { engine, formantVoice: chosen }: CastingFlags): Promise<Voice> {
  if (engine !== "formant") return loadVoice(file);
  const starter = STARTER_NAMES.find((name) => pathOfName(name) === file);
  const model = starter && !existsSync(file) ? undefined : await loadVoice(file);
  const { formantVoice, formantVoiceFor } = await import("../render/formant-engine.js");
  return formantVoice(chosen ?? formantVoiceFor(starter, model), model);
}

/** The voice for each name of a casting. Each file is opened once. */
export async function loadCast(
  files: ReadonlyMap<string, string>,
  flags: CastingFlags,
  opened = new Map<string, Voice>(),
): Promise<Record<string, Voice>> {
  const keyOf = (file: string): string => `${flags.engine === "formant"} ${file}`;
  for (const file of files.values()) opened.set(keyOf(file), opened.get(keyOf(file)) ?? (await singerOf(file, flags)));
  return Object.fromEntries([...files].map(([name, file]) => [name, opened.get(keyOf(file)) as Voice]));
}
