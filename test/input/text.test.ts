import { expect, test } from "vitest";
import { crc32 } from "../../src/input/checksum.js";
import { decodeText } from "../../src/input/text.js";

const text = "name=が\ncafé\n";

test.each([
  ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["decomposed", Buffer.from(text.normalize("NFD"))],
  ["old Mac line ends", Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16 with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 without one", Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("%s reads as the clean text", (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

test("Shift-JIS and Windows Latin are told apart", () => {
  expect(decodeText(Uint8Array.of(0x61, 0x20, 0x82, 0xa9))).toBe("a か");
  expect(decodeText(Buffer.from("caf\xe9s na\xefve", "latin1"))).toBe("cafés naïve");
});

test("CRC-32 gives its published check value, in one piece or two", () => {
  expect(crc32(Buffer.from("123456789"))).toBe(0xcbf43926);
  expect(crc32(Buffer.from("6789"), crc32(Buffer.from("12345")))).toBe(0xcbf43926);
});

test("GBK, EUC-KR and UTF-8 with a stray byte are recognised", () => {
  expect(decodeText(Buffer.from("c4e3bac3cac0bde7", "hex"))).toBe("你好世界");
  expect(decodeText(Buffer.from("bec8b3e7c7cfbcbcbfe4", "hex"))).toBe("안녕하세요");
  expect(decodeText(Uint8Array.of(...Buffer.from("さくらさくら"), 0x92))).toBe("さくらさくら\ufffd");
});
