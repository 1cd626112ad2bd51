// The recording folder, as the editor sees it. A take is named by its line of the script, never by a path.
import { copyFileSync, existsSync, renameSync } from "node:fs";
import { join, resolve } from "node:path";
import { readWavChannels } from "../../audio/read-wav.js";
import { GUIDE_FOLDER, readScript, SCRIPT_FILE, type Script } from "../../builder/unlabelled/script-file.js";
import { InputError, quoted } from "../../input/errors.js";
import type { Language } from "../../phonetics/inventory.js";
import { isMelisma } from "../../phonetics/lyric-text.js";
import { STARTER_NAMES } from "../../render/casting.js";
import { readInput } from "../files/input.js";
import { loadScore } from "../files/load-save.js";
import { makeFolder, safeFileName, writeOutput } from "../files/output.js";
import { explained } from "../files/system-errors.js";
import { buildVoice } from "../voices/build.js";
import { writeScript } from "../voices/script.js";
import { keepSource } from "../voices/sources.js";
import { pathOfName, voiceFolder } from "../voices/voice-folder.js";
import type { Builds } from "./builds.js";
import { binary, json, type Reply, type Routes } from "./server.js";

const MAX_TAKE_BYTES = 16 * 2 ** 20;

export function studioRoutes(folder: string, builds: Builds): Routes {
  /** Why the last build left a take out, by its line. */
  const rejected = new Map<string, string>();
  const scriptPath = join(folder, SCRIPT_FILE);
  const script = async (): Promise<Script | undefined> =>
    existsSync(scriptPath) ? readScript(await readInput(scriptPath), scriptPath) : undefined;
  const pathOf = async (query: URLSearchParams, inner = ""): Promise<string> => {
    const line = (await script())?.lines.find(({ name }) => name === query.get("name"));
    if (!line) throw new InputError("The script has no such line.");
    return join(folder, inner, `${line.name}.wav`);
  };
  const state = async (): Promise<Reply> => {
    const lines = (await script())?.lines.map(({ words: _, ...line }) => ({
      ...line,
      recorded: existsSync(join(folder, `${line.name}.wav`)),
      rejection: rejected.get(line.name),
    }));
    return json({ folder: resolve(folder), lines: lines ?? [] });
  };
  return {
    "GET /script": { handle: state },
    "POST /script": {
      async handle(query) {
        const [minutes, pitch] = ["minutes", "pitch"].map((name) => Number(query.get(name)));
        await writeScript(folder, { lang: query.get("lang") as Language, minutes, pitch });
        return state();
      },
    },
    "GET /guide": { handle: async (query) => binary(await readInput(await pathOf(query, GUIDE_FOLDER))) },
    "GET /take": { handle: async (query) => binary(await readInput(await pathOf(query))) },
    "POST /take": {
      maxBytes: MAX_TAKE_BYTES,
      async handle(query, body) {
        const path = await pathOf(query);
        readWavChannels(body, "The take");
        try {
          if (existsSync(path)) copyFileSync(path, `${path}.old`);
          // The old take's labels would be laid over the new one.
          for (const labels of ["lab", "TextGrid"].map((ending) => path.replace(/wav$/, ending)).filter(existsSync))
            renameSync(labels, `${labels}.old`);
        } catch (error) {
          throw explained(error, path);
        }
        await writeOutput(path, [body]);
        rejected.delete(query.get("name") ?? "");
        return state();
      },
    },
    "GET /cues": {
      async handle(query) {
        const { tracks } = await loadScore((await pathOf(query, GUIDE_FOLDER)).replace(/wav$/, "yaml"));
        return json(
          tracks[0].notes.filter(({ lyric }) => lyric !== "+" && !isMelisma(lyric)).map(({ startSec }) => startSec),
        );
      },
    },
    "POST /build": {
      async handle(query) {
        const [name, warnings] = [query.get("name") ?? "", [] as string[]];
        if (name !== safeFileName(name) || STARTER_NAMES.includes(name))
          throw new InputError(`A voice cannot be called ${quoted(name)}. Use letters, digits and hyphens.`);
        makeFolder(voiceFolder());
        const reply = await builds.run(
          (options) => buildVoice(folder, pathOfName(name), { ...options, cache: true }),
          warnings,
        );
        await keepSource(name, folder);
        rejected.clear();
        for (const [, line, cause] of warnings.map((text) => /([\w-]+)\.wav: (.* left out.*)/.exec(text) ?? []))
          if (line) rejected.set(line, cause);
        return reply;
      },
    },
  };
}
