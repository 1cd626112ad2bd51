import { SingleBar } from "cli-progress";

export interface Progress {
  update(done: number, total: number): void;
  stop(): void;
}

/** A bar on standard error, drawn only on a terminal and cleared when done. */
export function progressBar(label: string, unit: string): Progress {
  const format = `${label} {bar} {value}/{total} ${unit}, {eta_formatted} left`;
  const bar = new SingleBar({ format, stream: process.stderr, clearOnComplete: true, etaBuffer: 60, barsize: 30 });
  let started = false;
  return {
    update(done, total) {
      if (!started) bar.start(total, 0);
      started = true;
      bar.setTotal(total);
      bar.update(done);
      if (done >= total) bar.stop();
    },
    stop: () => bar.stop(),
  };
}
