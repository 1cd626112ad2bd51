// From a MicroScore to its sound, through the engine of each voice that it names.

import { mix } from "../audio/mix.js";
import type { Sound } from "../audio/sound.js";
import { firstIndexAbove } from "../dsp/numbers.js";
import type { VoiceQuality } from "../epr/voice-quality.js";
import type { MicroScore } from "../expression/micro-score.js";
import { InputError, quoted } from "../input/errors.js";
import { SILENCE } from "../phonetics/inventory.js";
import { checkQuality, checkSynthesisChoices, type SynthesisChoices } from "../synthesis/engine/sound-options.js";
import { onThisThread, type PassageJob, type Workload } from "./engine.js";
import { overlaid } from "./passages.js";
import { engineOf, type Voice } from "./voice.js";

/** The voice controls are added to the score's own. docs/controls.md has their ranges. */
export interface SingingOptions extends Partial<VoiceQuality>, SynthesisChoices {
  readonly seed?: number;
  /** The voice's special set to sing in, where the score names none. */
  readonly colour?: string;
  /** Sing a sound that the voice lacks as the nearest that it has. By default it is imitated. */
  readonly accent?: boolean;
  /** The singers that the score names. Without this, one voice sings it all. */
  readonly voices?: Readonly<Record<string, Voice>>;
  /** For a voice from `loadVoice`. By default all but a short song take two. The sound is the same with any number. */
  readonly threads?: number;
  readonly onNotice?: (message: string) => void;
}

export function singerFor(name: string | undefined, voice: Voice, { voices }: SingingOptions): Voice {
  if (name === undefined || !voices) return voice;
  if (Object.hasOwn(voices, name)) return voices[name];
  throw new InputError(`The score asks for the voice ${quoted(name)}, which is not among the voices given.`);
}

/** What one singer sings of a performance. */
export interface Turn {
  readonly voice: Voice;
  jobs(): Iterable<PassageJob>;
}

function turnOf(micro: MicroScore, voice: Voice, options: SingingOptions): Turn {
  const { seed = 0, colour, accent, onNotice } = options;
  const [engine, quality, choices] = [engineOf(voice), checkQuality(options), checkSynthesisChoices(options)];
  for (const shortcoming of engine.shortcomings(micro, { colour, accent })) onNotice?.(`${voice.name} ${shortcoming}`);
  function* jobs(): Generator<PassageJob> {
    for (const passage of engine.passagesOf(micro, seed)) yield { ...passage, quality, choices, colour, accent };
  }
  return { voice, jobs };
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

export function sing(micro: MicroScore, voice: Voice, options: SingingOptions, workload: Workload): Sound {
  const sounds = turnsOf(micro, voice, options).map((turn) => {
    const engine = engineOf(turn.voice);
    const singer = engine.onThreads?.(workload, options) ?? onThisThread(engine);
    return overlaid(() => singer(turn.jobs()), engine.rateHz, micro.durationSec);
  });
  return sounds.length === 1 ? sounds[0] : mix(sounds.map((sound) => ({ sound })));
}
