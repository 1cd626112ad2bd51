import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { arpasingSet } from "../support/bank.js";
import { environmentFor, MAIN, scratchFolder, writeFiles } from "../support/command.js";

const folder = scratchFolder();
const options = { cwd: folder, encoding: "utf8", env: environmentFor(folder) };
const song = (count) => `notes: ${"C4 D4 ".repeat(count)}\nlyrics: ${"la ".repeat(2 * count)}\n`;
writeFiles(folder, {
  "short.yaml": song(3),
  "long.yaml": song(3000),
  ...arpasingSet(["- s aa -"], { folder: "bank/" }),
});
const unfinished = () => readdirSync(folder).filter((name) => name.endsWith(".tmp"));
const contentOf = (name) => readFileSync(join(folder, name), "utf8");

test.each([
  ["old.wav", "render short.yaml -o old.wav"],
  ["old.wav", "resynth bank/0.wav -o old.wav"],
  ["old.voice", "build bank -o old.voice --threads 1"],
  ["old.mid", "convert long.yaml -o old.mid"],
])("when the disk takes no more, %s stays whole: %s", (name, command) => {
  writeFiles(folder, { [name]: "old" });
  // A limit on the size of files fails a write as a full disk does, and needs no privileges.
  const limited = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, MAIN, ...command.split(" ")];
  const { status, stderr } = spawnSync("sh", limited, options);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`error: ${name}: the file is larger`)]);
  expect([contentOf(name), unfinished()]).toEqual(["old", []]);
});

test.each(["SIGINT", "SIGTERM", "SIGKILL"])(
  "after %s in the middle of a write the old file is whole",
  async (signal) => {
    writeFiles(folder, { "old.wav": "old" });
    const child = spawn(process.execPath, [MAIN, "render", "long.yaml", "-o", "old.wav"], options);
    while (!unfinished().some((name) => statSync(join(folder, name)).size > 1e6)) await setTimeout(10);
    child.kill(signal);
    expect((await once(child, "exit"))[1]).toBe(signal);
    expect(contentOf("old.wav")).toBe("old");
    // Nothing can tidy up after the last of these, but the next run does.
    if (signal === "SIGKILL") spawnSync(process.execPath, [MAIN, "render", "short.yaml", "-o", "old.wav"], options);
    expect(unfinished()).toEqual([]);
  },
);
