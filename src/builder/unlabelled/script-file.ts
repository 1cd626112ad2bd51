// script.json, which tells the builder what each line of a recording script holds.
import * as z from "zod";
import { numberFrom, readJson } from "../../input/json-file.js";
import { isPhoneme, LANGUAGES } from "../../phonetics/inventory.js";

export const SCRIPT_FILE = "script.json";
export const GUIDE_FOLDER = "guides";
const [FORMAT, VERSION] = ["cantilena-script", 1];

const symbols = z.array(z.string().refine(isPhoneme, "expected a SAMPA symbol"));
const schema = z.object({
  lang: z.enum(LANGUAGES),
  lines: z.array(
    z.object({
      /** Of its recording and its guide, without the ending. */
      name: z.string().regex(/^[\w-]{1,40}$/),
      text: z.string(),
      instruction: z.string(),
      colour: z.string(),
      loud: z.boolean(),
      /** A MIDI note number, if the line stays on one. */
      pitch: numberFrom(0, 127).optional(),
      /** Of the guide, from its count-in to its end. */
      lengthSec: numberFrom(0, 600),
      words: z.array(
        z.object({
          text: z.string(),
          syllables: z.array(
            z.object({ onset: symbols, nucleus: symbols.element, coda: symbols, sec: numberFrom(0.01, 600) }),
          ),
        }),
      ),
    }),
  ),
});

export type Script = z.infer<typeof schema>;
export type ScriptLine = Script["lines"][number];

export function readScript(bytes: Uint8Array, fileName: string): Script {
  return readJson(bytes, fileName, { format: FORMAT, version: VERSION, title: "a recording script", schema });
}

export function scriptToJson({ lang, lines }: Script): string {
  const rows = lines.map((line) => JSON.stringify(line)).join(",\n");
  return `{"format": "${FORMAT}", "version": ${VERSION}, "lang": "${lang}", "lines": [\n${rows}\n]}\n`;
}
