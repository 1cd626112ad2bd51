import { quantile } from "../dsp/numbers.js";
import { isNucleus, SILENCE } from "../phonetics/inventory.js";
import type { Bank } from "./bank.js";
import type { VoiceInfo } from "./voice-index.js";

/** What a user can know of a voice. It is plain data. */
export interface VoiceDescription extends VoiceInfo {
  /** The pitches it was recorded at, as MIDI note numbers. It sings beyond them too. */
  readonly range: { readonly lowestPitch: number; readonly highestPitch: number };
  /** Its special sets, such as a whisper. */
  readonly colours: readonly string[];
  /** The SAMPA symbols that it has recordings of. */
  readonly phonemes: readonly string[];
}

export function describeBank({ index, colours }: Bank): VoiceDescription {
  const { name, credit, terms, languages, takes } = index;
  const [symbols, pitches] = [new Set<string>(), [] as number[]];
  for (const { colour, segments } of takes) {
    for (let i = 0; colour === "" && i < segments.length; i++) {
      symbols.add(segments[i].phoneme);
      if (isNucleus(segments[i].phoneme)) pitches.push(segments[i].pitch);
    }
  }
  return {
    name,
    credit,
    terms,
    languages,
    range: { lowestPitch: Math.round(quantile(pitches, 0.02)), highestPitch: Math.round(quantile(pitches, 0.98)) },
    colours,
    phonemes: [...symbols].filter((symbol) => symbol !== SILENCE).sort(),
  };
}
