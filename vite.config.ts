import { defineConfig } from "vite";

// The pages' scripts. The server writes the HTML around them.
export default defineConfig({
  logLevel: "error",
  base: "./",
  oxc: { jsx: { importSource: "preact" } },
  build: {
    outDir: "dist/web",
    target: "es2023",
    assetsInlineLimit: 0,
    license: { fileName: "licences.md" },
    modulePreload: false,
    chunkSizeWarningLimit: 8000,
    rolldownOptions: {
      // The worker and the worklet are entries like the others, so that the licences of their libraries are listed
      // too. Vite's own way with workers also fails under a path that has a #.
      input: [
        "src/editor/editor.tsx",
        "src/editor/worker/worker.ts",
        "src/editor/record/capture.ts",
        "src/editor/listening/listen.ts",
        "src/editor/listening/players.ts",
      ],
      output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js", assetFileNames: "[name][extname]" },
    },
  },
});
