import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { readScore } from "../../src/score/read-score.js";
import { newPage, screenshot, served } from "./browser.js";

export const ready = (page) => page.locator("#status", { hasText: "Ready" }).waitFor();
export const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

export async function openEditor(folder, words = [], options = {}) {
  const [url] = (await served(folder, "editor", "--no-open", "--port", "0", ...words)).urls;
  const page = await newPage(options);
  await page.goto(url);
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

export async function drag(page, from, to) {
  await page.mouse.move(...(await spot(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await spot(page, ...to)), { steps: 5 });
  await page.mouse.up();
}

export async function drop(page, name, content) {
  await page.evaluate(
    ([name, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [name, content],
  );
  await page.locator(".file", { hasText: name }).waitFor();
  await ready(page);
}

export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, button)]);
  return readFileSync(await download.path());
}

export const savedTracks = async (page) => (await readScore(await downloaded(page, "Save"))).tracks;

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
