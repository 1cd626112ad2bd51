// V8's flags hold for the whole process, so the command line may tune them and the library may not.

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
 * the kernels need. Later versions of V8 decide this by other flags.
 */
export function optimiseLater(): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  setUntilExit(
    "--interrupt-budget=300000 --max-inlined-bytecode-size=60 --semi-space-growth-factor=16",
    "--interrupt-budget=67584 --max-inlined-bytecode-size=460 --semi-space-growth-factor=2",
  );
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
