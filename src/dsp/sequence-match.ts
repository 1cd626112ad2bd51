/**
 * For each of `count` things, the index of the one of `otherCount` that it pairs with, in order, or -1. Leaving a
 * thing out costs 1. Pairs are sought within `reach` of the diagonal.
 */
export function alignSequences(
  count: number,
  otherCount: number,
  pairCost: (i: number, k: number) => number,
  reach = 200,
): number[] {
  const firstOf = (i: number): number => Math.max(0, Math.round((i * otherCount) / Math.max(1, count)) - reach);
  const rows: Float32Array[] = [];
  const at = (i: number, k: number): number => rows[i]?.[k - firstOf(i)] ?? Infinity;
  const paired = (i: number, k: number): number =>
    i > 0 && k > 0 ? at(i - 1, k - 1) + pairCost(i - 1, k - 1) : Infinity;
  for (let i = 0; i <= count; i++) {
    rows.push(new Float32Array(Math.min(otherCount - firstOf(i), 2 * reach) + 1));
    for (let k = firstOf(i); k < firstOf(i) + rows[i].length; k++)
      rows[i][k - firstOf(i)] = i + k === 0 ? 0 : Math.min(paired(i, k), at(i - 1, k) + 1, at(i, k - 1) + 1);
  }
  const partners = new Array<number>(count).fill(-1);
  for (let [i, k] = [count, otherCount]; i > 0 && k > 0; ) {
    if (paired(i, k) <= Math.min(at(i - 1, k), at(i, k - 1)) + 1) partners[--i] = --k;
    else if (at(i - 1, k) <= at(i, k - 1)) i--;
    else k--;
  }
  return partners;
}
