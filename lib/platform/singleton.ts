const KEY = Symbol.for("tungsten.singletons");

interface Entry {
  value: unknown;
  close?: () => unknown;
}

const entries = ((globalThis as { [KEY]?: Map<string, Entry> })[KEY] ??= new Map<string, Entry>());

/** One lazily made value per process, shared by the front server, Next's bundles and hot reloads. */
export function singleton<T>(name: string, create: () => T, close?: (value: T) => unknown): () => T {
  return () => {
    if (!entries.has(name)) {
      const value = create();
      entries.set(name, { value, close: close && (() => close(value)) });
    }
    return entries.get(name)?.value as T;
  };
}

/** Closes every connection, newest first, so that the process can exit. */
export async function closeSingletons(): Promise<void> {
  for (const [name, entry] of [...entries].reverse()) {
    await entry.close?.();
    entries.delete(name);
  }
}
