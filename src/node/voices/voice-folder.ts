import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../input/errors.js";
import { suggestion } from "../../input/suggest.js";
import { STARTER_NAMES } from "../../render/casting.js";
import { packageFile } from "../files/package-files.js";
import { userFolder } from "../files/user-folder.js";
import { catalogue } from "./catalogue.js";

/** Where installed voices are kept. */
export function voiceFolder(platform = process.platform, env = process.env): string {
  return join(userFolder("data", platform, env), "voices");
}

/** Where the voice of a name is, or would be. */
export function pathOfName(name: string): string {
  return STARTER_NAMES.includes(name) ? packageFile("voices", `${name}.voice`) : join(voiceFolder(), `${name}.voice`);
}

/** The starter voices, then the user's own. */
export function installedNames(): string[] {
  const files = existsSync(voiceFolder()) ? readdirSync(voiceFolder()).sort() : [];
  const own = files.filter((file) => file.endsWith(".voice")).map((file) => file.slice(0, -".voice".length));
  return [...new Set([...STARTER_NAMES, ...own])];
}

/** The file of a voice that is given by its path or its name. A file wins over a name. */
export function voicePath(pathOrName: string): string {
  const isFile = existsSync(pathOrName) && statSync(pathOrName).isFile();
  if (isFile || /[\\/]|\.voice$/i.test(pathOrName)) return pathOrName;
  const names = installedNames();
  if (names.includes(pathOrName)) return pathOfName(pathOrName);
  if (existsSync(pathOrName))
    throw new InputError(`${pathOrName}: this is a folder. Make a voice of it with \`cantilena build\`.`);
  const offered = catalogue().map(({ name }) => name);
  if (offered.includes(pathOrName))
    throw new InputError(`${pathOrName}: not installed yet. Run \`cantilena voices add ${pathOrName}\`.`);
  const hint = suggestion(pathOrName, [...names, ...offered]) || " `cantilena voices` lists the names.";
  throw new InputError(`${pathOrName}: there is no such voice or file.${hint}`);
}
