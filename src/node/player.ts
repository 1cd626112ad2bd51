// Sound goes out through a program of the system's, so that the package needs no native code.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Sound } from "../audio/sound.js";
import { wavChunks } from "../audio/write-wav.js";
import { InputError, quoted } from "../input/errors.js";
import { writeOutput, writeStream } from "./files/output.js";
import { UNFINISHED } from "./files/unfinished.js";

/** These read a WAV from standard input, and so start while the song is being sung. */
const STREAMING = [
  "ffplay -nodisp -autoexit -loglevel error -",
  "mpv --really-quiet --no-video -",
  "play -q -t wav -",
  "paplay",
  "pw-play -",
  "aplay -q -",
].map((line) => line.split(" "));

/** What macOS and Windows have of their own takes only a file. */
const FROM_FILE: Partial<Record<NodeJS.Platform, (path: string) => string[]>> = {
  darwin: (path) => ["afplay", path],
  win32: () => [
    "powershell",
    "-NoProfile",
    "-Command",
    "(New-Object Media.SoundPlayer $env:CANTILENA_SOUND).PlaySync()",
  ],
};

/** Resolves to what went wrong, which is empty if the program does not exist, or to undefined once it has played. */
async function run(
  [program, ...words]: readonly string[],
  sound?: Sound,
  env = process.env,
): Promise<string | undefined> {
  const child = spawn(program, words, { env, stdio: ["pipe", "ignore", "pipe"] });
  let said = "";
  child.stderr.on("data", (text) => (said = (said + text).slice(-1000)));
  child.stdin.on("error", () => {});
  const ended = new Promise<string | undefined>((resolve) => {
    child.on("error", () => resolve(""));
    child.on("close", (status) =>
      resolve(status === 0 ? undefined : `${program} failed: ${said.trim().split("\n").at(-1) || `status ${status}`}`),
    );
  });
  try {
    if (sound && child.pid !== undefined) await writeStream(wavChunks(sound), child.stdin);
  } finally {
    child.stdin.end();
  }
  return ended;
}

async function playFromFile(sound: Sound, commandFor: (path: string) => string[]): Promise<string | undefined> {
  const folder = mkdtempSync(join(tmpdir(), "cantilena-"));
  const path = join(folder, "song.wav");
  UNFINISHED.add(path);
  try {
    await writeOutput(path, wavChunks(sound));
    return await run(commandFor(path), undefined, { ...process.env, CANTILENA_SOUND: path });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** `CANTILENA_PLAYER` names a program, with its arguments, that reads a WAV from standard input. */
export async function play(sound: Sound): Promise<void> {
  const chosen = process.env.CANTILENA_PLAYER?.match(/"[^"]*"|\S+/g)?.map((word) => word.replace(/^"|"$/g, ""));
  const fromFile = chosen ? undefined : FROM_FILE[process.platform];
  const attempts = [
    ...(chosen ? [chosen] : STREAMING).map((command) => () => run(command, sound)),
    ...(fromFile ? [() => playFromFile(sound, fromFile)] : []),
  ];
  let cause = "";
  for (const attempt of attempts) {
    const fault = await attempt();
    if (fault === undefined) return;
    cause ||= fault;
  }
  cause ||= chosen ? `${quoted(chosen[0])} was not found` : "no player was found";
  throw new InputError(
    `The sound cannot be played (${cause}). Write it with -o song.wav, install ffplay, mpv or SoX, or set CANTILENA_PLAYER.`,
  );
}
