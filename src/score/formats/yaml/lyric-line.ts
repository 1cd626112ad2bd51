/** A kana with the small kana, voicing marks and punctuation that follow it. */
const MORA = /[ぁ-ゖァ-ヺｦ-ﾝー][ぁぃぅぇぉゃゅょゎァィゥェォャュョヮｧ-ｮﾞﾟ゛゜、。！？]*/u;
/** A Chinese character with its reading in brackets, if it has one, and the punctuation that follows. */
const CHARACTER = /[\p{Script=Han}々]+[(（][ぁ-ゖァ-ヺー]+[)）]|[\p{Script=Han}々][、。，！？；]*/u;
const PIECE = new RegExp(
  `\\[[^\\]]*\\]-?|${MORA.source}|${CHARACTER.source}|[^\\s[\\p{Script=Han}々ぁ-ゖァ-ヺｦ-ﾝー-]+-?|-|\\[\\S*`,
  "gu",
);

/** Cuts a line of lyrics into one piece for each note: at spaces, after hyphens, and between morae and characters. */
export function splitLyrics(line: string): string[] {
  const pieces = line.replace(/[‐‑–—−－]/g, "-").match(PIECE) ?? [];
  return pieces.filter((piece) => /^[-+_[]|[\p{L}\p{N}]/u.test(piece));
}
