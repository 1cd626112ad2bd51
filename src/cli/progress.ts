import type { SingleBar } from "cli-progress";

export interface Progress {
  /** Without a total there is a count and no bar. */
  update(done: number, total: number | undefined): void;
  stop(): void;
}

/** A bar on standard error, drawn only on a terminal and cleared when done. */
export async function progressBar(label: string, unit: string): Promise<Progress> {
  const library = process.stderr.isTTY ? await import("cli-progress") : undefined;
  let bar: SingleBar | undefined;
  return {
    update(done, total) {
      if (!library) return;
      if (!bar) {
        const format = total
          ? `${label} {bar} {value}/{total} ${unit}, {eta_formatted} left`
          : `${label} {value} ${unit}`;
        bar = new library.SingleBar({
          format,
          stream: process.stderr,
          clearOnComplete: true,
          etaBuffer: 60,
          barsize: 30,
        });
        bar.start(total ?? Number.MAX_SAFE_INTEGER, 0);
      }
      if (total) bar.setTotal(total);
      bar.update(done);
      if (done === total) bar.stop();
    },
    stop: () => bar?.stop(),
  };
}

export async function withProgress<Result>(
  label: string,
  unit: string,
  work: (update: Progress["update"]) => Promise<Result>,
): Promise<Result> {
  const progress = await progressBar(label, unit);
  try {
    return await work(progress.update);
  } finally {
    progress.stop();
  }
}
