// What the editor's page may read and write: the project's scores and sounds, the voices, and the recording folder.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { COLOURS } from "../../input/markup.js";
import { readInput } from "../files/input.js";
import { Builds } from "./builds.js";
import { projectRoutes, YAML_ENDING } from "./project-routes.js";
import { fileRoutes, html, type LocalServer, type Routes, serve, tokenTag, webFolder } from "./server.js";
import { studioRoutes } from "./studio-routes.js";
import { voiceRoutes } from "./voice-routes.js";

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

export async function serveEditor({ scorePath, recordings, port }: EditorOptions): Promise<LocalServer> {
  if (scorePath && (existsSync(scorePath) || !YAML_ENDING.test(scorePath))) await readInput(scorePath);
  const builds = new Builds();
  const routes = (token: string): Routes => ({
    ...fileRoutes("/", webFolder()),
    ...fileRoutes("/kanji/", join(createRequire(import.meta.url).resolve("@patdx/kuromoji"), "../../dict")),
    "GET /": { handle: () => html(pageFor(token)) },
    ...projectRoutes(scorePath),
    ...voiceRoutes(builds),
    ...studioRoutes(recordings, builds),
  });
  return port === undefined ? serve(DEFAULT_PORT, routes).catch(() => serve(0, routes)) : serve(port, routes);
}
