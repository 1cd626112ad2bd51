import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { readScore } from "../../src/score/read-score.js";
import { readWav } from "./audio-files.js";
import { newPage, screenshot, served } from "./browser.js";
import { rows } from "./score-files.js";
import { cents, measureF0, span } from "./signals.js";

export const ready = (page) => page.locator("#status[data-settled=true]").waitFor();
export const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

export const line = (notes, lyrics) => `tempo: 120\nlines:\n  - notes: ${notes}\n    lyrics: ${lyrics}\n`;
export const field = (page, label) => page.getByLabel(label, { exact: true });

export async function choose(page, menu, item) {
  await click(page, menu);
  await page.getByRole("menuitem", { name: item, exact: true }).click();
}

/** Fills the fields of the open dialog, and presses one of its buttons. */
export async function answer(page, button, fields = {}) {
  const dialog = page.locator("dialog");
  for (const [label, text] of Object.entries(fields)) await field(dialog, label).fill(text);
  await click(dialog, button);
}

export async function openEditor(folder, words = [], options = {}) {
  const [url] = (await served(folder, "editor", "--no-open", "--port", "0", ...words)).urls;
  const page = await newPage(options);
  await page.goto(url);
  await page.locator(".file", { hasText: words[0]?.includes(".") ? words[0] : "twinkle.yaml" }).waitFor();
  await ready(page);
  return page;
}

/** Where a beat and a MIDI pitch lie on the screen, at the zoom that the editor starts with. */
export function spot(page, beat, pitch) {
  return page.locator(".scroller").evaluate(
    (box, [beat, pitch]) => {
      const { left, top } = box.getBoundingClientRect();
      return [left + 48 + 90 * beat - box.scrollLeft, top + 26 + 22 * (108.5 - pitch) - box.scrollTop];
    },
    [beat, pitch],
  );
}

/** Where a beat lies, so far above the bottom of the lanes. */
export async function laneSpot(page, beat, upPx) {
  const bottom = await page.locator(".scroller").evaluate((box) => box.getBoundingClientRect().top + box.clientHeight);
  return [(await spot(page, beat, 60))[0], bottom - upPx];
}

export async function dragPixels(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 5 });
  await page.mouse.up();
}

export const drag = async (page, from, to) => dragPixels(page, await spot(page, ...from), await spot(page, ...to));
export const pick = async (page, beat, pitch) => page.mouse.click(...(await spot(page, beat, pitch)));

/** On a page, or on one of its elements. */
export async function dropOnly(target, name, content) {
  await (target.goto ? target.locator("body") : target).evaluate(
    (element, [name, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(content), (one) => one.charCodeAt(0))], name));
      element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, Buffer.from(content).toString("base64")],
  );
}

export async function drop(page, name, content) {
  await dropOnly(page, name, content);
  await page.locator(".file", { hasText: name }).waitFor();
  await ready(page);
}

export async function downloaded(page, item) {
  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, "File", item)]);
  return readFileSync(await download.path());
}

export const shownScore = async (page) => readScore(await downloaded(page, "Export YAML"));
export const savedTracks = async (page) => (await shownScore(page)).tracks;
export const shownRows = async (page) => rows((await savedTracks(page))[0]);
export const exported = async (page) => readWav(await downloaded(page, "Export WAV")).samples;
export const centsOff = (samples, sec, hz) => Math.abs(cents(measureF0(span(samples, sec - 0.12, sec + 0.12)), hz));

/** At both widths, and nothing may stick out of the window. */
export async function look(page, name) {
  for (const [width, height, colorScheme] of [
    [1920, 1080, "dark"],
    [1280, 800, "light"],
  ]) {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await screenshot(page, `${name}-${width}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}
