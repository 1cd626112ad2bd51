import { spawnSync } from "node:child_process";
import { median } from "../../src/dsp/numbers.js";
import { packageFile } from "../../src/node/files/package-files.js";

export interface Cost {
  readonly sec: number;
  /** The most that the process had in memory, with all its threads. */
  readonly peakMb: number;
}

export const COMMAND = packageFile("dist", "bin", "cantilena.cjs");
const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export async function secondsOf(work: () => unknown): Promise<number> {
  const startMs = performance.now();
  await work();
  return (performance.now() - startMs) / 1000;
}

export function run(program: string, args: readonly string[]): { sec: number; stdout: string; stderr: string } {
  const startMs = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return { sec: (performance.now() - startMs) / 1000, stdout, stderr };
}

export function cantilenaSec(...args: string[]): number {
  return run(process.execPath, [COMMAND, ...args]).sec;
}

/** Node compiles and collects garbage on other cores too, unless it is kept from them, which takes Linux's taskset. */
export function cantilenaCost(args: readonly string[], cores: "one" | "all" = "all"): Cost {
  const [core] =
    (cores === "one" && /(?<=: )\d+/.exec(String(spawnSync("taskset", ["-cp", `${process.pid}`]).stdout))) || [];
  const [program, ...rest] = [
    ...(core ? ["taskset", "-c", core] : []),
    process.execPath,
    "--import",
    TELL_PEAK,
    COMMAND,
    ...args,
  ];
  const { sec, stderr } = run(program, rest);
  return { sec, peakMb: (1024 * Number(stderr.trim().split("\n").at(-1))) / 1e6 };
}

/** The median time of each job. They take turns, so that a busy moment of the machine's falls on all alike. */
export function mediansSec(rounds: number, ...jobs: (() => number)[]): number[] {
  const times = Array.from({ length: rounds }, () => jobs.map((job) => job()));
  return jobs.map((_, i) => median(times.map((round) => round[i])));
}

export function show(label: string, figure: string): void {
  console.log(`${label.padEnd(56)}${figure}`);
}

export function ms(sec: number): string {
  return `${(1000 * sec).toFixed(sec < 0.01 ? 1 : 0)} ms`;
}
