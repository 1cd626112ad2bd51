import type { Sound } from "../audio/write-wav.js";
import { bankOf, type Voice } from "../bank/voice.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { clamp } from "../dsp/numbers.js";
import { seededRandom } from "../dsp/random.js";
import type { VoiceQuality } from "../epr/voice-quality.js";
import type { MicroScore } from "../expression/micro-score.js";
import type { PerformanceOptions } from "../expression/options.js";
import { type Performance, perform } from "../expression/perform.js";
import { placedNotes } from "../expression/place-notes.js";
import { InputError, quoted, someOf } from "../input/errors.js";
import { SILENCE } from "../phonetics/inventory.js";
import type { Score } from "../score/score.js";
import { withBreaths } from "./breaths.js";
import { synthesize } from "./engine.js";
import { planFrames } from "./frame-plans.js";
import { layOut } from "./layout.js";
import { checkEngineChoices, checkQuality, type EngineChoices } from "./sound-options.js";
import { toTargets } from "./targets.js";
import { chooseUnits, missingArticulations } from "./unit-choice.js";

/** The voice controls are added to the score's own. docs/controls.md has their ranges. */
export interface RenderOptions extends PerformanceOptions, Partial<VoiceQuality>, EngineChoices {
  /** The voice's special set to sing in, where the score names none. */
  readonly colour?: string;
  /** The singers that the score names. Without this, one voice sings it all. */
  readonly voices?: Readonly<Record<string, Voice>>;
  /** Told once what the voice lacks and stands in for. The score is sung whole, so this is no warning. */
  readonly onNotice?: (message: string) => void;
}

function singerFor(name: string | undefined, voice: Voice, { voices }: RenderOptions): Voice {
  if (name === undefined || !voices) return voice;
  if (Object.hasOwn(voices, name)) return voices[name];
  throw new InputError(`The score asks for the voice ${quoted(name)}, which is not among the voices given.`);
}

/** Units are chosen now; the sound is made as it is read. */
function singAlone(micro: MicroScore, voice: Voice, options: RenderOptions): Sound {
  const { seed = 0, onNotice } = options;
  const [quality, choices] = [checkQuality(options), checkEngineChoices(options)];
  const bank = bankOf(voice);
  const { targets, standIns } = toTargets(micro, bank, options.colour);
  const units = chooseUnits(bank, targets);
  const missing = missingArticulations(units);
  if (standIns.length > 0) onNotice?.(`${voice.name} sings ${someOf(standIns)}.`);
  if (missing.length > 0) onNotice?.(`${voice.name} has no recording of ${someOf(missing)}; similar sounds stand in.`);
  const lengthSamples = Math.round(micro.durationSec * RATE_HZ);
  return {
    rateHz: RATE_HZ,
    lengthSamples,
    blocks() {
      const plans = planFrames(layOut(bank, units, seededRandom(seed, 3)), micro, quality);
      return synthesize(withBreaths(plans, micro.breaths, bank, seededRandom(seed, 7)), {
        ...choices,
        residual: bank.index.excitation,
        seed,
        lengthSamples,
      });
    },
  };
}

/** The singers take turns, so they overlap only where one dies away. */
function* inTurns(sounds: readonly Sound[]): Generator<Float32Array> {
  const others = sounds.slice(1).map((sound) => sound.blocks()[Symbol.iterator]());
  for (const block of sounds[0].blocks()) {
    for (const other of others) {
      const added: Float32Array = other.next().value;
      for (let i = 0; i < block.length; i++) block[i] = clamp(block[i] + added[i], -1, 1);
    }
    yield block;
  }
}

export function renderMicroScore(micro: MicroScore, voice: Voice, options: RenderOptions): Sound {
  const singers = micro.phonemes.map((one) =>
    one.symbol === SILENCE ? undefined : singerFor(one.voice, voice, options),
  );
  const cast = [...new Set(singers)].filter((singer) => singer !== undefined);
  if (cast.length < 2) return singAlone(micro, cast[0] ?? voice, options);
  const sounds = cast.map((singer) => {
    const phonemes = micro.phonemes.map((one, i) => (singers[i] === singer ? one : { ...one, symbol: SILENCE }));
    const breaths = micro.breaths.filter(
      ({ endSec }) => singers[micro.phonemes.findIndex(({ startSec }) => startSec >= endSec)] === singer,
    );
    return singAlone({ ...micro, phonemes, breaths }, singer, options);
  });
  return { ...sounds[0], blocks: () => inTurns(sounds) };
}

export async function performScore(score: Score, voice: Voice, options: RenderOptions): Promise<Performance> {
  const notes = await placedNotes(score, options, voice.languages[0]);
  const rules = { ...score.rules, ...options.rules };
  return perform(notes, { ...options, rules }, (note) => bankOf(singerFor(note.voice, voice, options)).index.templates);
}

/** The performance that `render` would sing: plain data, which can be changed and then rendered. */
export async function toMicroScore(score: Score, voice: Voice, options: RenderOptions = {}): Promise<MicroScore> {
  return (await performScore(score, voice, options)).micro;
}

/** Sings a score or a MicroScore with a voice, at 44.1 kHz. The same input, voice and options give the same samples. */
export async function render(input: Score | MicroScore, voice: Voice, options: RenderOptions = {}): Promise<Sound> {
  return renderMicroScore("tracks" in input ? await toMicroScore(input, voice, options) : input, voice, options);
}
