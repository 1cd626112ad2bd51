// Serves the editor, and builds and starts it again after each change to the source. Arguments go to the command.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { runSteps } from "./steps.js";

/** Saving a file can be several changes, and saving all files several more. */
const SETTLE_MS = 150;

let server: ChildProcess | undefined;
let timer: NodeJS.Timeout | undefined;
let latest = Promise.resolve();

async function rebuilt(): Promise<boolean> {
  try {
    return await runSteps(["command", "pages"]);
  } catch {
    console.error("The build failed. Waiting for a change.");
    return false;
  }
}

async function refresh(): Promise<void> {
  if (!(await rebuilt()) && server) return;
  const again = server ? ["--no-open"] : [];
  if (server?.kill()) await once(server, "exit");
  server = spawn(process.execPath, ["dist/bin/cantilena.cjs", "editor", ...process.argv.slice(2), ...again], {
    stdio: "inherit",
  });
  if (again.length > 0) console.error("Rebuilt. Reload the page.");
}

function schedule(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    latest = latest.then(refresh);
  }, SETTLE_MS);
}

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  process.once(signal, () => {
    server?.kill();
    process.exit();
  });
}
for (const folder of ["src", "kernels", "imports"]) watch(folder, { recursive: true }, schedule);
schedule();
