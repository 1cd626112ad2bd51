function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 shows itself by a byte-order mark, or by the zero byte of each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < head.length / 5 || Math.min(even, odd) > head.length / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/**
 * Accented Latin letters often form valid Shift-JIS pairs with the letter after them. Real Japanese has kana or
 * wide punctuation, or several kanji in a row.
 */
function looksJapanese(text: string): boolean {
  return /[\u3000-\u30ff\uff01-\uff5e]|[\u4e00-\u9fff]{2}|[\uff66-\uff9f]{2}|(?<![a-zA-Z])[\u4e00-\u9fff]/.test(text);
}

/** UTF-8 with a stray byte or two. In any other encoding, few of the bytes beyond ASCII form UTF-8 by chance. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const wide = new TextDecoder().decode(bytes).match(/[^\p{ASCII}]/gu) ?? [];
  return wide.filter((letter) => letter === "\ufffd").length <= wide.length / 5;
}

/** GBK and EUC-KR write their common characters as two high bytes, and Hangul stops at the lead byte 0xC8. */
function doubleByteEncoding(bytes: Uint8Array): string | undefined {
  let [pairs, others, beyondHangul, hangul] = [0, 0, 0, 0];
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] >= 0xa1 && bytes[i + 1] >= 0xa1) {
      pairs++;
      if (bytes[i] > 0xc8) beyondHangul++;
      else if (bytes[i] >= 0xb0) hangul++;
      i++;
    } else if (bytes[i] >= 0x80) others++;
  }
  if (pairs < 2 || others > pairs / 10) return undefined;
  return beyondHangul === 0 && hangul >= 5 ? "euc-kr" : "gbk";
}

/**
 * The encoding of text as people save it: UTF-16, UTF-8, the declared encoding, GBK or EUC-KR, Shift-JIS or Windows
 * Latin, tried in that order. Valid UTF-8 beats a declaration, since editors convert a file and leave its declaration behind.
 */
export function detectEncoding(bytes: Uint8Array, declared?: string): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return utf16;
  if (decodeStrictly(bytes, "utf-8") !== undefined || isMostlyUtf8(bytes)) return "utf-8";
  if (declared && decodeStrictly(bytes, declared) !== undefined) return declared;
  const doubleByte = doubleByteEncoding(bytes);
  if (doubleByte) return doubleByte;
  const lenient = new TextDecoder("shift_jis").decode(bytes);
  const faults = lenient.split("\ufffd").length - 1;
  const kana = lenient.match(/[\u3041-\u30ff]/g)?.length ?? 0;
  return looksJapanese(lenient) && faults <= kana / 10 ? "shift_jis" : "windows-1252";
}

/** Text with no byte-order mark or end-of-file mark, composed characters and `\n` line ends. */
export function decodeText(bytes: Uint8Array, declared?: string): string {
  return new TextDecoder(detectEncoding(bytes, declared))
    .decode(bytes)
    .replaceAll("\ufeff", "")
    .replaceAll("\x1a", "")
    .replace(/\r*\n|\r/g, "\n")
    .normalize("NFC");
}

/** A number with a decimal point or comma, or undefined for anything else. */
export function writtenNumber(text: string | undefined): number | undefined {
  const number = text?.trim() ? Number(text.replace(",", ".")) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** YAML forbids tabs, and a file does not say how wide its editor drew them. These are the texts that it may mean. */
export function withoutTabs(text: string): string[] {
  return text.includes("\t") ? [2, 4, 8].map((width) => text.replaceAll("\t", " ".repeat(width))) : [text];
}

/** A text copied from a web page may bring its code fence along. */
export function withoutFence(text: string): string {
  return text.replace(/^```\w*$/gm, "");
}
