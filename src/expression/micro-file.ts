import * as z from "zod";
import { readJson } from "../input/json-file.js";
import { checkedMicroScore } from "./micro-check.js";
import { CURVE_STEP_SEC, MICRO_FORMAT, type MicroScore } from "./micro-score.js";

const VERSION = 1;
const curve = z.array(z.number()).transform((values) => Float32Array.from(values));
const timed = { startSec: z.number(), endSec: z.number() };
const schema = z.strictObject({
  stepSec: z.literal(CURVE_STEP_SEC),
  phonemes: z.array(
    z.strictObject({ symbol: z.string(), ...timed, colour: z.string().optional(), voice: z.string().optional() }),
  ),
  breaths: z.array(z.strictObject(timed)).default([]),
  pitch: curve,
  levelDb: curve,
  quality: z.record(z.string(), curve).default({}),
});

export function parseMicroScore(content: Uint8Array | string, fileName: string): MicroScore {
  const format = { format: MICRO_FORMAT, version: VERSION, title: "a MicroScore", schema };
  return checkedMicroScore(readJson(content, fileName, format), fileName);
}

/** One phoneme a line, and one line for each second of a curve, so that it can be edited by hand. */
export function microScoreToJson({ phonemes, breaths, pitch, levelDb, quality }: MicroScore): string {
  const lines = (items: readonly string[]): string =>
    items.length > 0 ? `[\n    ${items.join(",\n    ")}\n  ]` : "[]";
  const objects = (items: readonly object[]): string => lines(items.map((item) => JSON.stringify(item)));
  const perLine = Math.round(1 / CURVE_STEP_SEC);
  const numbers = (values: Float32Array): string =>
    lines(
      Array.from({ length: Math.ceil(values.length / perLine) }, (_, i) =>
        Array.from(values.subarray(i * perLine, (i + 1) * perLine), (value) => Number(value.toFixed(3))).join(","),
      ),
    );
  const curves = Object.entries(quality).map(([name, values]) => `"${name}": ${numbers(values)}`);
  const head = `"format": "${MICRO_FORMAT}",\n  "version": ${VERSION},\n  "stepSec": ${CURVE_STEP_SEC}`;
  const body = [
    `"phonemes": ${objects(phonemes)}`,
    `"breaths": ${objects(breaths)}`,
    `"pitch": ${numbers(pitch)}`,
    `"levelDb": ${numbers(levelDb)}`,
  ];
  return `{\n  ${[head, ...body, `"quality": {${curves.join(", ")}}`].join(",\n  ")}\n}\n`;
}
