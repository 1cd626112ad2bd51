// The editor in Chromium, on a short song and a long one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { median, quantile } from "../../src/dsp/numbers.js";
import { saveScore } from "../../src/node/files/load-save.js";
import { songOf } from "./song.js";
import { COMMAND, ms, show } from "./timing.js";

const SONG_NOTES = [100, 1000];
const EDITS = 15;
const CHROMIUM = process.env.CANTILENA_CHROMIUM ?? "/usr/bin/chromium";

/** These two run in the page. The first resolves to the milliseconds from a key that moves a note until "Ready". */
const EDIT = `new Promise((done) => {
  const [status, startMs] = [document.querySelector("#status"), performance.now()];
  const watcher = new MutationObserver(() => status.textContent === "Ready" && done(performance.now() - startMs));
  watcher.observe(status, { childList: true, characterData: true, subtree: true });
  dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp" }));
})`;
const SCROLL = `(async () => {
  const [box, times] = [document.querySelector(".scroller"), []];
  for (; times.length < 300; box.scrollLeft += 60) times.push(await new Promise(requestAnimationFrame));
  return times.slice(1).map((time, i) => time - times[i]);
})()`;

async function showSong(folder: string, notes: number): Promise<void> {
  const [path, [track]] = [join(folder, "editor.yaml"), songOf(notes).tracks];
  await saveScore(path, { tracks: [{ ...track, notes: track.notes.slice(0, notes) }] });
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const server = spawn(process.execPath, [COMMAND, "editor", path, "--no-open", "--port", "0"]);
  try {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    await page.goto(/http:\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "");
    for (const text of ["Singing", "Ready"]) await page.locator("#status", { hasText: text }).waitFor();
    await page.locator(".messages").waitFor({ state: "attached" });
    // A box around the first notes, of whatever pitch.
    await page.mouse.move(150, 175);
    await page.mouse.down();
    await page.mouse.move(400, 860, { steps: 3 });
    await page.mouse.up();
    const editsMs: number[] = [];
    while (editsMs.length < EDITS) editsMs.push(await page.evaluate<number>(EDIT));
    show(
      `The editor on ${notes} notes, from an edit to its sound`,
      `${ms(median(editsMs) / 1000)}, at most ${ms(Math.max(...editsMs) / 1000)}`,
    );
    const framesMs = await page.evaluate<number[]>(SCROLL);
    show(
      "  a frame while scrolling",
      `${ms(median(framesMs) / 1000)}, 95 % within ${ms(quantile(framesMs, 0.95) / 1000)}`,
    );
  } finally {
    server.kill();
    await browser.close();
  }
}

export async function showEditor(folder: string): Promise<void> {
  if (!existsSync(CHROMIUM)) return show("The editor", "Chromium is not installed");
  for (const notes of SONG_NOTES) await showSong(folder, notes);
}
