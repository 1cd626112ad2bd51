import * as z from "zod";
import { numberFrom, readJson } from "../../input/json-file.js";
import { MAX_RULE_AMOUNT, RULE_NAMES } from "../../score/rule-amounts.js";
import { STYLE_FORMAT, STYLE_FORMAT_VERSION, type Style, type Tree } from "./style.js";

function tree<Template>(template: z.ZodType<Template>): z.ZodType<Tree<Template>> {
  const node: z.ZodType<Tree<Template>> = z.lazy(() =>
    z.union(
      [
        z.strictObject({ templates: z.array(template).min(1) }),
        z.strictObject({ context: z.string(), value: z.union([z.number(), z.string()]), yes: node, no: node }),
      ],
      { error: "expected a tree whose leaves hold complete templates, with values in range" },
    ),
  );
  return node;
}

const [length, cents, share] = [numberFrom(0.005, 3), numberFrom(0, 1200), numberFrom(0, 2)];
const edge = z.strictObject({ depthCents: numberFrom(-1200, 1200), lengthSec: length, fadeSec: length });
const system = z.strictObject({ omegaPerMs: numberFrom(0.005, 0.2), zeta: numberFrom(0.1, 0.99) });

const schema = z.strictObject({
  name: z.string(),
  gestures: z
    .strictObject({
      attack: tree(edge),
      release: tree(edge),
      transition: tree(
        z.strictObject({
          leftSec: length,
          rightSec: length,
          preparationCents: cents,
          overshootCents: cents,
          preparationShare: share,
          overshootShare: share,
        }),
      ),
      vibrato: tree(
        z.strictObject({
          rateHz: numberFrom(0.1, 20),
          depthCents: numberFrom(0, 400),
          delaySec: numberFrom(0, 10),
          startTurns: numberFrom(-1, 2),
          attackSec: length,
          releaseSec: length,
          gainDbPerSemitone: numberFrom(-12, 12),
          slopeDbPerSemitone: numberFrom(-12, 12),
        }),
      ),
    })
    .partial(),
  consonants: z.record(z.string(), tree(z.strictObject({ sec: length }))),
  saitou: z.strictObject({ overshoot: system, preparation: system, vibratoRateHz: numberFrom(0.1, 20) }).optional(),
  rules: z.partialRecord(z.enum(RULE_NAMES), numberFrom(0, MAX_RULE_AMOUNT)).optional(),
});

export function parseStyle(content: Uint8Array | string, fileName: string): Style {
  return readJson(content, fileName, {
    format: STYLE_FORMAT,
    version: STYLE_FORMAT_VERSION,
    title: "a style made by `cantilena style learn`",
    schema,
  });
}

export function styleToJson(style: Style): string {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Number(value.toPrecision(6)) : value;
  return `${JSON.stringify({ format: STYLE_FORMAT, version: STYLE_FORMAT_VERSION, ...style }, rounded)}\n`;
}
