// V8's garbage collector is set for the whole process, so the command line may tune it and the library may not.
import { setFlagsFromString } from "node:v8";

/** With memory to spare V8 lets garbage grow to several times what is in use, which a long song would show. */
export function collectEagerly(): void {
  setFlagsFromString("--heap-growing-percent=20");
}

/** While every core has a worker, the helper threads of the collector only get in their way. */
export function collectAlone(): void {
  setFlagsFromString("--no-concurrent-array-buffer-sweeping --no-parallel-scavenge");
}
