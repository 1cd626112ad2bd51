import { type MessagePort, workerData } from "node:worker_threads";
import { readerOf } from "../../audio/sound.js";
import { Bank } from "../../bank/bank.js";
import { InputError } from "../../input/errors.js";
import { eprEngine } from "../../render/epr-engine.js";
import { fileSource } from "../files/input.js";
import type { PassageOrder, PassageReply } from "./passage-threads.js";

const port: MessagePort = workerData;
const banks = new Map<number, Bank>();

/** Undefined if the file is damaged, or is no longer that voice. The thread that asked then finds out for itself. */
function sung({ voicePath, checksum, job, samples }: PassageOrder): Float32Array | undefined {
  try {
    const bank = banks.get(checksum) ?? new Bank(fileSource(voicePath));
    banks.set(bank.checksum, bank);
    if (bank.checksum !== checksum) return undefined;
    readerOf(eprEngine(bank).sing(job))(samples);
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
