export interface IniSection {
  readonly name: string;
  readonly lineNumber: number;
  /** Its lines, each cut at the first equals sign. */
  readonly entries: readonly (readonly [string, string])[];
  /** The value of a key in any letter case. */
  get(key: string): string | undefined;
}

export function parseIni(text: string): IniSection[] {
  const sections: IniSection[] = [];
  let entries: [string, string][] = [];
  for (const [i, written] of text.split("\n").entries()) {
    const line = written.trim();
    const equals = line.indexOf("=");
    if (line.startsWith("[") && line.endsWith("]") && equals < 0) {
      const own: [string, string][] = [];
      const get = (key: string): string | undefined =>
        own.findLast(([one]) => one.toLowerCase() === key.toLowerCase())?.[1];
      sections.push({ name: line.slice(1, -1).trim(), lineNumber: i + 1, entries: own, get });
      entries = own;
    } else if (equals > 0) entries.push([line.slice(0, equals).trim(), line.slice(equals + 1).trim()]);
  }
  return sections;
}
