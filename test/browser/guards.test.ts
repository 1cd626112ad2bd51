// Every request here goes to a server that the test has started.
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join, relative } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { serve } from "../../src/node/servers/server.js";
import { englishBank } from "../support/bank.js";
import { newPage, served } from "../support/browser.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { click, drop, openEditor } from "../support/editor.js";
import { tone } from "../support/signals.js";

const folder = scratchFolder();
const outside = scratchFolder();
const run = commandIn(folder);
const SCORE = "lines:\n  - notes: C4\n    lyrics: la\n";
const WAV = toWav(soundOf(tone(200, 0.2)));
writeFiles(folder, { "song.yaml": SCORE, "private.txt": "private", "a.wav": WAV });

function send(url, path, { method = "GET", headers = {}, body } = {}) {
  return new Promise((resolve, reject) => {
    const sent = request({ host: "127.0.0.1", port: new URL(url).port, path, method, headers }, async (response) =>
      resolve({ status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() }),
    );
    sent.on("error", reject).end(body);
  });
}

async function started(...words) {
  const { child, urls } = await served(folder, ...words, "--port", "0");
  const token = /name="token" content="(.*?)"/.exec((await send(urls[0], "/")).text)[1];
  const post = (path, body, headers) =>
    send(urls[0], path, { method: "POST", body, headers: { "x-cantilena-token": token, ...headers } });
  return { url: urls[0], child, token, post };
}

const editor = () => started("editor", "song.yaml", "--no-open");
const listening = () => {
  if (!existsSync(join(folder, "pair"))) run("compare", "-o", "pair", "-c", "a:wav=a.wav", "-c", "b:wav=a.wav");
  return started("compare", "serve", "pair");
};

describe.each([
  ["the editor", editor, "/score"],
  ["a listening test", listening, "/answer?listener=a&score=1&trial=9"],
])("the server of %s", (_, start, write) => {
  test("listens on loopback only, and refuses a foreign Host or Origin", async () => {
    const { url, child, post } = await start();
    const port = Number(new URL(url).port);
    const sockets = readFileSync(`/proc/${child.pid}/net/tcp`, "utf8");
    expect(sockets).toContain(`0100007F:${port.toString(16).toUpperCase().padStart(4, "0")} 00000000:0000 0A`);
    const statusWith = async (headers) => [
      (await send(url, "/", { headers })).status,
      (await post(write, SCORE, headers)).status,
    ];
    expect(await statusWith({ host: `localhost:${port}`, origin: `http://localhost:${port}` })).toEqual([200, 200]);
    for (const host of [`example.test:${port}`, `127.0.0.1.example.test:${port}`, "127.0.0.1"])
      expect(await statusWith({ host })).toEqual([403, 403]);
    for (const origin of ["http://example.test", "null", `http://127.0.0.1:${port + 1}`])
      expect(await statusWith({ origin })).toEqual([403, 403]);
  });

  test("needs this run's token for a write, and limits its size", async () => {
    const [earlier, { url, post }] = [await start(), await start()];
    expect((await send(url, write, { method: "POST", body: SCORE })).status).toBe(403);
    expect((await post(write, SCORE, { "x-cantilena-token": earlier.token })).status).toBe(403);
    expect((await post(write, undefined, { "content-length": 2 ** 30 })).status).toBe(413);
  });

  test("serves no file by its path, and nothing to another site's page", async () => {
    const { url } = await start();
    for (const path of ["/private.txt", "/../private.txt", "/../../package.json", "/%2e%2e/index.js", "/constructor"])
      expect((await send(url, path)).status).toBe(404);
    const other = await serve(0, () => ({ "GET /": { handle: () => ({ type: "text/html", body: "<p>other" }) } }));
    onTestFinished(other.close);
    const page = await newPage({ bypassCSP: true });
    await page.goto(other.url);
    const tried = (url) => fetch(url).then(Boolean, () => false);
    expect([await page.evaluate(tried, other.url), await page.evaluate(tried, url)]).toEqual([true, false]);
  });
});

test("a body of undeclared length is cut off at the limit", async () => {
  const { post } = await listening();
  expect((await post("/answer", Buffer.alloc(70_000), { "transfer-encoding": "chunked" })).status).toBe(413);
});

test("the editor reads and writes only the opened score, the voices and the recordings", async () => {
  const { url, post } = await editor();
  await post("/script?lang=en&minutes=5&pitch=57");
  const before = readdirSync(folder, { recursive: true });
  for (const name of ["../a", "../private.txt", join(folder, "a"), "..\\a"].map(encodeURIComponent)) {
    for (const path of ["voice", "take", "guide"]) expect((await send(url, `/${path}?name=${name}`)).status).toBe(400);
    for (const path of ["take", "build"]) expect((await post(`/${path}?name=${name}`, WAV)).status).toBe(400);
  }
  for (const path of ["/take?name=001", "/score"]) expect((await post(path, "<not: it")).status).toBe(400);
  expect([readdirSync(folder, { recursive: true }), readFileSync(join(folder, "song.yaml"), "utf8")]).toEqual([
    before,
    SCORE,
  ]);
  expect((await post("/take?name=001", WAV)).status).toBe(200);
  run("convert", "song.yaml", "-o", "song.mid");
  expect((await (await started("editor", "song.mid", "--no-open")).post("/score", SCORE)).status).toBe(400);
});

test("the project's routes stay inside its folder, and replace nothing but scores", async () => {
  writeFiles(outside, { "far.yaml": SCORE, "far.wav": WAV });
  writeFiles(folder, { "settings.yaml": "password: private\n" });
  for (const name of ["far.yaml", "far.wav"]) symlinkSync(join(outside, name), join(folder, name));
  const { url, post } = await editor();
  const names = (name) =>
    [name, join(outside, name), relative(folder, join(outside, name)), "private.txt"].map(encodeURIComponent);
  for (const [route, name, body] of [
    ["score", "far.yaml", SCORE],
    ["backing", "far.wav", WAV],
  ])
    for (const one of names(name))
      expect([
        (await send(url, `/${route}?name=${one}`)).status,
        (await post(`/${route}?name=${one}`, body)).status,
      ]).toEqual([400, 400]);
  for (const one of names("far.yaml")) expect((await send(url, `/stamp?name=${one}`)).status).toBe(400);
  expect((await send(url, "/score?name=settings.yaml")).status).toBe(400);
  expect((await post("/score?name=settings.yaml", SCORE)).status).toBe(400);
  expect((await post("/backing?name=page.wav", "<script>")).status).toBe(400);
  expect((await post("/boundary?name=..&take=0&frame=1&toFrame=2")).status).toBe(400);
  for (const route of ["backing?name=b.wav", "offer?name=b.zip", "install?name=b", "discard", "boundary"]) {
    expect((await send(url, `/${route}`, { method: "POST", body: WAV })).status).toBe(403);
    expect((await post(`/${route}`, WAV, { origin: "http://example.test" })).status).toBe(403);
  }
  expect((await post("/backing?name=b.wav", WAV)).status).toBe(200);
});

test("lyrics, names and a bank's readme appear as text", async () => {
  const markup = "<u>x</u>";
  const files = { ...englishBank(), "readme.txt": markup, "character.txt": `name=${markup}` };
  writeFiles(join(folder, "bank"), files);
  run("build", "bank", "-o", "odd.voice");
  run("voices", "add", "odd.voice", "--yes");
  const page = await openEditor(folder);
  await drop(
    page,
    "<u>x.yaml",
    `tracks:\n  - name: "${markup}"\n    lines:\n      - notes: C4\n        lyrics: "${markup}"\n`,
  );
  expect(await page.textContent("body")).toContain(markup);
  expect(await page.locator("u").count()).toBe(0);
  await click(page, "Voice");
  await page.getByLabel("Voice", { exact: true }).selectOption("odd");
  await page.locator("pre", { hasText: markup }).waitFor({ state: "attached" });
  expect(await page.locator("u").count()).toBe(0);
});
