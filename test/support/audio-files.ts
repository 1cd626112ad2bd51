import { toMono } from "../../src/audio/read-audio.js";
import { readWavChannels } from "../../src/audio/read-wav.js";

export const readWav = (bytes, name = "") => toMono(readWavChannels(bytes, name));

function crc(bytes, polynomial, bits) {
  let remainder = 0;
  for (const byte of bytes) {
    remainder ^= byte << (bits - 8);
    for (let i = 0; i < 8; i++)
      remainder = ((remainder << 1) ^ (remainder >> (bits - 1) ? polynomial : 0)) & (2 ** bits - 1);
  }
  return remainder;
}

/** Mono 16-bit FLAC at 44.1 kHz, in up to 128 frames that are not compressed. */
export function flacOf(samples) {
  const info = Buffer.alloc(42);
  info.write("fLaC\x80\0\0\x22\x10\0\x10\0", "latin1");
  info.writeUInt32BE(((44100 << 12) | (15 << 4)) >>> 0, 18);
  info.writeUInt32BE(samples.length, 22);
  const frames = Array.from({ length: Math.ceil(samples.length / 4096) }, (_, number) => {
    const block = Int16Array.from(samples.subarray(4096 * number, 4096 * (number + 1)), (sample) => 32767 * sample);
    const head = [0xff, 0xf8, 0x79, 0x08, number, (block.length - 1) >> 8, (block.length - 1) & 255];
    const body = Buffer.concat([Buffer.from([...head, crc(head, 7, 8), 2]), Buffer.from(block.buffer).swap16()]);
    const sum = crc(body, 0x8005, 16);
    return Buffer.concat([body, Buffer.of(sum >> 8, sum & 255)]);
  });
  return Buffer.concat([info, ...frames]);
}
