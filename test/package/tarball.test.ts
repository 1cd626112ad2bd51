// Installs the packed tarball into an empty project, which needs the npm registry.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, createServer, preview } from "vite";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { readWav } from "../support/audio-files.js";
import { newPage } from "../support/browser.js";
import { scratchFolder, writeFiles } from "../support/command.js";
import { cents, measureF0, span } from "../support/signals.js";

const folder = scratchFolder();
const run = (command, ...words) => execFileSync(command, words, { cwd: folder, encoding: "utf8", stdio: "pipe" });
const centsOffA3 = (name) =>
  Math.abs(cents(measureF0(span(readWav(readFileSync(join(folder, name)), name).samples, 0.65, 0.7)), 220));

beforeAll(() => {
  // The second word is in no dictionary, so the spelling rules must have been shipped too.
  writeFiles(folder, { "package.json": '{"type": "module"}', "song.yaml": "notes: r A3 A3\nlyrics: love blork" });
  run("npm", "pack", resolve("."));
  run("npm", "install", "--prefer-offline", `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`);
});

test("the installed command sings", () => {
  run("npx", "--no", "cantilena", "render", "song.yaml", "-o", "command.wav");
  expect(centsOffA3("command.wav")).toBeLessThan(25);
});

test("the installed library is typed, and sings", () => {
  const program = `
    import { render, type Sound } from "cantilena";
    import { loadScore, loadVoice, saveWav } from "cantilena/node";
    const [score, voice] = [await loadScore("song.yaml"), await loadVoice("starter-low")];
    const sound: Sound = await render(score, voice, { plain: true });
    await saveWav("library.wav", sound);
    // @ts-expect-error
    () => render(score, voice, { transpose: "up" });`;
  writeFiles(folder, { "sing.ts": program });
  run(resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2023", "sing.ts");
  run(process.execPath, "sing.js");
  expect(centsOffA3("library.wav")).toBeLessThan(25);
});

test.each(["dev", "build"])("the example page sings kanji under vite %s, at any base path", async (mode) => {
  cpSync(join(folder, "node_modules/cantilena/examples/page"), folder, { recursive: true });
  const config = { root: folder, base: "/some/where/", configFile: false, logLevel: "error" };
  const address = { host: "127.0.0.1", port: 0 };
  if (mode === "build") await build(config);
  const server = await (mode === "build"
    ? preview({ ...config, preview: address })
    : (await createServer({ ...config, server: address })).listen());
  onTestFinished(() => server.close());
  const page = await newPage();
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator("audio").waitFor({ timeout: 120_000 });
  await page.getByRole("button").click();
  expect(await page.locator("output", { hasText: /./ }).textContent({ timeout: 120_000 })).toBe("Sung.");
  const bytes = await page.evaluate(async () => [
    ...new Uint8Array(await (await fetch(document.querySelector("audio").src)).arrayBuffer()),
  ]);
  writeFiles(folder, { "page.wav": Uint8Array.from(bytes) });
  expect(centsOffA3("page.wav")).toBeLessThan(40);
});
