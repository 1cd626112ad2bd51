// The project's folder, as the editor sees it: its scores, and the sounds that they name as a backing.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { checkRecordingKind, HEAD_BYTES } from "../../audio/decode.js";
import { AUDIO_ENDING } from "../../audio/read-audio.js";
import { InputError, quoted } from "../../input/errors.js";
import { LIMITS } from "../../input/limits.js";
import { readScore } from "../../score/read-score.js";
import { readInput } from "../files/input.js";
import { writeOutput } from "../files/output.js";
import { packageFile } from "../files/package-files.js";
import { binary, json, type Routes, refusal } from "./server.js";

export const YAML_ENDING = /\.ya?ml$/i;
const SCORE_ENDING = /\.(ya?ml|midi?|kar|musicxml|mxl|xml|abc|ustx?|vsqx?|vpr|svp|ccs|ufdata)$/i;
const MAX_BACKING_BYTES = 2 ** 30;

/** Tells one state of a file from another. A file that does not exist has an empty one. */
async function stampOf(path: string): Promise<string> {
  return existsSync(path)
    ? createHash("sha256")
        .update(await readInput(path))
        .digest("hex")
    : "";
}

/** A name is never a path, and a link may not lead out of the folder. */
function pathIn(folder: string, name: string, ending: RegExp, mayNest = false): string {
  const path = resolve(folder, name.replaceAll("\\", "/"));
  const top = realpathSync(folder);
  const real = existsSync(path) ? realpathSync(path) : resolve(top, name);
  const isInside = real.startsWith(top.endsWith(sep) ? top : top + sep) && (mayNest || !/[\\/]/.test(name));
  if (isInside && ending.test(name) && !/\p{Cc}/u.test(name)) return path;
  throw new InputError(`${quoted(name)} is not a file of that kind in the project's folder, ${folder}.`);
}

function backingRoutes(folder: string): Routes {
  return {
    "GET /backing": {
      handle: async (query) =>
        binary(await readInput(pathIn(folder, query.get("name") ?? "", AUDIO_ENDING, true), MAX_BACKING_BYTES)),
    },
    // Another sound of that name is kept, and this one gets a number.
    "POST /backing": {
      maxBytes: MAX_BACKING_BYTES,
      async handle(query, body) {
        const given = query.get("name") ?? "";
        let path = pathIn(folder, given, AUDIO_ENDING);
        checkRecordingKind(body.subarray(0, HEAD_BYTES), given);
        for (let n = 2; existsSync(path) && Buffer.compare(await readInput(path, MAX_BACKING_BYTES), body) !== 0; n++)
          path = join(folder, `${basename(given, extname(given))} ${n}${extname(given)}`);
        await writeOutput(path, [body]);
        return json(basename(path));
      },
    },
  };
}

/** Without a `name`, a route means the score that the editor was started with. A YAML score that does not exist yet starts as the example. */
export function projectRoutes(scorePath: string | undefined): Routes {
  const [folder, example] = [resolve(dirname(scorePath ?? "song")), packageFile("examples", "twinkle.yaml")];
  const started = scorePath ?? example;
  const isStarted = (query: URLSearchParams): boolean =>
    !query.has("name") || (!!scorePath && query.get("name") === basename(scorePath));
  const pathOf = (query: URLSearchParams): string =>
    isStarted(query) ? started : pathIn(folder, query.get("name") ?? "", SCORE_ENDING);
  /** Other YAML and XML in the folder is neither shown nor replaced. */
  const scoreIn = async (path: string): Promise<Uint8Array> => {
    const bytes = await readInput(path);
    await readScore(bytes, { fileName: basename(path) });
    return bytes;
  };
  const writable = YAML_ENDING.test(scorePath ?? "");
  return {
    "GET /opened": {
      handle: () => json({ name: basename(started), key: scorePath ? resolve(started) : "", writable, folder }),
    },
    "GET /scores": {
      handle: () => json(readdirSync(folder).filter((name) => SCORE_ENDING.test(name) && !name.startsWith("."))),
    },
    "GET /stamp": { handle: async (query) => json(await stampOf(pathOf(query))) },
    "GET /score": {
      handle: async (query) =>
        binary(
          await (isStarted(query)
            ? readInput(writable && !existsSync(started) ? example : started)
            : scoreIn(pathOf(query))),
        ),
    },
    // With `expected`, the file must still have that stamp.
    "POST /score": {
      maxBytes: LIMITS.textBytes,
      async handle(query, body) {
        const path = pathOf(query);
        if (isStarted(query) ? !writable : !YAML_ENDING.test(path))
          throw new InputError("Only a YAML score can be saved. Give a name that ends in .yaml.");
        await readScore(body, { fileName: basename(path) });
        if (!isStarted(query) && existsSync(path))
          await scoreIn(path).catch(() => {
            throw new InputError(
              `${basename(path)} is not a score that can be read, so it is not replaced. Choose another name.`,
            );
          });
        if (query.has("expected") && query.get("expected") !== (await stampOf(path)))
          return refusal(409, "The file has changed.");
        await writeOutput(path, [body]);
        return json({ stamp: createHash("sha256").update(body).digest("hex") });
      },
    },
    ...backingRoutes(folder),
  };
}
