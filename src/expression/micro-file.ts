import * as z from "zod";
import { QUALITY_NAMES, QUALITY_RANGES } from "../epr/voice-quality.js";
import { InputError } from "../input/errors.js";
import { numberFrom, readJson } from "../input/json-file.js";
import { LIMITS } from "../input/limits.js";
import { isPhoneme, SILENCE } from "../phonetics/inventory.js";
import {
  CURVE_STEP_SEC,
  LEVEL_RANGE_DB,
  MICRO_FORMAT,
  type MicroScore,
  PITCH_RANGE,
  type TimedPhoneme,
} from "./micro-score.js";

const VERSION = 1;
const sec = numberFrom(0, 3 * LIMITS.scoreSec);

function curve([lowest, highest]: readonly [number, number]): z.ZodType<Float32Array> {
  return z
    .array(numberFrom(lowest, highest))
    .min(1)
    .transform((values) => Float32Array.from(values));
}

const timed = { startSec: sec, endSec: sec };
const symbol = z.string().refine(isPhoneme, "expected a SAMPA symbol or sil");
const schema = z.strictObject({
  stepSec: z.literal(CURVE_STEP_SEC),
  phonemes: z
    .array(z.strictObject({ symbol, ...timed, colour: z.string().optional(), voice: z.string().optional() }))
    .min(1),
  breaths: z.array(z.strictObject(timed)).default([]),
  pitch: curve(PITCH_RANGE),
  levelDb: curve(LEVEL_RANGE_DB),
  quality: z
    .strictObject(Object.fromEntries(QUALITY_NAMES.map((name) => [name, curve(QUALITY_RANGES[name]).optional()])))
    .default({}),
});

/** An edit may leave a gap, which is silence, or drop the silence at either end. An overlap has no one meaning. */
function joinedUp(written: readonly TimedPhoneme[], fileName: string): TimedPhoneme[] {
  const phonemes: TimedPhoneme[] = [];
  written.forEach((timedPhoneme, i) => {
    const { startSec, endSec } = timedPhoneme;
    const lastSec = written[i - 1]?.endSec ?? 0;
    if (startSec < lastSec - 1e-6 || endSec < startSec) {
      throw new InputError(
        `${fileName}: at phonemes[${i}]: it runs from ${startSec} to ${endSec} s, and the one before ends at ${lastSec} s.`,
      );
    }
    if (startSec > lastSec + 1e-6 || (i === 0 && timedPhoneme.symbol !== SILENCE))
      phonemes.push({ symbol: SILENCE, startSec: lastSec, endSec: startSec });
    phonemes.push(timedPhoneme);
  });
  const { symbol: last, endSec } = written[written.length - 1];
  return last === SILENCE ? phonemes : [...phonemes, { symbol: SILENCE, startSec: endSec, endSec: endSec + 0.2 }];
}

export function parseMicroScore(content: Uint8Array | string, fileName: string): MicroScore {
  const { stepSec: _, ...data } = readJson(content, fileName, {
    format: MICRO_FORMAT,
    version: VERSION,
    title: "a MicroScore",
    schema,
  });
  const phonemes = joinedUp(data.phonemes, fileName);
  return {
    ...data,
    phonemes,
    breaths: data.breaths.toSorted((a, b) => a.startSec - b.startSec),
    durationSec: phonemes[phonemes.length - 1].endSec,
  };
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
