import { useLayoutEffect, useState } from "preact/hooks";

/** A value that components can follow. */
export class Store<T> {
  readonly #listeners = new Set<(value: T) => void>();
  #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }

  set(value: T): void {
    this.#value = value;
    for (const listener of [...this.#listeners]) listener(value);
  }

  /** Calls `listener` now and at each change, until the function returned is called. */
  follow(listener: (value: T) => void): () => void {
    this.#listeners.add(listener);
    listener(this.#value);
    return () => this.#listeners.delete(listener);
  }
}

export function useStore<T>(store: Store<T>): T {
  const [, setSeen] = useState(store.value);
  useLayoutEffect(() => store.follow(setSeen), [store]);
  return store.value;
}

/** A setting that outlives the page: for this browser, or for this tab alone. */
export function remembered(
  name: string,
  initial: string,
  where: "localStorage" | "sessionStorage" = "localStorage",
): Store<string> {
  const key = `seinhuis.${name}`;
  try {
    const storage = window[where];
    const store = new Store(storage.getItem(key) ?? initial);
    store.follow((value) => {
      // Writing back what was read could undo a change by another tab that is still on its way.
      if (storage.getItem(key) !== value) storage.setItem(key, value);
    });
    return store;
  } catch {
    return new Store(initial); // The browser forbids storage; the setting lasts until a reload.
  }
}
