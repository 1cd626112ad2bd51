// A zip does not say what encoding its names are in, so Japanese names come out garbled on a machine set to another.

/** The upper half of the code page that Windows takes a zip's names to be in, in the United States. */
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
const OTHER_ENCODINGS = ["gbk", "big5", "euc-kr", "windows-1252", "macintosh"];

/** The platform only decodes Shift-JIS, so its table is read backwards. */
function shiftJisBytes(): Map<string, number[]> {
  const decoder = new TextDecoder("shift_jis");
  const codes = [
    ...Array.from({ length: 0xe0 }, (_, byte) => [byte]),
    ...Array.from({ length: 0x7d00 }, (_, i) => [0x80 + (i >> 8), i & 255]),
  ];
  return new Map(codes.reverse().map((bytes) => [decoder.decode(Uint8Array.from(bytes)), bytes]));
}

/** Gives what a Shift-JIS name turns into on other machines. */
export function nameGarbler(): (name: string) => string[] {
  let table: Map<string, number[]> | undefined;
  return (name) => {
    if (/^\p{ASCII}*$/u.test(name)) return [];
    table ??= shiftJisBytes();
    const bytes = Uint8Array.from([...name].flatMap((letter) => table?.get(letter) ?? [0x3f]));
    const inTable = (upper: (byte: number) => string): string =>
      Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : upper(byte))).join("");
    return [
      ...OTHER_ENCODINGS.map((encoding) => new TextDecoder(encoding).decode(bytes)),
      inTable((byte) => String.fromCharCode(byte)),
      inTable((byte) => CODE_PAGE_437[byte - 0x80]),
    ];
  };
}
