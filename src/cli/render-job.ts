import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { excerpt } from "../audio/mix.js";
import type { Sound } from "../audio/sound.js";
import { plotPerformance } from "../drawing/plot.js";
import { sum } from "../dsp/numbers.js";
import { isMicroScore, type MicroScore } from "../expression/micro-score.js";
import type { ToneOptions } from "../expression/pitch/tones.js";
import { InputError, quoted, type Warn } from "../input/errors.js";
import { readInput, readStandardInput } from "../node/files/input.js";
import { loadDictionary, loadSound, reportedChunks, type SaveWavOptions } from "../node/files/load-save.js";
import { checkOutputs, makeFolder, safeFileName, writeStream, writeText } from "../node/files/output.js";
import { checkSoundPath, saveSound } from "../node/files/save-sound.js";
import { loadStyle } from "../node/files/styles.js";
import { PASSAGE_POOL, threadsFor } from "../node/threads/passage-threads.js";
import { withInFront } from "../render/rehearsal.js";
import { asPart, type PerformedPart, performScore, type RenderOptions, renderParts } from "../render/render.js";
import type { Voice } from "../render/voice.js";
import { readScore } from "../score/read-score.js";
import { atTempo } from "../score/retime.js";
import type { Backing, Score } from "../score/score.js";
import { kernelsOffer } from "../synthesis/engine/synthesize.js";
import { type CastingFlags, castMicroScore, castScore, loadCast } from "./casting.js";
import { say, warner } from "./messages.js";
import { withProgress } from "./progress.js";
import { collectEagerly, optimiseLater, optimiseNothing } from "./tuning.js";

export interface RenderFlags extends Omit<RenderOptions, "dictionary" | "backing">, CastingFlags {
  readonly output?: string;
  readonly stems?: string;
  readonly rehearsal?: string;
  readonly tempo?: number;
  readonly from?: number;
  readonly to?: number;
  /** The score itself, where no file holds it. */
  readonly given?: Score;
  readonly style?: string;
  readonly dictionary?: string;
  readonly backing?: string | false;
  readonly speech?: string;
  readonly toneModel?: string;
  readonly toneRate?: number;
  readonly plot?: string;
  readonly micro?: string;
  readonly verse?: number | "all";
  readonly rate?: string;
  readonly bits?: string;
  readonly leadIn?: number;
  /** Other scores are sung in the same run. */
  readonly isOneOfMany?: boolean;
  readonly strict?: boolean;
}

/** Takes the place of a path, also in messages. */
export const STANDARD_INPUT = "standard input";

/** Of all singers together. */
const [FEW_NOTES_SEC, SONG_SEC, LONG_SEC] = [8, 30, 400];

/** The flags that shape a performance, which a MicroScore already is. */
const PERFORMANCE_FLAGS = [
  "track",
  "tempo",
  "lang",
  "transpose",
  "plain",
  "pitchModel",
  "saitouPreset",
  "fluctuations",
  "style",
  "styleMode",
  "rules",
  "leadIn",
  "verse",
  "part",
  "unison",
  "dictionary",
  "speech",
  "toneModel",
  "toneRate",
] as const;

async function readPiece(
  path: string,
  flags: RenderFlags,
  onWarning: Warn,
  onNotice: Warn,
): Promise<Score | MicroScore> {
  if (flags.given) return flags.given;
  const bytes = await (path === STANDARD_INPUT ? readStandardInput() : readInput(path));
  if (!isMicroScore(bytes)) {
    const score = await readScore(bytes, { fileName: path, verse: flags.verse, onWarning, onNotice });
    if (flags.tempo && (flags.backing ?? score.backing))
      onWarning("--tempo moves the voice, and the backing does not follow.");
    return flags.tempo ? atTempo(score, flags.tempo) : score;
  }
  const idle = PERFORMANCE_FLAGS.filter((flag) => flags[flag] !== undefined).map(
    (flag) => `--${flag.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
  );
  if (idle.length > 0) onWarning(`${path}: a MicroScore is sung as it is, without ${idle.join(", ")}.`);
  return (await import("../expression/micro-file.js")).parseMicroScore(bytes, path);
}

/** A worker starts while the voice is opened and the score performed. */
function startWorkersFor(piece: Score | MicroScore, flags: RenderFlags): void {
  const lengthsSec =
    "tracks" in piece ? piece.tracks.map(({ notes }) => notes[notes.length - 1].endSec) : [piece.durationSec];
  const engine = flags.engine ?? ("tracks" in piece ? piece.engine : undefined);
  if (engine === "formant" || flags.speech || !kernelsOffer(flags)) return;
  PASSAGE_POOL.startWorkers(
    threadsFor({ threads: flags.threads, songSec: Math.max(...lengthsSec), singingSec: sum(lengthsSec) }) - 1,
  );
}

function tuneFor(parts: readonly PerformedPart[], flags: RenderFlags): void {
  const singingSec = sum(parts.flatMap(({ singers }) => singers.map(({ micro }) => micro.durationSec)));
  const isInKernels = flags.engine !== "formant" && kernelsOffer(flags);
  const isAllThereIs = !flags.backing && !flags.rehearsal && !/\.(mp3|flac)$/i.test(flags.output ?? "");
  if (flags.isOneOfMany || singingSec > LONG_SEC) collectEagerly();
  else if (isInKernels && isAllThereIs && singingSec > SONG_SEC) optimiseLater();
  else if (isInKernels && isAllThereIs && singingSec < FEW_NOTES_SEC) optimiseNothing();
}

/** `--backing` wins over the score's own, which lies beside it. */
function backingOf(
  piece: Score | MicroScore,
  path: string,
  flags: RenderFlags,
  warn: Warn,
  notice: Warn,
): Backing | undefined {
  if (flags.backing !== undefined) return flags.backing ? { file: flags.backing } : undefined;
  const own = "tracks" in piece ? piece.backing : undefined;
  if (!own) return undefined;
  const file = resolve(dirname(path), own.file.replaceAll("\\", "/"));
  const isReadable = /\.(wav|flac|mp3)$/i.test(file) && existsSync(file);
  if (isReadable) notice(`The score's backing ${quoted(own.file)} is mixed in. --no-backing leaves it out.`);
  else warn(`${path}: the backing ${quoted(own.file)} is missing, or is no WAV, FLAC or MP3; sung without it.`);
  return isReadable ? { ...own, file } : undefined;
}

/** The plot and the MicroScore, which hold one singer. Voices keep the names that the piece gave them. */
async function writeDetails(
  parts: readonly PerformedPart[],
  written: Score | MicroScore,
  flags: RenderFlags,
): Promise<void> {
  const [{ track, singers }] = parts;
  const [{ notes, micro }] = singers;
  if ((flags.plot || flags.micro) && parts.length > 1)
    say("note", `The plot and the MicroScore show ${track.name} alone. Choose another part with --track.`);
  if (flags.plot) await writeText(flags.plot, plotPerformance(notes, micro, "tracks" in written ? written.title : ""));
  if (!flags.micro) return;
  const sung = "tracks" in written ? written.tracks.flatMap((one) => one.notes) : written.phonemes;
  const names = new Set(sung.map(({ voice }) => voice));
  const phonemes = micro.phonemes.map((one) => (names.has(one.voice) ? one : { ...one, voice: undefined }));
  await writeText(flags.micro, (await import("../expression/micro-file.js")).microScoreToJson({ ...micro, phonemes }));
}

function chosenPart(sound: Sound, { from, to }: RenderFlags): Sound {
  const lengthSec = sound.lengthSamples / sound.rateHz;
  if ((from ?? 0) >= lengthSec) throw new InputError(`--from lies after the song's end, at ${lengthSec.toFixed(1)} s.`);
  return from === undefined && to === undefined ? sound : excerpt(sound, from ?? 0, to ?? lengthSec);
}

function writeSound(path: string, whole: Sound, flags: RenderFlags): Promise<void> {
  const [sound, { bits = "16" }] = [chosenPart(whole, flags), flags];
  return withProgress("Singing", "s", (onProgress) => {
    const options = { bits: Number(bits), onProgress } as SaveWavOptions;
    return path === "-" ? writeStream(reportedChunks(sound, options)) : saveSound(path, sound, options);
  });
}

/** `opened` keeps voices from one score to the next, and `named` says which score a message is about. */
export async function renderToFiles(
  path: string,
  flags: RenderFlags,
  opened: Map<string, Voice>,
  named = (message: string): string => message,
): Promise<void> {
  const onWarning: Warn = (text) => warner(flags)(named(text));
  const notices: string[] = [];
  const onNotice: Warn = (text) => notices.push(text);
  if (flags.output) checkSoundPath(flags.output, Number(flags.bits ?? 16));
  const written = await readPiece(path, flags, onWarning, onNotice);
  startWorkersFor(written, flags);
  const backing = backingOf(written, path, flags, onWarning, onNotice);
  const { piece, files } = "tracks" in written ? castScore(written, path, flags) : castMicroScore(written, path, flags);
  const inputs = [
    path,
    ...files.values(),
    ...[flags.style, flags.dictionary, backing?.file, flags.speech].flatMap((one) => one ?? []),
  ];
  const outputs = [flags.output === "-" ? undefined : flags.output, flags.plot, flags.micro];
  const given: RenderOptions = {
    ...flags,
    tones: flags.tones && ({ model: flags.toneModel && Number(flags.toneModel), rate: flags.toneRate } as ToneOptions),
    style: flags.style === undefined ? undefined : await loadStyle(flags.style),
    dictionary: flags.dictionary === undefined ? undefined : await loadDictionary(flags.dictionary),
    backing: backing && (await loadSound(backing.file)),
    backingOffsetSec: backing?.offsetSec,
    backingLevelDb: backing?.levelDb,
    rateHz: flags.rate === undefined ? undefined : Number(flags.rate),
    leadInSec: "tracks" in piece ? flags.leadIn : 0,
    onWarning,
    onNotice,
  };
  if (flags.speech && flags.engine === "formant") throw new InputError("--speech sings through the EpR engine only.");
  const spoken =
    flags.speech &&
    "tracks" in piece &&
    (await (await import("../node/files/labelled-sound.js")).loadSpeech(flags.speech, piece, given));
  const engine = flags.engine ?? ("tracks" in piece ? piece.engine : undefined);
  const options = { ...given, voices: spoken ? undefined : await loadCast(files, { ...flags, engine }, opened) };
  const voice = spoken || Object.values(options.voices ?? {})[0];
  const parts = "tracks" in piece ? await performScore(piece, voice, options) : [asPart(piece, options)];
  tuneFor(parts, { ...flags, engine, backing: backing?.file });
  const { whole, stems } = renderParts(parts, voice, options);
  const [stemPaths, rehearsalPaths] = [flags.stems, flags.rehearsal].map((folder) => {
    if (folder === undefined) return [];
    makeFolder(folder);
    return stems.map(({ name }, i) => join(folder, `${i + 1}-${safeFileName(name)}.wav`));
  });
  checkOutputs([...outputs, ...stemPaths, ...rehearsalPaths], inputs);
  if (flags.output) await writeSound(flags.output, whole, flags);
  for (const [i, stemPath] of stemPaths.entries()) await writeSound(stemPath, stems[i].sound, flags);
  for (const [i, mixPath] of rehearsalPaths.entries())
    await writeSound(mixPath, renderParts(withInFront(parts, i), voice, options).whole, flags);
  await writeDetails(parts, written, flags);
  for (const notice of new Set(notices)) say("note", named(notice));
  if (![flags.output, flags.stems, flags.rehearsal, flags.plot, flags.micro].some(Boolean))
    await (await import("../node/player.js")).play(chosenPart(whole, flags));
}
