import { NOISE_BANDS } from "../epr/dimensions.js";

// The residual's differential shape in half a byte a band: each band is a step from the one below, as decoded.
// Noise measured over one frame scatters by about 3 dB, which hides the rounding.

const NOISE_STEPS_DB = [-24, -15, -10, -6.5, -4, -2.2, -1, 0, 1, 2.2, 4, 6.5, 10, 15, 22, 32];

export function encodeNoiseShape(shapeDb: Float32Array, bytes: Uint8Array, at: number): void {
  let decodedDb = 0;
  for (let band = 0; band < NOISE_BANDS; band++) {
    let code = 0;
    while (code < 15 && shapeDb[band] - decodedDb > (NOISE_STEPS_DB[code] + NOISE_STEPS_DB[code + 1]) / 2) code++;
    decodedDb += NOISE_STEPS_DB[code];
    bytes[at + (band >> 1)] |= band & 1 ? code : code << 4;
  }
}

export function decodeNoiseShape(view: DataView, at: number, shapeDb: Float32Array): void {
  let db = 0;
  for (let band = 0; band < NOISE_BANDS; band++) {
    const byte = view.getUint8(at + (band >> 1));
    db += NOISE_STEPS_DB[band & 1 ? byte & 15 : byte >> 4];
    shapeDb[band] = db;
  }
}
