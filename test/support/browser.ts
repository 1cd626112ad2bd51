import { spawn } from "node:child_process";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { environmentFor, MAIN } from "./command.js";

/** Starts a command that serves, until the test ends, and resolves to the addresses that it prints. */
export function served(folder, ...words) {
  const child = spawn(process.execPath, [MAIN, ...words], { cwd: folder, env: environmentFor(folder) });
  onTestFinished(() => void child.kill());
  return new Promise((resolve, reject) => {
    let errors = "";
    child.stderr.on("data", (text) => (errors += text));
    child.stdout.once("data", (text) => resolve({ child, urls: String(text).match(/http:\S+/g) }));
    child.once("exit", () => reject(new Error(errors)));
  });
}

/** A page in Chromium. An uncaught error in it fails the test. */
export async function newPage({ args = [], ...options } = {}) {
  const executablePath = process.env.CANTILENA_CHROMIUM ?? "/usr/bin/chromium";
  const browser = await chromium.launch({
    executablePath,
    args: ["--autoplay-policy=no-user-gesture-required", ...args],
  });
  const page = await (await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options })).newPage();
  page.setDefaultTimeout(20_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack));
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  return page;
}

/** Kept only if `CANTILENA_SCREENSHOTS` names a folder. */
export async function screenshot(page, name) {
  const folder = process.env.CANTILENA_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}
