import { homedir } from "node:os";
import { join } from "node:path";

/** Under `CANTILENA_HOME`, or in the platform's usual folder for a program's data or its cache. */
export function userFolder(kind: "data" | "cache", platform = process.platform, env = process.env): string {
  const isData = kind === "data";
  const own =
    env.CANTILENA_HOME ||
    (platform === "win32" && join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "cantilena"));
  if (own) return isData ? own : join(own, "cache");
  if (platform === "darwin") return join(homedir(), "Library", isData ? "Application Support" : "Caches", "cantilena");
  return join(
    (isData ? env.XDG_DATA_HOME : env.XDG_CACHE_HOME) || join(homedir(), isData ? ".local/share" : ".cache"),
    "cantilena",
  );
}
