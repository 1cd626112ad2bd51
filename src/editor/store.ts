import { useLayoutEffect, useState } from "preact/hooks";

/** Plain state that views follow. */
export class Store<State extends object> {
  private readonly listeners = new Set<(before: State) => void>();

  constructor(public now: State) {}

  set(changes: Partial<State>): void {
    const before = this.now;
    this.now = { ...before, ...changes };
    for (const listener of this.listeners) listener(before);
  }

  /** Returns what ends it. */
  listen(listener: (before: State) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

export function useStore<State extends object>(store: Store<State>): State {
  const [, show] = useState(store.now);
  useLayoutEffect(() => {
    show(store.now);
    return store.listen(() => show(store.now));
  }, [store]);
  return store.now;
}
