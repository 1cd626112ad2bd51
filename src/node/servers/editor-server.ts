// What the editor's page may read and write: the opened score, the voices, and the recording folder.
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, quoted } from "../../input/errors.js";
import { LIMITS } from "../../input/limits.js";
import { COLOURS } from "../../input/markup.js";
import { readScore } from "../../score/read-score.js";
import { readInput } from "../files/input.js";
import { writeOutput } from "../files/output.js";
import { packageFile } from "../files/package-files.js";
import { installedNames, pathOfName } from "../voices/voice-folder.js";
import { binary, fileRoutes, html, json, type LocalServer, type Routes, serve, tokenTag, webFolder } from "./server.js";
import { studioRoutes } from "./studio-routes.js";

export interface EditorOptions {
  readonly scorePath?: string;
  readonly recordings: string;
  readonly port?: number;
}

/** A browser keeps unsaved work by address, so the editor comes back to this port when it can. */
const DEFAULT_PORT = 7433;

function pageFor(token: string): string {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">${tokenTag(token)}
<link rel="icon" href="data:,"><title>Cantilena</title><style>${COLOURS}</style><link rel="stylesheet" href="editor.css">
<script type="module" src="editor.js"></script><body></body></html>`;
}

function scoreRoutes(scorePath: string | undefined): Routes {
  const writable = /\.ya?ml$/i.test(scorePath ?? "");
  const example = packageFile("examples", "twinkle.yaml");
  const path = scorePath ?? example;
  return {
    "GET /opened": { handle: () => json({ name: basename(path), key: scorePath ? resolve(path) : "", writable }) },
    "GET /score": {
      handle: async () => binary(await readInput(writable && !existsSync(path) ? example : path)),
    },
    "POST /score": {
      maxBytes: LIMITS.textBytes,
      async handle(_, body) {
        if (!writable)
          throw new InputError("Only a YAML score that the editor was started with can be saved in place.");
        await readScore(body, { fileName: basename(path) });
        await writeOutput(path, [body]);
        return json({});
      },
    },
  };
}

const VOICE_ROUTES: Routes = {
  "GET /voices": { handle: () => json(installedNames()) },
  "GET /voice": {
    async handle(query) {
      const name = query.get("name") ?? "";
      if (installedNames().includes(name)) return binary(await readInput(pathOfName(name), 2 ** 31 - 1));
      throw new InputError(
        `The voice ${quoted(name)} is not installed. Choose another, or run \`cantilena voices add\`.`,
      );
    },
  },
};

/** A YAML score that does not exist yet starts as the example, and is created by saving. */
export async function serveEditor({ scorePath, recordings, port }: EditorOptions): Promise<LocalServer> {
  if (scorePath && (existsSync(scorePath) || !/\.ya?ml$/i.test(scorePath))) await readInput(scorePath);
  const routes = (token: string): Routes => ({
    ...fileRoutes("/", webFolder()),
    ...fileRoutes("/kanji/", fileURLToPath(new URL("../dict", import.meta.resolve("@patdx/kuromoji")))),
    "GET /": { handle: () => html(pageFor(token)) },
    ...scoreRoutes(scorePath),
    ...VOICE_ROUTES,
    ...studioRoutes(recordings),
  });
  return port === undefined ? serve(DEFAULT_PORT, routes).catch(() => serve(0, routes)) : serve(port, routes);
}
