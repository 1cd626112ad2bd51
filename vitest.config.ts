import { availableParallelism } from "node:os";
import { dirname, relative, resolve } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";

/**
 * An import from src/ gets its compiled twin, which Node loads itself. Vitest would put a getter behind every imported
 * name, and that makes signal processing several times slower. The editor has no twin.
 */
const compiledLibrary: Plugin = {
  name: "compiled-library",
  enforce: "pre",
  resolveId(name: string, importer: string | undefined): string | undefined {
    if (!importer || !name.startsWith(".")) return undefined;
    const path = relative("src", resolve(dirname(importer), name));
    return /^(\.\.|editor)/.test(path) ? undefined : resolve("dist", path);
  },
};

export default defineConfig({
  plugins: [compiledLibrary],
  test: {
    globalSetup: ["test/support/compile.ts"],
    // The tests import dist/, so nothing tells Vitest that they depend on these.
    forceRerunTriggers: ["**/{src,kernels}/**/*.ts"],
    server: { deps: { external: [/\/dist\//, /\/(generated|imports)\//] } },
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/real/**", "test/package/**", "test/browser/**"],
          setupFiles: ["test/support/seed.ts"],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: { name: "package", include: ["test/package/**/*.test.ts"], testTimeout: 600_000, hookTimeout: 600_000 },
      },
      {
        extends: true,
        test: { name: "browser", include: ["test/browser/**/*.test.ts"], testTimeout: 180_000, fileParallelism: false },
      },
      {
        extends: true,
        test: { name: "real", include: ["test/real/**/*.test.ts"], testTimeout: 600_000, hookTimeout: 600_000 },
      },
    ],
  },
});
