/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]), swap));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** ` Did you mean …?` with the name that `typed` is most likely a slip for, or nothing. */
export function suggestion(typed: string, names: readonly string[]): string {
  const wanted = typed.slice(0, 100).toLowerCase();
  const distance = (name: string): number =>
    wanted.length > 2 && name.toLowerCase().includes(wanted) ? 1 : editDistance(wanted, name.toLowerCase());
  const [best] = names.toSorted((a, b) => distance(a) - distance(b));
  return best !== undefined && distance(best) <= Math.max(1, best.length / 3) ? ` Did you mean ${best}?` : "";
}
