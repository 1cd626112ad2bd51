import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { memorySource } from "../../src/input/bytes.js";
import { InputError } from "../../src/input/errors.js";
import { openZip } from "../../src/input/zip.js";

const text = Buffer.from("la ".repeat(200));
const archive = zipSync({ "bank/": {}, "bank/あ.txt": text, "bank\\b.txt": [text, { level: 0 }] });
const open = (bytes) => openZip(memorySource(bytes, "x.zip"));
const directoryAt = (bytes) => Buffer.from(bytes).indexOf("PK\x01\x02");

test("deflated and stored entries are read, under either slash", () => {
  const zip = open(archive);
  expect(zip.paths).toEqual(["bank/b.txt", "bank/あ.txt"]);
  for (const path of zip.paths) expect(text.equals(zip.read(path))).toBe(true);
});

test("a Shift-JIS name is decoded before its backslashes are looked at", () => {
  const latin = Buffer.from(zipSync({ "XX.wav": text })).toString("latin1");
  expect(open(Buffer.from(latin.replaceAll("XX.wav", "\x83\x5c.wav"), "latin1")).paths).toEqual(["ソ.wav"]);
});

test("sizes in a zip64 field are read, and more than 8 GB is refused before anything is unpacked", () => {
  const claiming = (bytes) => {
    const field = Buffer.alloc(8);
    field.writeBigUInt64LE(BigInt(bytes));
    const zip = Buffer.from(zipSync({ a: [text, { extra: { 200: field } }] }));
    // The writer keeps the zip64 field's number, 1, to itself.
    zip[directoryAt(zip) + 47] = 1;
    return zip.fill(0xff, directoryAt(zip) + 24, directoryAt(zip) + 28);
  };
  expect(text.equals(open(claiming(text.length)).read("a"))).toBe(true);
  expect(() => open(claiming(9e9))).toThrow("x.zip: the archive unpacks to more than 8 GB");
});

test.each(["../evil", "a/../../evil", "/etc/evil", "C:\\evil"])("an entry named %s is refused", (name) => {
  expect(() => open(zipSync({ [name]: text }))).toThrow("points outside the archive");
});

test("a cut or changed archive gives the right bytes or our own error", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(archive.length - 1), fc.nat(255)), { maxLength: 2 }),
      fc.constantFrom(0, 0, 1, 300),
      (changes, cut) => {
        const bytes = archive.slice(0, archive.length - cut);
        for (const [at, value] of changes) bytes[at] = value;
        try {
          const zip = open(bytes);
          return zip.paths.filter((path) => path.endsWith(".txt")).every((path) => text.equals(zip.read(path)));
        } catch (error) {
          return error instanceof InputError;
        }
      },
    ),
    { numRuns: 1000 },
  );
});
