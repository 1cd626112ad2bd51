import type { Command } from "commander";
import { examples, portOption } from "./options.js";

interface Flags {
  readonly port?: number;
  readonly open: boolean;
  readonly recordings: string;
}

async function openInBrowser(url: string): Promise<void> {
  const { spawn } = await import("node:child_process");
  const opener = process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  // Without an opener the printed address does as well.
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

async function run(scorePath: string | undefined, { port, open, recordings }: Flags): Promise<void> {
  const { url } = await (await import("../node/servers/editor-server.js")).serveEditor({ scorePath, port, recordings });
  console.log(`The editor is at ${url}\nCtrl+C stops it.`);
  if (open) await openInBrowser(url);
}

export function addEditor(program: Command): void {
  program
    .command("editor")
    .description("write, hear and record in the browser")
    .argument("[score]", "the score to open (default: an example)")
    .addOption(portOption())
    .option("--no-open", "only print the address")
    .option("--recordings <folder>", "where takes are saved", "my-takes")
    .addHelpText("after", examples("editor", "editor song.mxl --port 8080 --no-open"))
    .action(run);
}
