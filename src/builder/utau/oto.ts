import { quoted } from "../../input/errors.js";
import { decodeText } from "../../input/text.js";

export interface OtoLine {
  readonly lineNumber: number;
  readonly fileName: string;
  readonly alias: string;
  readonly offsetMs: number;
  readonly cutoffMs: number;
  readonly preutteranceMs: number;
}

export interface OtoFault {
  readonly lineNumber: number;
  readonly cause: string;
}

function readLine(text: string, lineNumber: number, maxNumbers: number): OtoLine | OtoFault {
  const equals = text.search(/(?<=\.\w{3,4}\s*)=/);
  if (equals < 0) return { lineNumber, cause: `${quoted(text)} does not start with a file name and "="` };
  const fileName = text.slice(0, equals).trim();
  const [alias, ...fields] = text
    .slice(equals + 1)
    .split(",")
    .map((field) => field.trim());
  while (fields.at(-1) === "") fields.pop();
  if (fields.length > maxNumbers)
    return { lineNumber, cause: `it has ${fields.length} numbers, not 5 (decimals need a point)` };
  const numbers = fields.map((field) => Number(field.normalize("NFKC").replace("−", "-")));
  const odd = numbers.findIndex((number) => !Number.isFinite(number));
  if (odd >= 0) return { lineNumber, cause: `${quoted(fields[odd])} is not a number` };
  const [offsetMs = 0, , cutoffMs = 0, preutteranceMs = 0] = numbers;
  const name = (alias || fileName.replace(/^.*[\\/]|\.\w+$/g, "")).replace(/\s+/g, " ");
  return { lineNumber, fileName, alias: name, offsetMs, cutoffMs, preutteranceMs };
}

/** Lines are `file.wav=alias,offset,consonant,cutoff,preutterance,overlap`. Absent numbers are 0. */
export function readOto(bytes: Uint8Array, bankEncoding?: string): { lines: OtoLine[]; faults: OtoFault[] } {
  const charset = /^#Charset:\s*([\w-]+)/im.exec(String.fromCharCode(...bytes.subarray(0, 1000)))?.[1];
  const lines: OtoLine[] = [];
  const faults: OtoFault[] = [];
  const rows = decodeText(bytes, charset ?? bankEncoding).split("\n");
  // Some tools add a sixth number. In a file with decimal commas, six are five.
  const maxNumbers = rows.some((row) => row.split(",").filter((field) => field.trim()).length > 7) ? 5 : 6;
  for (const [i, raw] of rows.entries()) {
    const text = raw.replace(/(?<=,[\d. -]*)\s[#;][^,]*$/, "").trim();
    if (text === "" || (/^[#;]/.test(text) && !/\.wav=/i.test(text))) continue;
    const line = readLine(text, i + 1, maxNumbers);
    if ("cause" in line) faults.push(line);
    else lines.push(line);
  }
  return { lines, faults };
}
