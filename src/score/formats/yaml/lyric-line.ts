/** A kana with the small kana, voicing marks and punctuation that follow it. */
const MORA = /[ぁ-ゖァ-ヺｦ-ﾝー][ぁぃぅぇぉゃゅょゎァィゥェォャュョヮｧ-ｮﾞﾟ゛゜、。！？]*/u;
/** A Chinese character with its reading in brackets, if it has one, and the punctuation that follows. */
const CHARACTER = /[\p{Script=Han}々]+[(（][ぁ-ゖァ-ヺー]+[)）]|[\p{Script=Han}々][、。，！？；]*/u;
const PIECE = new RegExp(
  `(?:\\p{Script=Latin}+(?=\\[[^\\]]* ))?\\[[^\\]]*\\]-?|${MORA.source}|${CHARACTER.source}|[^\\s[\\p{Script=Han}々ぁ-ゖァ-ヺｦ-ﾝー-]+-?|-|\\[\\S*`,
  "gu",
);

/** Each piece of a line of lyrics, and where it starts. */
export function lyricPieces(line: string): { text: string; at: number }[] {
  const pieces = [...line.replace(/[‐‑–—−－]/g, "-").matchAll(PIECE)].map(({ 0: text, index: at }) => ({ text, at }));
  return pieces.filter(({ text }) => /^[-+_[]|[\p{L}\p{N}]/u.test(text));
}

/** Cuts a line of lyrics into one piece for each note: at spaces, after hyphens, and between morae and characters. */
export function splitLyrics(line: string): string[] {
  return lyricPieces(line).map(({ text }) => text);
}

/** Whether a lyric comes out of a line as it went in. */
export function fitsLine(lyric: string): boolean {
  const piece = lyric || "_";
  return lyric !== "_" && splitLyrics(`${piece} a`).join("\n") === `${piece}\na` && !/["#:]|\s\s/.test(lyric);
}
