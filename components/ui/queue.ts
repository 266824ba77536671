import { useSyncExternalStore } from "react";

export interface Queue<T> {
  items(): T[];
  push(item: T): void;
  remove(item: T): void;
  subscribe(listener: () => void): () => void;
}

/** Things that wait their turn on screen, and can be added from outside React. */
export function createQueue<T>(): Queue<T> {
  let items: T[] = [];
  const listeners = new Set<() => void>();
  function set(next: T[]): void {
    items = next;
    listeners.forEach((listener) => listener());
  }
  return {
    items: () => items,
    push: (item) => set([...items, item]),
    remove: (item) => set(items.filter((other) => other !== item)),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export function useOldest<T>(queue: Queue<T>): T | undefined {
  return useSyncExternalStore(
    queue.subscribe,
    () => queue.items()[0],
    () => undefined,
  );
}
