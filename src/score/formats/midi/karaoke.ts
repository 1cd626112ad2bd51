// What karaoke files put among their syllables.
import { isChord } from "../../../phonetics/lyric-marks.js";
import { toSampa } from "../../../phonetics/notations.js";

interface Text {
  readonly text: string;
}

const BRACKETED = /[[(<{"]([^[\]()<>{}"\s]{1,12})[\])>}"]/g;

/** Chords stand after a percent sign, in brackets, or bare in a track of their own. `[A]` alone could be SAMPA. */
export function withoutChords<Lyric extends Text>(lyrics: readonly Lyric[]): Lyric[] {
  const bare = lyrics.map(({ text }) => text.trim()).filter(Boolean);
  if (
    bare.filter(isChord).length > 0.8 * bare.length &&
    new Set(bare).size > 2 &&
    bare.some((text) => /^[A-G][#b]?[m\d]/.test(text))
  )
    return [];
  const inBrackets = lyrics.some(({ text }) =>
    [...text.matchAll(BRACKETED)].some(([, inside]) => isChord(inside) && !toSampa(inside, "sampa")),
  );
  return lyrics.flatMap((lyric) => {
    const rest = lyric.text.replace(/^\s*%\s*([A-H]|N\.?C).*/s, "");
    const text = inBrackets ? rest.replace(BRACKETED, (whole, inside) => (isChord(inside) ? "" : whole)) : rest;
    return text ? [{ ...lyric, text }] : [];
  });
}

/** A reading in brackets may run over several events, as in 空(そ and ら). Each then sings its own kana. */
export function withoutRuby<Lyric extends Text>(lyrics: readonly Lyric[]): Lyric[] {
  let isOpen = false;
  return lyrics.map((lyric) => {
    const closed = isOpen ? lyric.text.replace(/[)）\]]/, "") : lyric.text;
    const text = closed.replace(/[\p{Script=Han}々A-Za-z\d]+[(（[](?=[ぁ-ヺー]+$)/u, "");
    isOpen = text !== closed || (isOpen && closed === lyric.text);
    return { ...lyric, text };
  });
}
