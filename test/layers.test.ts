// The order of the layers is stated once, in the table of docs/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const table = readFileSync("docs/architecture.md", "utf8").split("## Folders")[1].split("\n## ")[0];
const layers = [...table.matchAll(/^\| `([\w/]+)` \|/gm)].map(([, name]) => name);
const NEVER_THE_BUILDER = /^(expression|synthesis|formant)/;

/** The deepest folder of the table that holds a path under src/. The package's entry point lies above them all. */
const layerOf = (path) => layers.filter((name) => path.startsWith(`${name}/`)).sort((a, b) => b.length - a.length)[0];
const rankOf = (path) => (layerOf(path) ? layers.indexOf(layerOf(path)) : layers.indexOf("node") - 0.5);

const files = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.tsx?$/.test(path));
const imports = files.flatMap((from) =>
  [...readFileSync(`src/${from}`, "utf8").matchAll(/(?:from |import\(|import )"(\.[^"]+)"/g)].map(([, name]) => ({
    from,
    to: posix.join(posix.dirname(from), name),
  })),
);

test("every folder of src/ is in the table", () => {
  expect(files.filter((path) => !layerOf(path))).toEqual(["index.ts"]);
  expect(layers.filter((name) => !files.some((path) => path.startsWith(`${name}/`)))).toEqual([]);
});

test("a folder imports only from those above it in the table", () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(({ from, to }) => rankOf(to) > rankOf(from))).toEqual([]);
});

test("expression and the engines import nothing of the builder", () => {
  expect(imports.filter(({ from, to }) => NEVER_THE_BUILDER.test(from) && to.startsWith("builder/"))).toEqual([]);
});
