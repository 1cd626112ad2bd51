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

/**
 * The encoding of text as people save it: UTF-16, UTF-8, the declared encoding, Shift-JIS or Windows Latin, tried
 * in that order. Valid UTF-8 beats a declaration, since editors convert a file and leave its declaration behind.
 */
export function detectEncoding(bytes: Uint8Array, declared?: string): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return utf16;
  if (decodeStrictly(bytes, "utf-8") !== undefined) return "utf-8";
  if (declared && decodeStrictly(bytes, declared) !== undefined) return declared;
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
