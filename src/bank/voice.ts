import { quantile } from "../dsp/numbers.js";
import { type ByteSource, memorySource } from "../input/bytes.js";
import { isNucleus, SILENCE } from "../phonetics/inventory.js";
import { Bank } from "./bank.js";
import type { VoiceInfo } from "./voice-index.js";

/** A singer's voice, ready to sing. */
export interface Voice extends VoiceInfo {
  /** The pitches it was recorded at, as MIDI note numbers. It sings beyond them too. */
  readonly range: { readonly lowestPitch: number; readonly highestPitch: number };
  /** Its special sets, such as a whisper. */
  readonly colours: readonly string[];
  /** The SAMPA symbols that it has recordings of. */
  readonly phonemes: readonly string[];
}

// Kept beside the public object, so that the bank's workings are no part of the library's promise.
const banks = new WeakMap<Voice, Bank>();

export function voiceFrom(source: ByteSource): Voice {
  const bank = new Bank(source);
  const { name, credit, terms, languages, takes } = bank.index;
  const segments = takes.flatMap((take) => (take.colour === "" ? take.segments : []));
  const pitches = segments.filter(({ phoneme }) => isNucleus(phoneme)).map(({ pitch }) => pitch);
  const voice = {
    name,
    credit,
    terms,
    languages,
    range: { lowestPitch: Math.round(quantile(pitches, 0.02)), highestPitch: Math.round(quantile(pitches, 0.98)) },
    colours: bank.colours,
    phonemes: [...new Set(segments.map(({ phoneme }) => phoneme))].filter((symbol) => symbol !== SILENCE).sort(),
  };
  banks.set(voice, bank);
  return voice;
}

/** Opens the bytes of a `.voice` file. `fileName` is used in messages. */
export function openVoice(bytes: Uint8Array, { fileName = "voice" }: { readonly fileName?: string } = {}): Voice {
  return voiceFrom(memorySource(bytes, fileName));
}

export function bankOf(voice: Voice): Bank {
  const bank = banks.get(voice);
  if (!bank) throw new TypeError("This is not an open voice. Get one from openVoice, loadVoice or buildVoice.");
  return bank;
}
