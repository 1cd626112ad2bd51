// A recording's analysis as bytes: its length and peak, its residual, and the take as a voice holds it.
import { decodeTake } from "../bank/take-codec.js";
import type { Take } from "../epr/take.js";
import { concatBytes, viewOf } from "../input/bytes.js";

export interface Analysed {
  readonly take: Take;
  readonly residual: Int8Array;
  readonly peak: number;
  readonly lengthSec: number;
}

const HEAD_BYTES = 16;

export function encodeAnalysed({ residual, peak, lengthSec }: Omit<Analysed, "take">, take: Uint8Array): Uint8Array {
  const head = new Uint8Array(HEAD_BYTES);
  viewOf(head).setFloat64(0, lengthSec);
  viewOf(head).setFloat32(8, peak);
  viewOf(head).setUint32(12, residual.length);
  return concatBytes([head, Uint8Array.from(residual), take]);
}

export function decodeAnalysed(bytes: Uint8Array): Analysed {
  const view = viewOf(bytes);
  const residual = new Int8Array(bytes.buffer, bytes.byteOffset + HEAD_BYTES, view.getUint32(12));
  const take = decodeTake(bytes.subarray(HEAD_BYTES + residual.length));
  return { take, residual, peak: view.getFloat32(8), lengthSec: view.getFloat64(0) };
}
