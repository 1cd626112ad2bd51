import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { readWav } from "../support/audio-files.js";
import { newPage, screenshot, served } from "../support/browser.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { measureF0, span, tone } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);
const HZ = { lowest: 200, middling: 300, topmost: 400 };
const NAME = "=1+1 <b>歌</b>";
writeFiles(
  folder,
  Object.fromEntries(Object.entries(HZ).map(([name, hz]) => [`${name}.wav`, toWav(soundOf(tone(hz, 0.2)))])),
);

/** Takes a test by keyboard, as a listener who hears the pitches of the sounds that the browser was sent. */
async function take(kind, names, keyFor, ...flags) {
  run("compare", "-o", kind, ...names.flatMap((name) => ["-c", `${name}:wav=${name}.wav`]));
  const [url, resultsUrl] = (await served(folder, "compare", "serve", kind, "--test", kind, ...flags)).urls;
  const page = await newPage();
  const [received, heardHz] = [[], []];
  await page.route("**/*", async (route) => {
    const response = await route.fetch();
    const [body, slot] = [await response.body(), new URL(response.url()).searchParams.get("slot")];
    received.push({ slot, body: body.toString("latin1"), head: response.url() + JSON.stringify(response.headers()) });
    if (slot) heardHz[slot] = Math.round(measureF0(span(readWav(body).samples, 0.05, 0.15)));
    await route.fulfill({ response });
  });
  await page.goto(url);
  await page.keyboard.type(`${NAME}\n`);
  const total = Number((await page.textContent("#count")).split(" ").at(-1));
  for (let done = 0; done < total; done++) {
    if (done === 2) await page.reload();
    await page.getByText(`Trial ${done + 1} of`).waitFor();
    if (done > 0)
      expect(
        readFileSync(join(folder, kind, "answers.jsonl"), "utf8")
          .trim()
          .split("\n"),
      ).toHaveLength(done);
    await page.keyboard.press(String(keyFor(heardHz, done)));
    await page.locator("button:enabled", { hasText: "Next" }).waitFor();
    if (done === 1) await screenshot(page, `${kind}-trial`);
    await page.keyboard.press("Enter");
  }
  await page.getByText("Thank you").waitFor();
  const sounds = received.filter(({ slot }) => slot).map(({ body }) => body);
  expect(received.filter(({ head, body }) => /lowest|middling|topmost|results-/.test(head + body))).toEqual([]);
  expect([new Set(sounds).size, new Set(sounds.map(({ length }) => length)).size]).toEqual([sounds.length, 1]);
  await page.goto(resultsUrl);
  await screenshot(page, `${kind}-results`);
  return { page, results: JSON.parse(run("compare", "results", kind, "--json").stdout) };
}

/** A grade for each 100 Hz that A is higher. */
const gradeKey = ([a, b]) => 4 - (a - b) / 100;

test("Scheffé's test puts the conditions in the listener's order", async () => {
  const { page, results } = await take("scheffe", Object.keys(HZ), (hz, done) => gradeKey(hz) + Number(done === 3));
  expect(results.scheffe.scale.map(({ condition }) => condition)).toEqual(["topmost", "middling", "lowest"]);
  expect(await page.textContent("body")).toMatch(/yardstick/i);
  const csv = await page.evaluate(async () => (await fetch(document.querySelector("a").href)).text());
  expect(csv).toContain(`'${NAME}`);
  writeFiles(folder, { "export.csv": csv });
  expect(JSON.parse(run("compare", "results", "export.csv", "--json").stdout)).toEqual(results);
});

test("ABX counts a listener who tells them apart as right every time", async () => {
  const { page, results } = await take("abx", ["lowest", "topmost"], ([a, , x]) => (a === x ? 1 : 2), "--repeats", "2");
  expect(results.abx).toMatchObject([{ correct: 8, trials: 8, p: expect.closeTo(1 / 256, 8) }]);
  expect(await page.textContent("body")).toContain("0.0039");
});

test("CMOS gives each condition's grade against the first", async () => {
  const { page, results } = await take("cmos", Object.keys(HZ), gradeKey);
  expect(results.cmos.map(({ condition, against, mean }) => [condition, against, mean])).toEqual([
    ["middling", "lowest", 1],
    ["topmost", "lowest", 2],
  ]);
  expect(await page.textContent("body")).toContain("topmost");
});

test("a tap on each sound does not count as having heard it", async () => {
  writeFiles(folder, { "long.wav": toWav(soundOf(tone(200, 1.5))) });
  run("compare", "-o", "taps", "-c", "a:wav=long.wav", "-c", "b:wav=long.wav");
  const page = await newPage();
  await page.goto((await served(folder, "compare", "serve", "taps")).urls[0]);
  await page.keyboard.type("hasty\n");
  await page.getByText("Trial 1 of").waitFor();
  for (const key of ["b", "a", "b", "1"]) await page.keyboard.press(key);
  const next = page.locator("button", { hasText: "Next" });
  await page.waitForFunction(() => !document.querySelector("[aria-pressed=true]")?.textContent.includes("Play"));
  expect(await next.isDisabled()).toBe(true);
  await page.keyboard.press("a");
  await next.click();
  await page.getByText("Trial 2 of").waitFor();
});

test("the report plays from a file, and switches without losing its place", async () => {
  run("compare", join(process.cwd(), "examples/twinkle.yaml"), "-o", "report");
  const page = await newPage();
  await page.goto(pathToFileURL(join(folder, "report/report.html")).href);
  await page.keyboard.press("Space");
  await page.waitForFunction(() => document.querySelector("#position").value > 0.3);
  await page.keyboard.press("2");
  expect(await page.textContent("[aria-pressed=true]")).toBe("2. formant");
  expect(Number(await page.inputValue("#position"))).toBeGreaterThan(0.3);
  await screenshot(page, "report");
});
