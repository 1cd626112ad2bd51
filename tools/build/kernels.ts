// Compiles kernels/ and writes it beside pffft as one module, which loads at once and in any bundler.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

/** pffft's memory has 16 MB, of which its own tables take less than the first. */
const MEMORY_BASE = 8 * 2 ** 20;

const POOL_BYTES = 4096;

const OUTPUT = "build/kernels.wasm";

/** The kernels import from src/, whose imports end in `.js`. AssemblyScript's have no ending, and no word `type`. */
function readFile(path: string): string | null {
  return existsSync(path)
    ? readFileSync(path, "utf8")
        .replaceAll('.js";', '";')
        .replace(/\btype (?=[{A-Z])/g, "")
    : null;
}

/**
 * V8 builds each vector constant anew in three instructions, wherever it is used. From memory it takes one. The
 * constants lie just under the kernels' own data.
 */
function withConstantsInMemory(text: string): string {
  const pool = new Map<string, number>();
  const loads = text.replace(/\(v128\.const i32x4 ((?:0x\w+ ?){4})\)/g, (whole, lanes: string) => {
    if (lanes.split(" ").every((lane) => Number(lane) === 0)) return whole;
    pool.set(lanes, pool.get(lanes) ?? MEMORY_BASE - POOL_BYTES + 16 * pool.size);
    return `(v128.load (i32.const ${pool.get(lanes)}))`;
  });
  if (16 * pool.size > POOL_BYTES) throw new Error(`The kernels have ${pool.size} vector constants. Raise POOL_BYTES.`);
  const words = Uint32Array.from([...pool.keys()].join(" ").split(" "), Number);
  const bytes = Buffer.from(words.buffer).toString("hex").replace(/../g, "\\$&");
  return loads.replace(/\)\s*$/, `(data (i32.const ${MEMORY_BASE - POOL_BYTES}) "${bytes}"))`);
}

async function compiled(): Promise<Uint8Array> {
  // Warning 112 is about vectors that cross to JavaScript, and none does.
  const flags = `kernels/index.ts -o ${OUTPUT} -O3 --enable simd --runtime stub --noAssert --disableWarning 112
    --importMemory --noExportMemory --zeroFilledMemory --memoryBase ${MEMORY_BASE}`;
  const { error, stderr } = await asc.main(flags.split(/\s+/), { readFile });
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  // The compiler leaves the larger helpers as calls, and each call spills every vector register.
  const module = binaryen.readBinary(readFileSync(OUTPUT));
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, NontrappingFPToInt, MutableGlobals } = binaryen.Features;
  const features = SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | NontrappingFPToInt | MutableGlobals;
  module.setFeatures(features);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(600);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  binaryen.setZeroFilledMemory(true);
  module.optimize();
  const pooled = binaryen.parseText(withConstantsInMemory(module.emitText()));
  pooled.setFeatures(features);
  return pooled.emitBinary();
}

const pffft = new URL(import.meta.resolve("@echogarden/pffft-wasm/simd"));
const loader = readFileSync(pffft, "utf8");

function nameAfter(pattern: string): string {
  const [, name] = new RegExp(pattern).exec(loader) ?? [];
  if (!name) throw new Error(`pffft's loader no longer matches ${pattern}.`);
  return name;
}

const exported = (before: string): string => nameAfter(`${before}wasmExports\\["(\\w+)"`);
const names = {
  imports: nameAfter("(\\w+):wasmImports"),
  fail: nameAfter("(\\w+):___assert_fail"),
  copy: nameAfter("(\\w+):__emscripten_memcpy_js"),
  grow: nameAfter("(\\w+):_emscripten_resize_heap"),
  memory: exported("wasmMemory="),
  start: exported("___wasm_call_ctors="),
  newSetup: exported('"_pffft_new_setup"\\]='),
  transformOrdered: exported('"_pffft_transform_ordered"\\]='),
};
writeFileSync(
  "generated/kernels.js",
  `/*! pffft, from @echogarden/pffft-wasm.\n\n${readFileSync(new URL("../../COPYING", pffft), "utf8")}*/
export const pffftBinary = "${readFileSync(new URL("pffft.wasm", pffft), "base64")}";
export const pffftNames = ${JSON.stringify(names)};
export const kernelsBinary = "${Buffer.from(await compiled()).toString("base64")}";
`,
);
