// The MIDI parser takes a file that is cut short for a shorter song, and an event with an absurd length can send it
// round for ever. So the lengths of all chunks and events are checked before it sees them.
import { InputError } from "../../../input/errors.js";

const META = 0xff;
const LONGEST_NUMBER_BYTES = 4;

function eventsFit(track: Uint8Array): boolean {
  let at = 0;
  const number = (): number => {
    let value = 0;
    for (let count = 0; count < LONGEST_NUMBER_BYTES; count++) {
      const byte = track[at++];
      value = 128 * value + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    return Infinity;
  };
  for (let status = 0; at < track.length; ) {
    if (number() === Infinity) return false;
    if (track[at] >= 0xf0) {
      at += track[at] === META ? 2 : 1;
      const length = number();
      at += length;
    } else {
      if (track[at] >= 0x80) status = track[at++];
      // Program changes and channel pressure have one byte of data, and the other channel events two.
      at += status >> 5 === 0b110 ? 1 : 2;
    }
  }
  return at === track.length;
}

export function checkMidiFraming(bytes: Uint8Array, fileName: string): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const tracks = bytes.length >= 14 ? view.getUint16(10) : Infinity;
  for (let chunk = 0, end = 0; chunk <= tracks; chunk++) {
    const start = end + 8;
    end = start <= bytes.length ? start + view.getUint32(start - 4) : Infinity;
    if (end > bytes.length) throw new InputError(`${fileName}: the MIDI file is cut short. Copy or export it again.`);
    if (chunk > 0 && !eventsFit(bytes.subarray(start, end))) {
      throw new InputError(`${fileName}: track ${chunk} of the MIDI file is damaged. Export it again.`);
    }
  }
}
