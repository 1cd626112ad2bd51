// V8's flags hold for the whole process, so the command line may tune them and the library may not.

/** The compiler's flags change between versions, and V8 complains of one that it does not know. */
const IS_NODE_20 = process.versions.v8.startsWith("11.3.");
const SET = new Set<string>();

/** V8 stamps a code cache with its flags, so each is put back before the launcher writes one. */
function setUntilExit(flags: string, defaults: string): void {
  if (SET.has(flags)) return;
  SET.add(flags);
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString(flags);
  process.prependOnceListener("exit", () => setFlagsFromString(defaults));
}

/**
 * Planning a song is over before most of its code would be optimised, and the compiler's threads take the core that
 * the kernels need.
 */
export function optimiseLater(): void {
  if (!IS_NODE_20) return;
  setUntilExit(
    "--interrupt-budget=300000 --max-inlined-bytecode-size=60",
    "--interrupt-budget=67584 --max-inlined-bytecode-size=460",
  );
}

/** For work that is over in a moment. The process would otherwise wait at its end for the compiler to finish. */
export function optimiseNothing(): void {
  if (IS_NODE_20)
    setUntilExit("--no-opt --no-wasm-dynamic-tiering --no-wasm-tier-up", "--opt --wasm-dynamic-tiering --wasm-tier-up");
}

/** With memory to spare V8 lets garbage grow to several times what is in use, which a long song would show. */
export function collectEagerly(): void {
  setUntilExit("--heap-growing-percent=20", "--heap-growing-percent=0");
}

/** While every core has a worker, the helper threads of the collector only get in their way. */
export function collectAlone(): void {
  setUntilExit(
    "--no-concurrent-array-buffer-sweeping --no-parallel-scavenge",
    "--concurrent-array-buffer-sweeping --parallel-scavenge",
  );
}
