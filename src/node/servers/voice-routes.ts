// Reading, installing and correcting voices. A voice is named, and never given by a path.
import { createWriteStream, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { readCharacter } from "../../builder/character.js";
import { InputError, quoted } from "../../input/errors.js";
import { fileKind } from "../../input/file-kind.js";
import { LIMITS } from "../../input/limits.js";
import { fileSource, readInput } from "../files/input.js";
import { loadVoice } from "../files/load-save.js";
import { makeFolder } from "../files/output.js";
import { sourceFiles } from "../files/source-files.js";
import { UNFINISHED } from "../files/unfinished.js";
import { installVoice, nameForSource } from "../voices/install.js";
import { correctBoundary, keepSource, sourceFolder, sourceOf } from "../voices/sources.js";
import { installedNames, pathOfName, voiceFolder } from "../voices/voice-folder.js";
import type { Builds } from "./builds.js";
import { binary, json, type Routes, secret } from "./server.js";

function installed(query: URLSearchParams): string {
  const name = query.get("name") ?? "";
  if (installedNames().includes(name)) return name;
  throw new InputError(`The voice ${quoted(name)} is not installed. Choose another, or drop its file here.`);
}

/** A file is sent first, so that its terms can be shown, and is then installed or discarded. */
function installRoutes(builds: Builds): Routes {
  let offer: { readonly path: string; readonly fileName: string } | undefined;
  const discard = (): void => {
    if (offer) rmSync(offer.path, { force: true });
    offer = undefined;
  };
  return {
    "POST /offer": {
      maxBytes: LIMITS.archiveBytes,
      async receive(query, pieces) {
        if (builds.progress) throw new InputError("A voice is being built already.");
        discard();
        makeFolder(voiceFolder());
        offer = { path: join(voiceFolder(), `.offer-${secret()}.tmp`), fileName: query.get("name") ?? "voice" };
        UNFINISHED.add(offer.path);
        await pipeline(pieces, createWriteStream(offer.path));
      },
      async handle() {
        const { path = "", fileName = "" } = offer ?? {};
        try {
          const isVoice = fileKind(fileSource(path).read(0, 12)) === "voice";
          const { name, credit, terms } = await (isVoice
            ? loadVoice(path)
            : readCharacter(await sourceFiles(path, fileName)));
          return json({ name: nameForSource(fileName), singer: name, credit, terms });
        } catch (error) {
          discard();
          throw error;
        }
      },
    },
    "POST /discard": { handle: () => json((builds.progress ? undefined : discard()) ?? {}) },
    "POST /install": {
      handle: (query) =>
        builds.run(async (options) => {
          const name = query.get("name") ?? "";
          if (!offer) throw new InputError("No file is waiting to be installed.");
          if (await installVoice(offer.path, name, { ...options, shownAs: offer.fileName })) {
            renameSync(offer.path, join(sourceFolder(name), "bank.zip"));
            await keepSource(name, join(sourceFolder(name), "bank.zip"));
          }
          discard();
        }),
    },
  };
}

export function voiceRoutes(builds: Builds): Routes {
  return {
    "GET /voices": { handle: () => json(installedNames()) },
    "GET /voice": { handle: async (query) => binary(await readInput(pathOfName(installed(query)), 2 ** 31 - 1)) },
    "GET /build": { handle: () => json(builds.progress ?? {}) },
    "GET /correctable": { handle: (query) => json(!!sourceOf(installed(query))) },
    "POST /boundary": {
      handle(query) {
        const [take, frame, toFrame] = ["take", "frame", "toFrame"].map((name) => Number(query.get(name)));
        return builds.run((options) => correctBoundary(installed(query), { take, frame, toFrame }, options));
      },
    },
    ...installRoutes(builds),
  };
}
