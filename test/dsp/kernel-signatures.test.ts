import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { simd } from "../../src/dsp/simd.js";

const declared = readFileSync("src/dsp/kernel-signatures.ts", "utf8");
const kernels = readdirSync("kernels")
  .map((name) => readFileSync(`kernels/${name}`, "utf8"))
  .join("\n");

function signatures(source, pattern) {
  const untyped = ([, name, parameters, result]) => [name, [parameters.match(/\w+(?=:)/g), result === "void"]];
  return Object.fromEntries([...source.matchAll(pattern)].map(untyped));
}

test("callers see each kernel with the parameters that it has, and every buffer that they can name exists", () => {
  const seen = signatures(declared, /^ {2}(\w+)\(([^)]*)\): (\w+);/gm);
  const buffers = declared.match(/(?<=\| ")\w+/g);
  expect(signatures(kernels, /^export function (\w+)\(([^)]*)\): (\w+)/gm)).toMatchObject(seen);
  expect(Object.keys(simd().run).sort()).toEqual([...Object.keys(seen), ...buffers].sort());
});
