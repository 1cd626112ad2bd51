// The command line as a few files instead of two hundred, which saves a fifth of a second at every start.
import { chmodSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "vite";

/** The libraries that a usual render needs. The others are loaded from their packages. */
const INLINED = ["commander", "fft.js", "midi-file", "msgpackr", "yaml", "zod"];
const ENTRIES = {
  cantilena: "src/cli/main.ts",
  "take-worker": "src/node/threads/take-worker.ts",
  "passage-worker": "src/node/threads/passage-worker.ts",
};

for (const [name, path] of Object.entries(ENTRIES)) {
  const isCommand = name === "cantilena";
  await build({
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: INLINED },
    build: {
      ssr: true,
      outDir: "dist/bin",
      emptyOutDir: isCommand,
      target: "node20",
      license: isCommand && { fileName: "licences.md" },
      rolldownOptions: {
        input: { [name]: resolve(path) },
        external: [/^#(?!kernels)/],
        preserveEntrySignatures: "allow-extension",
        output: {
          entryFileNames: "[name].js",
          chunkFileNames: "[name]-[hash].js",
          comments: { jsdoc: false },
          // Each group is one file, with all that it imports and that an earlier group has not taken.
          codeSplitting: {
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
