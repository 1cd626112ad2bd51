// The recording folder, as the editor sees it. A take is named by its line of the script, never by a path.
import { copyFileSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { readWavChannels } from "../../audio/read-wav.js";
import { GUIDE_FOLDER, readScript, SCRIPT_FILE, type Script } from "../../builder/unlabelled/script-file.js";
import { InputError, quoted } from "../../input/errors.js";
import type { Language } from "../../phonetics/inventory.js";
import { STARTER_NAMES } from "../../render/casting.js";
import { readInput } from "../files/input.js";
import { makeFolder, safeFileName, writeOutput } from "../files/output.js";
import { explained } from "../files/system-errors.js";
import { buildVoice } from "../voices/build.js";
import { writeScript } from "../voices/script.js";
import { pathOfName, voiceFolder } from "../voices/voice-folder.js";
import { binary, json, type Reply, type Routes } from "./server.js";

const MAX_TAKE_BYTES = 16 * 2 ** 20;

function buildRoutes(folder: string): Routes {
  let progress: { done: number; total: number } | undefined;
  return {
    "GET /build": { handle: () => json(progress ?? {}) },
    "POST /build": {
      async handle(query) {
        const name = query.get("name") ?? "";
        if (name !== safeFileName(name) || STARTER_NAMES.includes(name))
          throw new InputError(`A voice cannot be called ${quoted(name)}. Use letters, digits and hyphens.`);
        if (progress) throw new InputError("A voice is being built already.");
        const warnings: string[] = [];
        try {
          progress = { done: 0, total: 1 };
          makeFolder(voiceFolder());
          const onProgress = (done: number, total: number): void => {
            progress = { done, total };
          };
          await buildVoice(folder, pathOfName(name), {
            cache: true,
            onProgress,
            onWarning: (text) => warnings.push(text),
          });
          return json(warnings);
        } finally {
          progress = undefined;
        }
      },
    },
  };
}

export function studioRoutes(folder: string): Routes {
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
        } catch (error) {
          throw explained(error, path);
        }
        await writeOutput(path, [body]);
        return state();
      },
    },
    ...buildRoutes(folder),
  };
}
