import { useMemo, useSyncExternalStore } from "react";
import type { z } from "zod";

/** Stands in where the browser's storage is switched off or full. */
const fallback = new Map<string, string>();

function read(key: string): string | null {
  try {
    return fallback.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

function write(key: string, value: unknown): void {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
    fallback.set(key, JSON.stringify(value));
  }
  window.dispatchEvent(new StorageEvent("storage", { key }));
}

function subscribe(listener: () => void): () => void {
  window.addEventListener("storage", listener);
  return () => window.removeEventListener("storage", listener);
}

/** A choice kept in this browser and shared by its tabs. The schema's `.catch()` gives the default. */
export function useStored<T>(key: string, schema: z.ZodCatch<z.ZodType<T>>): [T, (value: T) => void] {
  const text = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => null,
  );
  const value = useMemo(() => {
    try {
      return schema.parse(JSON.parse(text ?? ""));
    } catch {
      return schema.parse(undefined);
    }
  }, [text, schema]);
  return [value, (next) => write(key, next)];
}
