/**
 * The same as `{ ...base, ...more }`. In Node 20 a spread copy that gains a field also gets a hidden class of its own,
 * which over the notes of a long song costs more time and memory than the notes do.
 */
export function extended<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}

/** The items that share each key, in the order of their first. */
export function groupedBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}
