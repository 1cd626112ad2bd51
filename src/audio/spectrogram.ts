import { zlibSync } from "fflate";
import { realFft } from "../dsp/fft.js";
import { clamp, range, valueAt } from "../dsp/numbers.js";
import { powerToDb } from "../dsp/scales.js";
import { cutWindowed, hannWindow } from "../dsp/windows.js";
import { concatBytes } from "../input/bytes.js";
import { crc32 } from "../input/checksum.js";
import type { Audio } from "./read-audio.js";

export const SPECTROGRAM_TOP_HZ = 8000;
const RANGE_DB = 75;
/** Red, green and blue from the quietest to the loudest: night blue through red to pale yellow. */
const RAMP = [
  [10, 60, 180, 245, 252],
  [12, 25, 55, 140, 250],
  [30, 110, 90, 30, 190],
];

function pngChunk(type: string, data: Uint8Array): Uint8Array {
  const word = (value: number): Uint8Array => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
  const body = concatBytes([new TextEncoder().encode(type), data]);
  return concatBytes([word(data.length), body, word(crc32(body))]);
}

/** A PNG picture of 0 to 8 kHz. */
export function spectrogramPng({ samples, rateHz }: Audio, width = 900, height = 180): Uint8Array {
  const size = 2 ** Math.round(Math.log2(0.02 * rateHz));
  const [window, grain, spectrum] = [hannWindow(size), new Float64Array(size), new Float64Array(size + 2)];
  const columnsDb = range(0, width).map((x) => {
    cutWindowed(samples, Math.round(((x + 0.5) * samples.length) / width), window, grain);
    realFft(size).forward(grain, spectrum);
    return Float32Array.from({ length: height }, (_, y) => {
      const bin = Math.round(((height - y - 0.5) * SPECTROGRAM_TOP_HZ * size) / height / rateHz);
      return bin > size / 2 ? -200 : powerToDb(spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2);
    });
  });
  const topDb = Math.max(-60, ...columnsDb.map((column) => Math.max(...column)));
  // Each row starts with a byte for its filter, which is none.
  const rows = new Uint8Array((width + 1) * height);
  for (const [x, column] of columnsDb.entries())
    for (const [y, db] of column.entries())
      rows[y * (width + 1) + x + 1] = 63 * clamp(1 + (db - topDb) / RANGE_DB, 0, 1);
  const palette = range(0, 64).flatMap((level) =>
    RAMP.map((stops) => valueAt(stops, (level * (stops.length - 1)) / 63)),
  );
  return concatBytes([
    Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10),
    pngChunk("IHDR", Uint8Array.of(0, 0, width >> 8, width, 0, 0, height >> 8, height, 8, 3, 0, 0, 0)),
    pngChunk("PLTE", Uint8Array.from(palette)),
    pngChunk("IDAT", zlibSync(rows)),
    pngChunk("IEND", new Uint8Array(0)),
  ]);
}
