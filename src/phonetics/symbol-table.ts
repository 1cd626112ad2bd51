/** Reads `name=value` entries separated by white space. A value's symbols are joined by `+`. */
export function symbolTable(entries: string): ReadonlyMap<string, readonly string[]> {
  return new Map(
    entries
      .trim()
      .split(/\s+/)
      .map((entry) => {
        const [name, value = name] = entry.split("=");
        return [name, value.split("+").filter(Boolean)];
      }),
  );
}
