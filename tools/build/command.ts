// The command line as a few files instead of two hundred, which saves a fifth of a second at every start.
import { chmodSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { build, type Plugin } from "vite";

/** The libraries that a usual render needs. The others are loaded from their packages. */
const INLINED = ["commander", "fft.js", "midi-file", "msgpackr", "yaml", "zod"];
/** src/cli/code-cache.ts loads those that end in .cjs. */
const ENTRIES = {
  "cantilena.js": "src/cli/main.ts",
  "program.cjs": "src/cli/program.ts",
  "resampler.cjs": "src/cli/resampler-job.ts",
  "take-worker.js": "src/node/threads/take-worker.ts",
  "batch-worker.js": "src/node/threads/batch-worker.ts",
};

const moduleStandIns: Plugin = {
  name: "module-stand-ins",
  transform: (code) => code.replace(/\bimport\.meta\.(?=url|resolve)/g, "importMeta."),
  renderChunk: (code) => code.replace(/(?<![.\w])import\(/g, "importPackage("),
};

rmSync("dist/bin", { recursive: true, force: true });
for (const [name, path] of Object.entries(ENTRIES)) {
  const isCached = name.endsWith(".cjs");
  await build({
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: INLINED },
    plugins: isCached ? [moduleStandIns] : [],
    build: {
      ssr: true,
      outDir: "dist/bin",
      emptyOutDir: false,
      target: "node20",
      license: name === "program.cjs" && { fileName: "licences.md" },
      rolldownOptions: {
        input: resolve(path),
        external: [/^#(?!kernels)/],
        preserveEntrySignatures: "allow-extension",
        output: {
          format: isCached ? "cjs" : "es",
          strict: isCached,
          entryFileNames: name,
          chunkFileNames: `[name]-[hash].${isCached ? "cjs" : "js"}`,
          comments: { jsdoc: false },
          // Each group is one file, with all that it imports and that an earlier group has not taken.
          codeSplitting: name !== "cantilena.js" && {
            groups: [
              { name: "start", tags: ["$initial"], test: (id) => id !== resolve(path), priority: 3 },
              { name: "render", test: /render-batch\.ts$/, priority: 2 },
              { name: "midi", test: /midi[\\/]read\.ts$/, priority: 1 },
            ],
          },
        },
      },
    },
  });
}
chmodSync("dist/bin/cantilena.js", 0o755);
