import { InputError, type Warn } from "../input/errors.js";

/** Names and lyrics come from other people's files, and must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
}

export function say(kind: "error" | "warning" | "note", message: string): void {
  process.stderr.write(`${kind}: ${printable(message.replace(/\s*\n\s*/g, " "))}\n`);
}

export function warner({ strict }: { strict?: boolean }): Warn {
  return (message) => {
    if (strict) throw new InputError(`${message} (--strict makes this an error.)`);
    say("warning", message);
  };
}

export function notify(message: string): void {
  say("note", message);
}
