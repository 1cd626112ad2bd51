// Written at build time by tools/build/kernels.ts.

/** The two WebAssembly modules, in base 64. */
export const kernelsBinary: string;
export const pffftBinary: string;
/** The short names under which pffft's module imports and exports these. */
export const pffftNames: Readonly<
  Record<"imports" | "fail" | "copy" | "grow" | "memory" | "start" | "newSetup" | "transformOrdered", string>
>;
