// WORLD (Morise et al. 2016) on the same sound, as a yardstick. It needs Python with pyworld.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { RATE_HZ } from "../../src/dsp/frame-grid.js";

const SCRIPT = `
import sys, time, numpy, pyworld
x, rate = numpy.fromfile(sys.argv[1], "float32").astype("float64"), int(sys.argv[2])
start = time.perf_counter()
f0, times = pyworld.harvest(x, rate)
envelope, aperiodicity = pyworld.cheaptrick(x, f0, times, rate), pyworld.d4c(x, f0, times, rate)
analysed = time.perf_counter()
pyworld.synthesize(f0, envelope, aperiodicity, rate)
print(analysed - start, time.perf_counter() - analysed)`;
/** Its time grows in step with the sound, and a whole song would take minutes. */
const EXCERPT_SEC = 30;

/** The seconds that it takes for each second of `samples`, or undefined without pyworld. */
export function worldCosts(samples: Float32Array, folder: string): { analysis: number; synthesis: number } | undefined {
  const [path, excerpt] = [join(folder, "world.f32"), samples.subarray(0, EXCERPT_SEC * RATE_HZ)];
  writeFileSync(path, excerpt);
  const { status, stdout } = spawnSync(process.env.PYTHON ?? "python3", ["-c", SCRIPT, path, String(RATE_HZ)], {
    encoding: "utf8",
  });
  if (status !== 0) return undefined;
  const [analysis, synthesis] = stdout.split(" ").map((sec) => (Number(sec) * RATE_HZ) / excerpt.length);
  return { analysis, synthesis };
}
