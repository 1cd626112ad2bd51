// From a MicroScore to its sound.

import type { Sound } from "../audio/sound.js";
import { bankOf, type Voice } from "../bank/voice.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { firstIndexAbove } from "../dsp/numbers.js";
import { seededRandom } from "../dsp/random.js";
import type { Templates } from "../epr/gestures.js";
import type { VoiceQuality } from "../epr/voice-quality.js";
import type { MicroScore } from "../expression/micro-score.js";
import { InputError, quoted, someOf } from "../input/errors.js";
import { SILENCE } from "../phonetics/inventory.js";
import { withBreaths } from "./breaths.js";
import { missingArticulations } from "./candidates.js";
import { synthesize } from "./engine.js";
import { planFrames } from "./frame-plans.js";
import type { FramePlan } from "./grain-maker.js";
import { layOut } from "./layout.js";
import { mix } from "./mix.js";
import { overlaid, type Passage, passagesOf, type SungPassage } from "./passages.js";
import { checkEngineChoices, checkQuality, type EngineChoices } from "./sound-options.js";
import { asSpoken, READINGS } from "./spoken-units.js";
import { toTargets } from "./targets.js";
import { chooseUnits } from "./unit-choice.js";

/** The voice controls are added to the score's own. docs/controls.md has their ranges. */
export interface SingingOptions extends Partial<VoiceQuality>, EngineChoices {
  readonly seed?: number;
  /** The voice's special set to sing in, where the score names none. */
  readonly colour?: string;
  /** The singers that the score names. Without this, one voice sings it all. */
  readonly voices?: Readonly<Record<string, Voice>>;
  /** For a voice from `loadVoice`. By default a long song takes two. The sound is the same with any number. */
  readonly threads?: number;
  readonly onNotice?: (message: string) => void;
}

interface OtherEngine {
  readonly templates: Templates;
  readonly rateHz: number;
  sing(micro: MicroScore, quality: VoiceQuality, seed: number): Sound;
}

/** The voices that are not made of recordings. */
export const OTHER_ENGINES = new WeakMap<Voice, OtherEngine>();

export function templatesOf(voice: Voice): Templates {
  return (OTHER_ENGINES.get(voice) ?? bankOf(voice).index).templates;
}

export function singerFor(name: string | undefined, voice: Voice, { voices }: SingingOptions): Voice {
  if (name === undefined || !voices) return voice;
  if (Object.hasOwn(voices, name)) return voices[name];
  throw new InputError(`The score asks for the voice ${quoted(name)}, which is not among the voices given.`);
}

/** All that a passage's sound depends on. But for the voice it is plain data. */
export interface PassageJob extends Passage {
  readonly voice: Voice;
  readonly quality: VoiceQuality;
  readonly choices: EngineChoices;
  readonly colour?: string;
}

/** Sings passages in their order. It may look ahead, or remember. */
export type PassageSinger = (jobs: Iterable<PassageJob>) => Iterable<SungPassage>;

/** The voices that other threads can open too. */
export const THREADED = new WeakMap<Voice, (durationSec: number, threads?: number) => PassageSinger>();

/** Units are chosen, and the sound is made, as it is read. */
export function singPassage({ micro, voice, quality, choices, colour, seed }: PassageJob): Sound {
  const other = OTHER_ENGINES.get(voice);
  if (other) return other.sing(micro, quality, seed);
  const bank = bankOf(voice);
  const plans = (): Iterable<FramePlan> => {
    const chosen = chooseUnits(bank, toTargets(micro, bank, colour).targets);
    const spans = layOut(bank, READINGS.has(bank) ? asSpoken(bank, chosen) : chosen, seededRandom(seed, 3));
    return withBreaths(planFrames(spans, micro, quality), micro.breaths, bank, seededRandom(seed, 7));
  };
  const lengthSamples = Math.round(micro.durationSec * RATE_HZ);
  return synthesize(plans, { ...choices, residual: bank.index.excitation, seed, lengthSamples, stored: true });
}

export function* oneByOne(jobs: Iterable<PassageJob>): Generator<SungPassage> {
  for (const job of jobs) yield { startSec: job.startSec, sound: singPassage(job) };
}

function tellStandIns(micro: MicroScore, voice: Voice, { colour, onNotice }: SingingOptions): void {
  const bank = bankOf(voice);
  const { targets, standIns } = toTargets(micro, bank, colour);
  if (standIns.length > 0) onNotice?.(`${voice.name} sings ${someOf(standIns)}.`);
  const missing = onNotice && !READINGS.has(bank) ? missingArticulations(bank, targets) : [];
  if (missing.length > 0) onNotice?.(`${voice.name} has no recording of ${someOf(missing)}; similar sounds stand in.`);
}

/** What one singer sings of a performance. */
export interface Turn {
  readonly voice: Voice;
  readonly rateHz: number;
  jobs(): Iterable<PassageJob>;
}

function turnOf(micro: MicroScore, voice: Voice, options: SingingOptions): Turn {
  const { seed = 0, colour } = options;
  const [quality, choices] = [checkQuality(options), checkEngineChoices(options)];
  const other = OTHER_ENGINES.get(voice);
  if (!other) tellStandIns(micro, voice, options);
  // A reading is matched to the song as a whole.
  const isWhole = !other && READINGS.has(bankOf(voice));
  function* jobs(): Generator<PassageJob> {
    for (const passage of isWhole ? [{ startSec: 0, micro, seed }] : passagesOf(micro, seed))
      yield { ...passage, voice, quality, choices, colour };
  }
  return { voice, rateHz: other?.rateHz ?? RATE_HZ, jobs };
}

/** Where the phonemes name several singers, they take turns. */
export function turnsOf(micro: MicroScore, voice: Voice, options: SingingOptions): Turn[] {
  const singers = micro.phonemes.map((one) =>
    one.symbol === SILENCE ? undefined : singerFor(one.voice, voice, options),
  );
  const cast = [...new Set(singers)].filter((singer) => singer !== undefined);
  if (cast.length < 2) return [turnOf(micro, cast[0] ?? voice, options)];
  const startsSec = micro.phonemes.map(({ startSec }) => startSec);
  return cast.map((singer) => {
    const phonemes = micro.phonemes.map((one, i) => (singers[i] === singer ? one : { ...one, symbol: SILENCE }));
    const breaths = micro.breaths.filter(({ endSec }) => singers[firstIndexAbove(startsSec, endSec)] === singer);
    return turnOf({ ...micro, phonemes, breaths }, singer, options);
  });
}

export function sing(micro: MicroScore, voice: Voice, options: SingingOptions, through?: PassageSinger): Sound {
  const sounds = turnsOf(micro, voice, options).map((turn) => {
    const singer = through ?? THREADED.get(turn.voice)?.(micro.durationSec, options.threads) ?? oneByOne;
    return overlaid(() => singer(turn.jobs()), turn.rateHz, micro.durationSec);
  });
  return sounds.length === 1 ? sounds[0] : mix(sounds.map((sound) => ({ sound })));
}
