import { InputError } from "./errors.js";

export const VOICE_MAGIC = "CANTVOIC";

const KINDS = {
  wav: { start: /^RIF[FX].{4}WAVE|^(RF|BW)64/s, name: "a WAV recording" },
  midi: { start: /^MThd/, name: "a MIDI file" },
  voice: { start: new RegExp(`^${VOICE_MAGIC}`), name: "a Cantilena voice" },
  zip: { start: /^PK[^ -~]{2}/, name: "a zip archive" },
  flac: { start: /^fLaC/, name: "a FLAC recording" },
  mp3: { start: /^ID3[^ -~]|^\xff[\xe2\xe3\xf2\xf3\xfa\xfb]/, name: "an MP3 recording" },
  ogg: { start: /^OggS/, name: "an Ogg recording" },
  lfs: { start: /^version http/, name: "a Git LFS pointer" },
  pdf: { start: /^%PDF/, name: "a PDF document" },
  png: { start: /^.PNG/, name: "a PNG picture" },
  xml: { start: /^(ï»¿)?<\?xml/, name: "an XML document" },
} as const;

export type FileKind = keyof typeof KINDS;

/** What a file is, going by its first bytes. */
export function fileKind(bytes: Uint8Array): FileKind | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return (Object.keys(KINDS) as FileKind[]).find((kind) => KINDS[kind].start.test(start));
}

/** The error for a file that is not what was `wanted`, saying what it is instead where that is known. */
export function wrongKind(fileName: string, bytes: Uint8Array, wanted: string): InputError {
  if (bytes.length === 0) return new InputError(`${fileName}: the file is empty. Give ${wanted}.`);
  const kind = fileKind(bytes);
  const remedy = kind === "lfs" ? ' Clone the repository and run "git lfs pull" to get the real files.' : "";
  return new InputError(`${fileName}: this is ${kind ? `${KINDS[kind].name}, ` : ""}not ${wanted}.${remedy}`);
}
