// The command line as a few files instead of two hundred, which saves a fifth of a second at every start.
import { chmodSync } from "node:fs";
import { build } from "vite";

/** The libraries that a usual render needs. The others are loaded from their packages. */
const INLINED = ["commander", "fft.js", "midi-file", "msgpackr", "yaml", "zod"];

await build({
  configFile: false,
  logLevel: "error",
  ssr: { noExternal: INLINED },
  build: {
    ssr: true,
    outDir: "dist/bin",
    target: "node20",
    license: { fileName: "licences.md" },
    rolldownOptions: {
      input: {
        cantilena: "src/cli/main.ts",
        "take-worker": "src/node/take-worker.ts",
      },
      external: [/^#(?!kernels)/],
      output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js", comments: { jsdoc: false } },
    },
  },
});
chmodSync("dist/bin/cantilena.js", 0o755);
