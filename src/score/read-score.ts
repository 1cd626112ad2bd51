import { InputError, type Warn } from "../input/errors.js";
import { fileKind, wrongKind } from "../input/file-kind.js";
import { LIMITS } from "../input/limits.js";
import { checkTrack } from "./check.js";
import type { Score } from "./score.js";

export interface ReadScoreOptions {
  /** The score's name in messages. */
  readonly fileName?: string;
  readonly onWarning?: Warn;
}

// Each reader is loaded only when a score needs it.
async function readByContent(bytes: Uint8Array, fileName: string, warn: Warn): Promise<Score> {
  const kind = fileKind(bytes);
  if (kind === "midi") return (await import("./formats/midi.js")).readMidi(bytes, fileName, warn);
  if (kind || bytes.length === 0) throw wrongKind(fileName, bytes, "a MIDI file or a YAML score");
  return (await import("./formats/yaml/read.js")).readYamlScore(bytes, fileName, warn);
}

/** Reads a MIDI file or a YAML score, told apart by content. */
export async function readScore(content: Uint8Array | string, options: ReadScoreOptions = {}): Promise<Score> {
  const { fileName = "score", onWarning = () => {} } = options;
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  if (bytes.length > LIMITS.scoreBytes) throw new InputError(`${fileName}: a score may have at most 64 MB.`);
  const score = await readByContent(bytes, fileName, onWarning);
  const tracks = score.tracks.filter(({ notes }) => notes.length > 0);
  if (tracks.length === 0) throw new InputError(`${fileName}: the score has no notes.`);
  tracks.forEach(checkTrack);
  return { ...score, tracks };
}
