// The build as steps, each of which runs only if what it reads has changed since it last ran, and beside the others if it can.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

interface Step {
  /** Steps that write what this one reads. */
  readonly after: readonly StepName[];
  /** Files and folders. A step that runs again makes those after it run too. */
  readonly reads: readonly string[];
  /** A file that it writes, whose loss makes it run. */
  readonly writes: string;
  run(): Promise<void>;
}

export type StepName = "dictionary" | "kernels" | "library" | "command" | "pages" | "tools";

const STAMPS = "build/stamps";
const TSC = "node_modules/typescript/bin/tsc";
const BUNDLES = ["bin", "web"];

/** The step's own program has said what is wrong. */
export class StepFailure extends Error {}

async function node(...words: string[]): Promise<void> {
  // Standard output is left to the command that the build may be followed by.
  const [status] = await once(
    spawn(process.execPath, words, { stdio: ["ignore", process.stderr, process.stderr] }),
    "exit",
  );
  if (status !== 0) throw new StepFailure();
}

/** The compiler leaves behind the output of a source file that was deleted or renamed. */
function compileLibrary(): Promise<void> {
  for (const name of existsSync("dist") ? readdirSync("dist") : [])
    if (!BUNDLES.includes(name)) rmSync(join("dist", name), { recursive: true });
  return node(TSC);
}

/** The files of src/ that the kernels import from. */
function kernelConstants(): string[] {
  const sources = readdirSync("kernels").map((name) => readFileSync(join("kernels", name), "utf8"));
  return [...new Set(sources.join("").match(/src\/[\w/-]+(?=\.js")/g))].map((path) => `${path}.ts`);
}

const STEPS: Readonly<Record<StepName, Step>> = {
  dictionary: {
    after: [],
    reads: ["tools/build/dictionary.ts"],
    writes: "generated/dictionary.js",
    run: () => node("build/tools/build/dictionary.js"),
  },
  kernels: {
    after: [],
    reads: ["tools/build/kernels.ts", "kernels", ...kernelConstants()],
    writes: "generated/kernels.js",
    run: () => node("build/tools/build/kernels.js"),
  },
  library: { after: [], reads: ["src", "imports"], writes: "dist/index.js", run: compileLibrary },
  command: {
    after: ["dictionary", "kernels"],
    reads: ["src", "imports", "tools/build/command.ts"],
    writes: "dist/bin/cantilena.cjs",
    run: () => node("build/tools/build/command.js"),
  },
  pages: {
    after: ["dictionary", "kernels"],
    reads: ["src", "imports", "vite.config.ts"],
    writes: "dist/web/editor.js",
    run: () => node("node_modules/vite/bin/vite.js", "build"),
  },
  tools: {
    after: [],
    reads: ["src", "imports", "tools"],
    writes: "build/tools/quality/main.js",
    run: () => node(TSC, "-p", "tools"),
  },
};

export const STEP_NAMES = Object.keys(STEPS) as StepName[];

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => name !== "node_modules")
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** By content, since a checkout or a copy changes the times of files and not what they say. */
function stampOf(name: StepName): string {
  const { after, reads } = STEPS[name];
  const hash = createHash("sha256").update(after.map(stampOf).join());
  for (const path of ["package-lock.json", "tsconfig.json", ...reads].flatMap(filesIn))
    hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

async function runIfStale(name: StepName): Promise<boolean> {
  const { writes, run } = STEPS[name];
  const [path, stamp] = [join(STAMPS, name), stampOf(name)];
  if (existsSync(writes) && existsSync(path) && readFileSync(path, "utf8") === stamp) return false;
  rmSync(path, { force: true });
  for (const folder of [STAMPS, "generated"]) mkdirSync(folder, { recursive: true });
  await run();
  writeFileSync(path, stamp);
  return true;
}

/** Brings the steps' outputs up to date, and tells whether that took any work. */
export async function runSteps(names: readonly StepName[]): Promise<boolean> {
  const started = new Map<StepName, Promise<boolean>>();
  const start = (name: StepName): Promise<boolean> => {
    const work = started.get(name) ?? Promise.all(STEPS[name].after.map(start)).then(() => runIfStale(name));
    started.set(name, work);
    return work;
  };
  const works = names.map(start);
  await Promise.allSettled(started.values());
  return (await Promise.all(works)).includes(true);
}
