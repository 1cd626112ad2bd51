/**
 * The same as `{ ...base, ...more }`. In Node 20 a spread copy that gains a field also gets a hidden class of its own,
 * which over the notes of a long song costs more time and memory than the notes do.
 */
export function extended<Base extends object, More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}
