// Changes to the text of a YAML score that leave all its other characters as they are.
import { Document, isMap, isNode, isScalar, type Pair, visit } from "yaml";
import { type Path, parseScoreDocument, type ScoreDocument } from "./document.js";
import type { WrittenScore } from "./schema.js";

export type Span = readonly [start: number, end: number];

/** A value on one line. */
export function flowText(value: unknown): string {
  // Inside a list, text is quoted wherever brackets and commas would cut it.
  const document = new Document([value], { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, scalar) {
      if (typeof scalar.value === "number") scalar.value = Number(scalar.value.toFixed(6));
      else if (/[\n:]/.test(String(scalar.value))) scalar.type = "QUOTE_DOUBLE";
    },
  });
  const options = {
    collectionStyle: "flow",
    lineWidth: 0,
    singleQuote: false,
    flowCollectionPadding: false,
    doubleQuotedAsJSON: true,
  } as const;
  return document.toString(options).trim().slice(1, -1);
}

export class ScoreText {
  readonly written: WrittenScore;
  readonly text: string;
  private readonly document: ScoreDocument["document"];
  private readonly splices: (readonly [...Span, string])[] = [];

  constructor(text: string) {
    ({ written: this.written, text: this.text, document: this.document } = parseScoreDocument(text, "The score"));
  }

  /** Without the white space and comments that follow it. */
  spanOf(path: Path): Span {
    const node = this.document.getIn(path, true);
    const [start, end] = (isNode(node) && node.range) || [0, 0];
    return [start, start + this.text.slice(start, end).trimEnd().length];
  }

  /** Of a text, what lies inside its quotes or under its block header. */
  innerSpanOf(path: Path): Span {
    const [[start, end], node] = [this.spanOf(path), this.document.getIn(path, true)];
    const type = isScalar(node) ? (node.type ?? "") : "";
    if (type.startsWith("QUOTE")) return [start + 1, end - 1];
    return [type.startsWith("BLOCK") ? this.text.indexOf("\n", start) + 1 : start, end];
  }

  isFlow(path: Path): boolean {
    return !!(this.document.getIn(path, true) as { flow?: boolean } | undefined)?.flow;
  }

  lineStart(at: number): number {
    return at > 0 ? this.text.lastIndexOf("\n", at - 1) + 1 : 0;
  }

  lineEnd(at: number): number {
    return `${this.text}\n`.indexOf("\n", at);
  }

  /** As many spaces as lie before a place on its line. */
  indentOf(at: number): string {
    return " ".repeat(at - this.lineStart(at));
  }

  private pairsOf(path: Path): Pair[] {
    const map = this.document.getIn(path, true);
    return isMap(map) ? map.items : [];
  }

  /** Where a key of the map at `path` starts. */
  keyAt(path: Path, name: string): number | undefined {
    const key = this.pairsOf(path).find((pair) => String(pair.key) === name)?.key;
    return isNode(key) ? key.range?.[0] : undefined;
  }

  splice([start, end]: Span, text: string): void {
    this.splices.push([start, end, text]);
  }

  /** Sets a key to YAML text, or with undefined removes it. A new key goes before the music, or with `after` behind that key. */
  setKey(path: Path, name: string, value: string | undefined, after?: string): void {
    const [at, isFlow] = [this.keyAt(path, name), this.isFlow(path)];
    const [, end] = this.spanOf([...path, name]);
    if (at !== undefined && value !== undefined)
      this.splice([at, Math.max(end, at + name.length + 1)], `${name}: ${value}`);
    else if (at !== undefined) {
      const isAlone =
        !this.text.slice(this.lineStart(at), at).trim() && !this.text.slice(end, this.lineEnd(end)).trim();
      const comma = isFlow ? (/^\s*,/.exec(this.text.slice(end))?.[0].length ?? 0) : 0;
      this.splice(isAlone && !isFlow ? [this.lineStart(at), this.lineEnd(end) + 1] : [at, end + comma], "");
    } else if (value !== undefined) {
      const [first] = ["tracks", "lines", "notes", "lyrics"]
        .flatMap((key) => this.keyAt(path, key) ?? [])
        .sort((a, b) => a - b);
      const behind = after && !isFlow ? this.lineEnd(this.spanOf([...path, after])[1]) : undefined;
      if (behind !== undefined) this.splice([behind, behind], `\n${this.indentOf(first)}${name}: ${value}`);
      else this.splice([first, first], `${name}: ${value}${isFlow ? ", " : `\n${this.indentOf(first)}`}`);
    }
  }

  toString(): string {
    const inOrder = this.splices.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
    const pieces = inOrder.map(([start, , text], i) => this.text.slice(inOrder[i - 1]?.[1] ?? 0, start) + text);
    return pieces.join("") + this.text.slice(inOrder.at(-1)?.[1] ?? 0);
  }
}
