// What Windows does differently with files.
import { existsSync, renameSync } from "node:fs";
import { join, parse, win32 } from "node:path";
import { InputError } from "../../input/errors.js";

const DEVICE_NAME = /^(con|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$)/i;
const WAITS_MS = [20, 50, 100, 200, 400, 800];

/** Windows would write to a device, or to a hidden stream, and leave no file. */
export function checkFileName(path: string, platform = process.platform): void {
  const name = win32.basename(path);
  if (platform === "win32" && (DEVICE_NAME.test(name) || /[<>:"|?*]/.test(name)))
    throw new InputError(`${path}: Windows does not allow a file of this name. Choose another.`);
}

/** A file that a player or a virus scanner has open cannot be replaced there. If it stays so, the new one is kept beside it. */
export async function replaceFile(
  temporary: string,
  path: string,
  platform = process.platform,
  rename = renameSync,
): Promise<void> {
  for (const waitMs of [...WAITS_MS, 0]) {
    try {
      return rename(temporary, path);
    } catch (error) {
      if (platform !== "win32" || !/^(EPERM|EBUSY|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? ""))
        throw error;
      await new Promise((resume) => setTimeout(resume, waitMs));
    }
  }
  const { dir, name, ext } = parse(path);
  let beside = path;
  for (let n = 2; existsSync(beside); n++) beside = join(dir, `${name} ${n}${ext}`);
  rename(temporary, beside);
  if (beside !== path) throw new InputError(`${path}: another program holds it, so the new file is ${beside}.`);
}
