// From phonemes back to kana, for programs that sing nothing else.
import { argmin } from "../dsp/numbers.js";
import { phonemeDistance } from "./distance.js";
import { phoneme } from "./inventory.js";
import { readJapanese } from "./japanese.js";
import type { Syllable } from "./syllable.js";

const MORAE = [
  ..."あいうえおかきくけこがぎぐげごさしすせそざじずぜぞたちつてとだでどなにぬねのはひふへほばびぶべぼぱぴぷぺぽまみむめもやゆよらりるれろわ",
  ...[..."きぎしじちにひびぴみり"].flatMap((first) => [..."ゃゅょぇ"].map((small) => first + small)),
  ..."いぇ うぃ うぇ うぉ すぃ ずぃ つぁ つぃ つぇ つぉ てぃ でぃ とぅ どぅ てゅ でゅ ふぁ ふぃ ふぇ ふぉ".split(" "),
].map((kana) => ({ kana, phonemes: readJapanese(kana)?.[0] as readonly string[] }));

function nearestMora(consonant: string | undefined, vowel: string): string {
  return argmin(MORAE, ({ phonemes }) => {
    const [own, ownVowel] = [phonemes.at(-2), phonemes[phonemes.length - 1]];
    return (
      phonemeDistance(vowel, ownVowel) +
      (consonant && own ? phonemeDistance(consonant, own) : consonant === own ? 0 : 9)
    );
  }).kana;
}

/** A Japanese syllable is one mora. Any other gets the nearest, with a mora for each further consonant. */
export function kanaOf({ onset, nucleus, coda }: Syllable): string[] {
  const alone = (symbol: string): string => (phoneme(symbol).manner === "nasal" ? "ん" : nearestMora(symbol, "M"));
  const core = phoneme(nucleus).manner === "vowel" ? nearestMora(onset.at(-1), nucleus) : alone(nucleus);
  return [...onset.slice(0, -1).map(alone), core, ...coda.map(alone)];
}
