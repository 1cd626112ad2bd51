import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { zipSync } from "fflate";
import { afterAll, beforeEach, expect, test } from "vitest";
import { catalogue } from "../../src/node/voices/catalogue.js";
import { voiceFolder } from "../../src/node/voices/voice-folder.js";
import { arpasingSet, build, englishBank, LINES } from "../support/bank.js";
import { environmentFor, MAIN, scratchFolder, writeFiles } from "../support/command.js";

const folder = scratchFolder();
const home = join(folder, "home/voices");
const bank = { ...englishBank(), ...arpasingSet([LINES[3]], { folder: "A4/", suffix: "A4", periodSamples: 100 }) };
// As GitHub packs a commit: one wrapping folder, behind a redirect, sent with no length.
const archive = zipSync(
  Object.fromEntries(Object.entries(bank).map(([path, content]) => [`singer-0123abc/${path}`, Buffer.from(content)])),
);

let requests = [];
const server = createServer((request, response) => {
  requests.push(request.url);
  if (request.url === "/owner/singer/archive/0123abc.zip") response.writeHead(302, { location: "/codeload" }).end();
  else if (request.url === "/codeload") response.write(archive, () => response.end());
  else if (request.url === "/broken.zip")
    response
      .writeHead(200, { "content-length": archive.length })
      .write(archive.subarray(0, 5000), () => response.destroy());
  else if (request.url === "/stalled.zip") response.write(archive.subarray(0, 5000));
  else if (request.url === "/short.zip") response.end(archive.subarray(0, 5000));
  else if (request.url === "/page.zip") response.end("<html>Sign in</html>");
  else if (request.url === "/busy.zip") response.writeHead(429, { "retry-after": 30 }).end();
  else response.writeHead(404).end();
});
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => server.close());
beforeEach(() => {
  requests = [];
});

const site = `http://127.0.0.1:${server.address().port}`;
const url = `${site}/owner/singer/archive/0123abc.zip`;
const entry = {
  name: "test-en",
  language: "en",
  about: "ARPAsing",
  unpackedMb: 1,
  credit: "Someone",
  terms: "Be kind.",
  url,
};
writeFiles(folder, {
  "catalogue.json": JSON.stringify({ version: 1, voices: [entry] }),
  "song.yaml": "notes: A3\nlyrics: tea",
  "My Bank.zip": archive,
});
writeFiles(join(folder, "plain"), bank);

function start(words, input = "", more = {}) {
  const env = { ...environmentFor(folder), ...more, CANTILENA_CATALOGUE: join(folder, "catalogue.json") };
  const child = spawn(process.execPath, [MAIN, ...words], { cwd: folder, env });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  child.stdin.end(input);
  return { child, done: once(child, "close").then(([status]) => ({ status, output })) };
}
const cantilena = (...words) => start(words).done;
const installed = () => (existsSync(home) ? readdirSync(home) : []);

test.each(["", "n\n"])("with the answer %j the terms are shown and nothing is fetched", async (answer) => {
  const { status, output } = await start(["voices", "add", "test-en"], answer).done;
  expect([status, requests, installed()]).toEqual([1, [], []]);
  expect(output).toMatch(/Be kind\..*--yes/s);
});

test.each([
  ["broken.zip", "the download failed"],
  ["short.zip", "the zip archive is cut short"],
  ["page.zip", "not a folder or a zip"],
  ["gone.zip", "the server answered 404"],
])("%s fails in one line and leaves nothing", async (name, cause) => {
  const { status, output } = await cantilena("voices", "add", `${site}/${name}`);
  expect([status, installed(), output.split("\n").length]).toEqual([1, [], 2]);
  expect(output).toMatch(new RegExp(`${site}/${name}: .*${cause}`));
});

test("an interrupted download leaves nothing", async () => {
  const { child, done } = start(["voices", "add", `${site}/stalled.zip`]);
  await once(server, "request");
  expect(installed()).toHaveLength(1);
  child.kill("SIGINT");
  await done;
  expect(installed()).toEqual([]);
});

test("a catalogue voice is fetched, built, listed, sung and removed", async () => {
  expect((await start(["voices", "add", "test-en"], "y\n").done).status).toBe(0);
  expect(installed()).toEqual(["test-en.voice"]);
  expect((await cantilena("voices")).output).toMatch(
    /starter-high.*starter-low.*test-en +en.*The test suite.*Catalogue.*Be kind/s,
  );
  expect((await cantilena("inspect", "test-en")).output).toContain("recorded from A3 to A4");
  expect((await cantilena("render", "song.yaml", "-v", "test-en", "-o", "x.wav")).status).toBe(0);
  expect((await cantilena("voices", "add", "test-en", "--yes")).output).toContain("Remove it first");
  expect((await cantilena("voices", "remove", "test-en")).status).toBe(0);
  expect(installed()).toEqual([]);
});

test("a URL, a zip, a folder and a voice file install under their own names", async () => {
  const { bytes } = await build(bank);
  writeFiles(folder, {
    "ready.voice": bytes,
    "bad.voice": bytes.map((byte, i) => (i === bytes.length - 9 ? ~byte : byte)),
  });
  for (const source of [url, "My Bank.zip", "plain", "ready.voice", "bad.voice"])
    await cantilena("voices", "add", source);
  expect(installed()).toEqual([
    "My-Bank.source",
    "My-Bank.voice",
    "plain.source",
    "plain.voice",
    "ready.voice",
    "singer.voice",
  ]);
  for (const name of ["plain", "ready"]) expect(readFileSync(join(home, `${name}.voice`)).equals(bytes)).toBe(true);
});

test("a name cannot reach outside the voice folder, or take a starter's place", async () => {
  writeFiles(folder, { "home/outside.voice": "keep" });
  expect((await cantilena("voices", "remove", "../outside")).status).toBe(1);
  expect((await cantilena("voices", "remove", "starter-low")).status).toBe(1);
  for (const name of ["../escape", "starter-low"])
    expect((await cantilena("voices", "add", "plain", "--name", name)).status).toBe(1);
  expect(readdirSync(join(folder, "home"))).toEqual(["cache", "outside.voice", "voices"]);
});

test("the package's catalogue pins each address to a commit", () => {
  expect(catalogue().map((one) => /^https:.*\/archive\/[0-9a-f]{40}\.zip$/.test(one.url))).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test("voices go to each platform's data folder", () => {
  expect(voiceFolder("linux", { XDG_DATA_HOME: "/data" })).toBe(join("/data", "cantilena", "voices"));
  expect(voiceFolder("darwin", {})).toContain(join("Library", "Application Support", "cantilena"));
  expect(voiceFolder("win32", { LOCALAPPDATA: "local" })).toBe(join("local", "cantilena", "voices"));
});

test("a download goes through the proxy unless NO_PROXY names the host, and a 429 is no wrong address", async () => {
  const tunnels = [];
  const proxy = createServer().on("connect", (request, socket) => {
    tunnels.push(request.url);
    const onward = connect(server.address().port, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const [from, to] of [
      [socket, onward],
      [onward, socket],
    ])
      from.on("error", () => to.destroy()).pipe(to);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const address = `127.0.0.1:${proxy.address().port}`;
  const add = async (url, env) => (await start(["voices", "add", url, "--yes"], "", env).done).output;
  expect(await add(`${site}/busy.zip`, { HTTP_PROXY: address, NO_PROXY: "127.0.0.1" })).toMatch(
    /429.*too many requests.*30 s/,
  );
  expect(tunnels).toEqual([]);
  expect(await add(`${site}/none.zip`, { HTTP_PROXY: address })).toMatch(/404.*Check the address/);
  // The server speaks no TLS, so this one fails after the tunnel is made.
  expect(await add(`${site.replace("http", "https")}/a.zip`, { HTTPS_PROXY: `http://${address}` })).toMatch(
    /download failed/,
  );
  expect(tunnels).toEqual([1, 2].map(() => new URL(site).host));
  proxy.close();
});
