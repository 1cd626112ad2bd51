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
import { synthesize } from "./engine.js";
import { planFrames } from "./frame-plans.js";
import { layOut } from "./layout.js";
import { mix } from "./mix.js";
import { checkEngineChoices, checkQuality, type EngineChoices } from "./sound-options.js";
import { asSpoken, READINGS } from "./spoken-units.js";
import { toTargets } from "./targets.js";
import { chooseUnits, missingArticulations } from "./unit-choice.js";

/** The voice controls are added to the score's own. docs/controls.md has their ranges. */
export interface SingingOptions extends Partial<VoiceQuality>, EngineChoices {
  readonly seed?: number;
  /** The voice's special set to sing in, where the score names none. */
  readonly colour?: string;
  /** The singers that the score names. Without this, one voice sings it all. */
  readonly voices?: Readonly<Record<string, Voice>>;
  readonly onNotice?: (message: string) => void;
}

interface OtherEngine {
  readonly templates: Templates;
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

/** Units are chosen now; the sound is made as it is read. */
function singAlone(micro: MicroScore, voice: Voice, options: SingingOptions): Sound {
  const { seed = 0, onNotice } = options;
  const [quality, choices] = [checkQuality(options), checkEngineChoices(options)];
  const other = OTHER_ENGINES.get(voice);
  if (other) return other.sing(micro, quality, seed);
  const bank = bankOf(voice);
  const { targets, standIns } = toTargets(micro, bank, options.colour);
  const chosen = chooseUnits(bank, targets);
  const [units, missing] = READINGS.has(bank) ? [asSpoken(bank, chosen), []] : [chosen, missingArticulations(chosen)];
  if (standIns.length > 0) onNotice?.(`${voice.name} sings ${someOf(standIns)}.`);
  if (missing.length > 0) onNotice?.(`${voice.name} has no recording of ${someOf(missing)}; similar sounds stand in.`);
  const lengthSamples = Math.round(micro.durationSec * RATE_HZ);
  return {
    rateHz: RATE_HZ,
    channels: 1,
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

/** Where the phonemes name several singers, they take turns. */
export function sing(micro: MicroScore, voice: Voice, options: SingingOptions): Sound {
  const singers = micro.phonemes.map((one) =>
    one.symbol === SILENCE ? undefined : singerFor(one.voice, voice, options),
  );
  const cast = [...new Set(singers)].filter((singer) => singer !== undefined);
  if (cast.length < 2) return singAlone(micro, cast[0] ?? voice, options);
  const startsSec = micro.phonemes.map(({ startSec }) => startSec);
  const turns = cast.map((singer) => {
    const phonemes = micro.phonemes.map((one, i) => (singers[i] === singer ? one : { ...one, symbol: SILENCE }));
    const breaths = micro.breaths.filter(({ endSec }) => singers[firstIndexAbove(startsSec, endSec)] === singer);
    return { sound: singAlone({ ...micro, phonemes, breaths }, singer, options) };
  });
  return mix(turns);
}
