// Church Latin, Italian and Spanish, which are sung as they are spelled. The vowels are those of English that lie nearest,
// since any voice either has them or imitates them.
import { isNucleus, type RomanceLanguage } from "./inventory.js";
import { type Syllable, spread, syllabify } from "./syllable.js";

/** Each line has a pattern and then its phonemes. The first that matches is taken. V is any vowel, and F a front one. */
const SPELLINGS: Readonly<Record<RomanceLanguage, string>> = {
  // The Roman pronunciation.
  la: `(?<=^[mn]i)h(?=i) k
    [ao]e|[æœ] E
    xc(?=F) k S
    (?<=^e)x(?=h?V) g z
    sc(?=F) S
    cc(?=F) t tS
    c(?=F) tS
    gn J
    g(?=F) dZ
    (?<=.)(?<![stx])t(?=iV) ts
    (?<=q|ng)u(?=V) w
    (?<=^|V)i(?=V) j
    ch k
    ph f
    j j
    z dz`,
  it: `sci(?=V)|sc(?=F) S
    cc?i(?=[aouàòù])|cc?(?=F) tS
    gg?i(?=[aouàòù])|gg?(?=F) dZ
    gli(?=V)|gl(?=i) l j
    gn J
    cq k
    (?<=[qg])u(?=V) w
    (?<=V)s(?=V)|s(?=[bdglmnrv]) z
    ^z dz
    zz? ts
    j j`,
  // With seseo, as most singers have it.
  es: `ch tS
    ll|y(?=V) j
    ñ J
    qu k
    gu(?=F) g
    j|g(?=F) h
    c(?=F)|z s
    v b
    ü w`,
};
const SHARED = `[aàáâä] A
  [eèéêë] E
  [iyìíîï] i
  [oòóôö] O
  [uùúûü] u
  (?<=V)r(?=V) 4
  n(?=[cgq](?!F)) N
  cc?|q k
  x k s
  h
  j dZ`;

function rulesOf(language: RomanceLanguage): { pattern: RegExp; phonemes: string[] }[] {
  const front = language === "la" ? "(?:[eiyéíëæœ]|[ao]e)" : "[eiyèéìí]";
  return `${SPELLINGS[language]}\n${SHARED}`.split("\n").map((line) => {
    const [source, ...phonemes] = line.trim().split(" ");
    return {
      pattern: new RegExp(source.replaceAll("V", "[aeiouyà-æè-ïò-öù-üœ]").replaceAll("F", front), "y"),
      phonemes,
    };
  });
}

interface Sound {
  symbol: string;
  readonly piece: number;
  /** An i or u without an accent, which gives way to a vowel beside it. */
  readonly isWeak: boolean;
  readonly isDoubled: boolean;
}

function soundsOf(pieces: readonly string[], language: RomanceLanguage): Sound[] {
  const letters = pieces.map((piece) =>
    piece
      .normalize("NFC")
      .toLowerCase()
      .replace(/[^a-zà-ÿœ]/g, ""),
  );
  const [word, pieceAt] = [letters.join(""), letters.flatMap((text, i) => [...text].map(() => i))];
  const [rules, sounds] = [rulesOf(language), [] as Sound[]];
  for (let at = 0; at < word.length; ) {
    const matchOf = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = at;
      const text = pattern.exec(word)?.[0];
      // Two vowels that are written under different notes are two, as in "Is-ra-el" and "Lu-ci-a".
      const isCut =
        text &&
        /[aeio]$/.test(text) &&
        text.length > 1 &&
        pieceAt[at + text.length - 1] !== pieceAt[at + (/^[ao]e$/.test(text) ? 0 : text.length)];
      return isCut ? undefined : text;
    };
    const rule = rules.find(({ pattern }) => matchOf(pattern));
    const text = (rule && matchOf(rule.pattern)) ?? word.slice(at, word[at + 1] === word[at] ? at + 2 : at + 1);
    const phonemes = rule?.phonemes ?? (/[a-z]/.test(text) ? [text[0]] : []);
    const more = {
      piece: pieceAt[at],
      isWeak: /^[iyu]$/.test(text),
      isDoubled: language === "it" && text[0] === text[1],
    };
    sounds.push(...phonemes.map((symbol) => ({ symbol, ...more })));
    at += text.length;
  }
  return sounds;
}

const DIPHTHONGS: Readonly<Record<string, string>> = { Ai: "aI", Au: "aU", Ei: "eI", Oi: "OI" };

/** Vowels that share a note become one syllable, as far as there are `spare` syllables. */
function joinVowels(sounds: Sound[], spare: number): void {
  for (let [i, left] = [1, spare]; i < sounds.length && left > 0; i++) {
    const [one, next] = [sounds[i - 1], sounds[i]];
    if (!isNucleus(one.symbol) || !isNucleus(next.symbol) || one.piece !== next.piece || !(one.isWeak || next.isWeak))
      continue;
    const [diphthong, weak] = [DIPHTHONGS[one.symbol + next.symbol], one.isWeak ? one : next];
    if (diphthong) sounds.splice(i - 1, 2, { ...one, symbol: diphthong, isWeak: false });
    else weak.symbol = weak.symbol === "i" ? "j" : "w";
    left--;
  }
}

/** The syllables of a word for each of its written pieces. An empty piece asks for the next syllable. */
export function readRomance(pieces: readonly string[], language: RomanceLanguage): Syllable[][] {
  const sounds = soundsOf(pieces, language);
  const vowels = (): Sound[] => sounds.filter(({ symbol }) => isNucleus(symbol));
  const isCut = !pieces.includes("");
  joinVowels(sounds, isCut ? Infinity : vowels().length - pieces.length);
  let at = 0;
  const syllables = syllabify(sounds.map(({ symbol }) => symbol)).map((syllable) => {
    const longOnset = syllable.onset.length > 0 && sounds[at].isDoubled;
    at += syllable.onset.length + 1 + syllable.coda.length;
    return longOnset ? { ...syllable, longOnset } : syllable;
  });
  const nuclei = vowels();
  if (!isCut || nuclei.length === 0) return spread(syllables, pieces.length);
  return pieces.map((_, piece) => syllables.filter((_, i) => nuclei[i].piece === piece));
}
