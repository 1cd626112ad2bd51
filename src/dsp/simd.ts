// The WebAssembly SIMD kernels of kernels/. Each has a twin in TypeScript, which is its reference and its fallback.
import { kernelsBinary, pffftBinary, pffftNames } from "#kernels";
import type { KernelBuffer, Kernels } from "./kernel-signatures.js";

/** The kernels share scratch memory, which holds nothing from one piece of work to the next. */
export interface Simd {
  readonly run: Kernels;
  floats(name: KernelBuffer, length: number): Float32Array;
  bytes(name: KernelBuffer, length: number): Uint8Array;
  /** pffft's tables for a real transform of 32 samples or more. */
  fftSetup(size: number): number;
}

/** What is used of it here. Its own types come only with the DOM's. */
interface Wasm {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
    imports: object,
  ) => { exports: Record<string, ((...numbers: number[]) => number) & { buffer: ArrayBuffer; value: number }> };
  validate(bytes: Uint8Array): boolean;
}

function decoded(base64: string): Uint8Array {
  // Node's own decoder saves every start of the command a few milliseconds.
  const native = (globalThis as { Buffer?: { from(text: string, encoding: string): Uint8Array } }).Buffer;
  if (native) return native.from(base64, "base64");
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function load(): Simd | undefined {
  const [{ WebAssembly: wasm }, binary] = [globalThis as { WebAssembly?: unknown }, decoded(kernelsBinary)];
  if (!(wasm as Wasm | undefined)?.validate(binary)) return undefined;
  const { Module, Instance } = wasm as Wasm;
  const pffft = new Instance(new Module(decoded(pffftBinary)), {
    [pffftNames.imports]: {
      [pffftNames.copy]: (to: number, from: number, length: number) => heap.copyWithin(to, from, from + length),
      [pffftNames.grow]: () => 0,
      [pffftNames.fail]() {
        throw new RangeError("pffft was given a size that it cannot transform.");
      },
    },
  }).exports;
  const memory = pffft[pffftNames.memory];
  const heap: Uint8Array = new Uint8Array(memory.buffer);
  pffft[pffftNames.start]();
  const { exports } = new Instance(new Module(binary), {
    env: { memory },
    fft: { transformOrdered: pffft[pffftNames.transformOrdered] },
  });
  exports.prepare();
  const setups: number[] = [];
  return {
    run: exports as unknown as Kernels,
    floats: (name, length) => new Float32Array(heap.buffer, exports[name].value, length),
    bytes: (name, length) => new Uint8Array(heap.buffer, exports[name].value, length),
    fftSetup: (size) => (setups[Math.clz32(size)] ??= pffft[pffftNames.newSetup](size, 0)),
  };
}

let loaded: { readonly kernels?: Simd } | undefined;
let allowed = true;

/** Undefined where WebAssembly or its SIMD is missing. */
export function simd(): Simd | undefined {
  if (!allowed) return undefined;
  loaded ??= { kernels: load() };
  return loaded.kernels;
}

/** A function that gives what `prepare` made of the kernels, on the first call that found them. */
export function withSimd<Prepared>(prepare: (kernels: Simd) => Prepared): () => Prepared | undefined {
  let prepared: Prepared | undefined;
  return () => {
    const kernels = simd();
    if (kernels) prepared ??= prepare(kernels);
    return kernels && prepared;
  };
}

/** Does synchronous work on the reference path. */
export function withoutSimd<Result>(work: () => Result): Result {
  const before = allowed;
  allowed = false;
  try {
    return work();
  } finally {
    allowed = before;
  }
}
