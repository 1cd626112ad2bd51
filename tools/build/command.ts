// The command line as a few files instead of two hundred, which saves a fifth of a second at every start.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, type Plugin } from "vite";

/** The libraries that a usual render needs. The others are loaded from their packages. */
const INLINED = ["commander", "fft.js", "midi-file", "msgpackr", "yaml", "zod"];
/** The launcher is CommonJS, which starts sooner. Through src/cli/code-cache.ts it loads the others that are. */
const LAUNCHER = "cantilena.cjs";
const ENTRIES = {
  [LAUNCHER]: "src/cli/main.ts",
  "program.cjs": "src/cli/program.ts",
  "resampler.cjs": "src/cli/resampler-job.ts",
  "take-worker.js": "src/node/threads/take-worker.ts",
  "batch-worker.js": "src/node/threads/batch-worker.ts",
};

const moduleStandIns: Plugin = {
  name: "module-stand-ins",
  transform: (code) => code.replace(/\bimport\.meta\.(?=url)/g, "importMeta."),
  renderChunk: (code) => code.replace(/(?<![.\w])import\(/g, "importPackage("),
};

/** V8 holds a source with any other character at two bytes each, and decoding it takes time. */
const asciiOnly: Plugin = {
  name: "ascii-only",
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === "chunk")
        file.code = file.code.replace(
          /[\u0080-\uffff]/g,
          (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
        );
  },
};

rmSync("dist/bin", { recursive: true, force: true });
for (const [name, path] of Object.entries(ENTRIES)) {
  const isCommonJs = name.endsWith(".cjs");
  const isCached = isCommonJs && name !== LAUNCHER;
  await build({
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: INLINED },
    plugins: isCached ? [moduleStandIns, asciiOnly] : [],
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
          format: isCommonJs ? "cjs" : "es",
          strict: isCommonJs,
          entryFileNames: name,
          chunkFileNames: `[name]-[hash].${isCached ? "cjs" : "js"}`,
          comments: { jsdoc: false, annotation: false },
          // Each group is one file, with all that it imports and that an earlier group has not taken.
          codeSplitting: name !== LAUNCHER && {
            groups: [
              // A call from one file to another goes through a getter, so all that a render runs is in one.
              { name: "render", test: /render-batch\.ts$/, priority: 3 },
              { name: "start", tags: ["$initial"], test: (id) => id !== resolve(path), priority: 2 },
              { name: "midi", test: /midi[\\/]read\.ts$/, priority: 1 },
            ],
          },
        },
      },
    },
  });
}
// Scripts and hosts may have the first release's path.
writeFileSync("dist/bin/cantilena.js", `#!/usr/bin/env node\nimport "./${LAUNCHER}";\n`);
for (const name of [LAUNCHER, "cantilena.js"]) chmodSync(`dist/bin/${name}`, 0o755);
