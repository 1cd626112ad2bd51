import { InputError } from "../../input/errors.js";
import type { BuildVoiceOptions } from "../voices/build.js";
import { json, type Reply } from "./server.js";

/** The editor builds one voice at a time, and the page asks how far it is. */
export class Builds {
  progress: { done: number; total: number } | undefined;

  /** Answers with the warnings. */
  async run(build: (options: BuildVoiceOptions) => Promise<unknown>, warnings: string[] = []): Promise<Reply> {
    if (this.progress) throw new InputError("A voice is being built already.");
    this.progress = { done: 0, total: 1 };
    try {
      const onProgress = (done: number, total: number): void => {
        this.progress = { done, total };
      };
      await build({ onProgress, onWarning: (text) => warnings.push(text) });
      return json(warnings);
    } finally {
      this.progress = undefined;
    }
  }
}
