import { type MessagePort, workerData } from "node:worker_threads";
import { readerOf } from "../audio/sound.js";
import { bankOf, type Voice, voiceFrom } from "../bank/voice.js";
import { InputError } from "../input/errors.js";
import { singPassage } from "../synthesis/sing.js";
import { fileSource } from "./files.js";
import type { PassageOrder, PassageReply } from "./passage-threads.js";

const port: MessagePort = workerData;
const voices = new Map<number, Voice>();

/** Undefined if the file is damaged, or is no longer that voice. The thread that asked then finds out for itself. */
function sung({ voicePath, checksum, job, samples }: PassageOrder): Float32Array | undefined {
  try {
    const voice = voices.get(checksum) ?? voiceFrom(fileSource(voicePath));
    voices.set(bankOf(voice).checksum, voice);
    if (bankOf(voice).checksum !== checksum) return undefined;
    readerOf(singPassage({ ...job, voice }))(samples);
    return samples;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

port.on("message", (order: PassageOrder) => {
  const samples = sung(order);
  port.postMessage({ id: order.id, samples } satisfies PassageReply, samples ? [samples.buffer as ArrayBuffer] : []);
});
port.postMessage({} satisfies PassageReply);
