import fc from "fast-check";
import { expect } from "vitest";

/** More than the usual few, for a long hunt. */
export const FUZZ_RUNS = Number(process.env.CANTILENA_FUZZ_RUNS ?? 100);

const NUMBERS = ["0", "-1", "0.000001", "1e9", "9999999999", "-9999999999", "1e999", "NaN", "null", "", "1.5", "255"];
const SCRAPS = [
  ...NUMBERS,
  "-",
  ".",
  '"',
  "<",
  "\n",
  "\0",
  "[",
  "]",
  "{",
  "=",
  ",",
  ":",
  "é",
  "__proto__",
  "constructor",
];
const scrap = fc.oneof(fc.constantFrom(...SCRAPS), fc.uint8Array({ minLength: 1, maxLength: 4 }));
const place = fc.noBias(fc.nat(2 ** 30));

function replacing(pattern, replacement) {
  return fc.tuple(place, replacement).map(([at, change]) => (text) => {
    const found = [...text.matchAll(pattern)];
    if (found.length === 0) return text;
    const { index, 0: old } = found[at % found.length];
    return (
      text.slice(0, index) + (typeof change === "function" ? change(old) : change) + text.slice(index + old.length)
    );
  });
}

/** Each changes a file that is held as one character a byte. */
const edit = fc.oneof(
  fc.tuple(place, fc.option(fc.nat(3), { freq: 2 }), scrap).map(([at, removed, bytes]) => (text) => {
    const [start, added] = [at % (text.length + 1), Buffer.from(bytes).toString("latin1")];
    return text.slice(0, start) + added + text.slice(start + (removed ?? added.length));
  }),
  replacing(/-?\d+(\.\d+)?/g, fc.constantFrom(...NUMBERS)),
  replacing(/[A-Za-z_]+/g, fc.constantFrom(...SCRAPS.map((one) => Buffer.from(one).toString("latin1")))),
  replacing(
    /[^\n]*\n|<(\w+)[^<>]*>[^<]*<\/\1>|<[^<>]*\/>|"\w+":[^,{}[\]]*,/g,
    fc.constantFrom("", (old) => old + old),
  ),
);

/** The file with a few of its bytes, numbers, words or lines changed, and now and then cut short. */
function mutationsOf(file) {
  const original = Buffer.from(file).toString("latin1");
  return fc.tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), place).map(([edits, cut]) => {
    const text = edits.reduce((changed, one) => one(changed), original);
    return Buffer.from(cut % 10 === 0 ? text.slice(0, (cut / 10) % (text.length + 1)) : text, "latin1");
  });
}

/** `use` may succeed, or refuse with our own error of one line. Anything else that it throws fails the test. */
export function fuzzWith(inputs, use, share = 1) {
  const tried = async (input) => {
    try {
      await use(input);
    } catch (error) {
      if (error.name !== "InputError") throw error;
      expect(error.message).toMatch(/^[^\n]{10,600}$/);
    }
  };
  return fc.assert(fc.asyncProperty(inputs, tried), { numRuns: Math.ceil(share * FUZZ_RUNS), endOnFailure: true });
}

/** The file as it is must succeed, or its mutations could all be refused for another cause. */
export async function fuzz(file, use, share = 1) {
  await use(Buffer.from(file));
  await fuzzWith(mutationsOf(file), use, share);
}

export function expectSafe(samples) {
  expect(samples.find((sample) => !(Math.abs(sample) < 1))).toBeUndefined();
}
