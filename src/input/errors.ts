/** A fault in a user's file or options. The message is one line: where, what was found, what to do. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** Receives one line about something that was skipped or replaced. Throw from it to make warnings fatal. */
export type Warn = (message: string) => void;

/** A user's text, shortened and on one line, for use inside a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** The first few items, for a message. */
export function someOf(items: readonly string[], maxCount = 6): string {
  return items.slice(0, maxCount).join(", ") + (items.length > maxCount ? ` and ${items.length - maxCount} more` : "");
}

export function checkRange(name: string, value: number, lowest: number, highest: number): number {
  if (value >= lowest && value <= highest) return value;
  throw new InputError(`${name} is ${value}, but must be a number from ${lowest} to ${highest}.`);
}

export function checkWhole(name: string, value: number, lowest: number, highest: number): number {
  if (Number.isInteger(value) && value >= lowest && value <= highest) return value;
  throw new InputError(`${name} is ${value}, but must be a whole number from ${lowest} to ${highest}.`);
}

/** Passes a value that is left out. */
export function checkChoice(name: string, value: string | undefined, accepted: readonly string[]): void {
  if (value === undefined || accepted.includes(value)) return;
  throw new InputError(`${name} is ${quoted(String(value))}, but must be one of ${accepted.join(", ")}.`);
}
