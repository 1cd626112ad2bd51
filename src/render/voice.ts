import type { Bank } from "../bank/bank.js";
import type { VoiceDescription } from "../bank/description.js";
import type { Engine } from "./engine.js";

/**
 * The key under which a voice carries its engine. A spread copy keeps a symbol, while JSON and `structuredClone` pass
 * over it, so that the engine's workings are no part of the library's promise.
 */
export const ENGINE = Symbol("engine");

/** A singer's voice, ready to sing. A copy such as `{ ...voice, name: "Alto" }` sings too. */
export interface Voice extends VoiceDescription {
  /** A function, because reactive stores wrap or freeze every object that they can reach, and leave functions alone. */
  readonly [ENGINE]?: () => Engine;
}

export function voiceWith(description: VoiceDescription, engine: Engine): Voice {
  return { ...description, [ENGINE]: () => engine };
}

export function engineOf(voice: Voice): Engine {
  const engine = voice?.[ENGINE]?.();
  if (engine) return engine;
  throw new TypeError("This is not an open voice. Get one from openVoice, loadVoice, loadSpeech or formantVoice.");
}

export function bankOf(voice: Voice): Bank {
  const { bank } = engineOf(voice);
  if (!bank) throw new TypeError(`The voice ${voice.name} has no recordings.`);
  return bank;
}
