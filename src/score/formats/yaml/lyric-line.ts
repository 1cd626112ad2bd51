/** A kana with the small kana, voicing marks and punctuation that follow it. */
const MORA = /[ぁ-ゖァ-ヺｦ-ﾝー][ぁぃぅぇぉゃゅょゎァィゥェォャュョヮｧ-ｮﾞﾟ゛゜、。！？]*/u;
const PIECE = new RegExp(`\\[[^\\]]*\\]-?|${MORA.source}|[^\\s[ぁ-ゖァ-ヺｦ-ﾝー-]+-?|-|\\[\\S*`, "gu");

/** Cuts a line of lyrics into one piece for each note: at spaces, after hyphens, and between kana morae. */
export function splitLyrics(line: string): string[] {
  const pieces = line.replace(/[‐‑–—−－]/g, "-").match(PIECE) ?? [];
  return pieces.filter((piece) => /^[-+_[]|[\p{L}\p{N}]/u.test(piece));
}
