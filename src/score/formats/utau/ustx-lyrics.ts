// Lyrics as OpenUtau's phonemizers want them. Whatever they do not know they look up as an alias, and leave silent.
import { toArpabet } from "../../../phonetics/arpabet.js";
import { plainWord } from "../../../phonetics/english.js";
import { type Language, SILENCE } from "../../../phonetics/inventory.js";
import { kanaOf } from "../../../phonetics/kana-spelling.js";
import { inferLanguages, isRomance, soundsOf } from "../../../phonetics/language.js";
import { groupWords, textOf, type Word } from "../../../phonetics/lyric-text.js";
import { standInFor } from "../../../phonetics/mapping.js";
import { phonemesOf, type Syllable } from "../../../phonetics/syllable.js";
import { hasLyrics, type Track } from "../../score.js";
import { type SungNote, sungNotes } from "../../sung-notes.js";

/** `+` extends only a note that it touches. A gap up to this long is closed, and after a longer one the note stands alone. */
const LONGEST_CLOSED_GAP_SEC = 0.15;
const HOLD = "+~";
const IN_ARPABET = new Set(
  `${SILENCE} i I eI E { A O oU U u V @ 3\` aI aU OI p b t d k g tS dZ f v T D s z S Z h m n N l r w j`.split(" "),
);

function hintFor(syllables: readonly Syllable[]): string {
  const symbols = phonemesOf(syllables).flatMap((symbol) => {
    const { first, second } = standInFor(symbol === "4" ? "r" : symbol, "A", IN_ARPABET);
    return [first === "@" ? "V" : first, ...(second ? [second] : [])];
  });
  return `[${symbols.flatMap((symbol) => toArpabet(symbol) ?? []).join(" ")}]`;
}

/** A word stands whole on its first note, with `+` for each further syllable, unless it has to be spelled out. */
function englishLyrics(
  words: readonly Word[],
  notes: readonly SungNote[],
  isApart: readonly boolean[],
  spellsAll: boolean,
): string[][] {
  const lyrics = notes.map((): string[] => []);
  for (const [n, word] of words.entries()) {
    const at = word.pieces.map(({ note }) => note);
    const held = notes.slice(at[0] + 1, words[n + 1]?.pieces[0].note).map((_, i) => at[0] + 1 + i);
    const isPlain =
      word.kind === "latin" && !spellsAll && !/\d/.test(textOf(word)) && !held.some((note) => isApart[note]);
    const hinted = !isPlain || at.some((note) => notes[note].phonemes);
    word.pieces.forEach(({ note, text }, i) => {
      const bare = word.kind === "latin" ? plainWord(text) : "";
      if (!hinted) lyrics[note].push(i === 0 ? plainWord(textOf(word)) : "+");
      else if (notes[note].syllables.length > 0) lyrics[note] = [bare + hintFor(notes[note].syllables)];
    });
  }
  return lyrics.map((own, i) => (own.length > 0 || !isApart[i] ? own : [hintFor(notes[i].syllables)]));
}

/** One character a note, which the phonemizer reads itself, or pinyin without its tone. */
function mandarinLyrics(words: readonly Word[], notes: readonly SungNote[], isApart: readonly boolean[]): string[][] {
  const lyrics = notes.map((): string[] => []);
  for (const word of words.filter(({ kind }) => kind !== "sampa"))
    for (const { note, text } of word.pieces)
      lyrics[note].push(
        ...(text
          .normalize("NFD")
          .replace(/u\u0308|u:/g, "v")
          .replace(/\p{M}/gu, "")
          .toLowerCase()
          .match(/\p{Script=Han}|[a-z]+/gu) ?? []),
      );
  const vowelOf = ({ syllables }: SungNote): string =>
    ({ i: "yi", u: "wu", y: "yu", o: "o", "7": "e", "@": "e", eI: "ei", oU: "ou", aI: "ai", aU: "ao" })[
      syllables[0]?.nucleus
    ] ?? "a";
  return lyrics.map((own, i) =>
    own.length > 0 || (!isApart[i] && notes[i].syllables.length === 0) ? own : [vowelOf(notes[i])],
  );
}

/** The lyrics of each note. One with several has to be cut into as many notes. */
export async function ustxLyrics(track: Track): Promise<{ lyrics: string[][]; language: Language }> {
  if (!hasLyrics(track)) return { lyrics: track.notes.map(() => ["la"]), language: "en" };
  const words = groupWords(
    track.notes.map(({ lyric, phonemes }) => ({ text: phonemes && !/\p{L}/u.test(lyric) ? "[]" : lyric })),
  );
  const languages = await inferLanguages(words, track.lang);
  const isWritten = words.filter(({ kind }) => kind === "characters").length > words.length / 2;
  const language = isWritten ? languages.characters : soundsOf(languages.letters);
  const isApart = track.notes.map(
    ({ startSec }, i) => i === 0 || startSec - track.notes[i - 1].endSec > LONGEST_CLOSED_GAP_SEC,
  );
  const closed = track.notes.map((note, i) =>
    isApart[i + 1] === false ? { ...note, endSec: track.notes[i + 1].startSec } : note,
  );
  const notes = await sungNotes({ ...track, notes: closed }, { language: track.lang, warn: () => {} });
  const lyrics =
    language === "ja"
      ? notes.map(({ syllables }) => syllables.flatMap(kanaOf))
      : language === "zh"
        ? mandarinLyrics(words, notes, isApart)
        : englishLyrics(words, notes, isApart, isRomance(languages.letters));
  return { lyrics: lyrics.map((own) => (own.length > 0 ? own : [HOLD])), language };
}
