import { StorageError } from "../outage";
import type { Storage } from "./storage";

/** Marks a failure as the caller's own: its stream, or its use of a lent file. */
type Own = <T>(work: Promise<T>) => Promise<T>;

function failure(cause: unknown): StorageError {
  const { message, code, name } = cause as NodeJS.ErrnoException;
  return new StorageError(`File storage failed: ${message || code || name}`, { cause });
}

function checked(key: string): string {
  if (key.split(/[/\\]/).includes("..")) throw new Error("A storage key cannot leave its workspace.");
  return key;
}

async function attempt<T>(key: string, work: (own: Own) => Promise<T>): Promise<T> {
  checked(key);
  const callers: unknown[] = [];
  const own: Own = (promise) =>
    promise.catch((error: unknown) => {
      callers.push(error);
      throw error;
    });
  return work(own).catch((error: unknown) => {
    throw callers.length ? callers[0] : failure(error);
  });
}

async function* through<T>(source: AsyncIterable<T>, wrap: Own): AsyncGenerator<T> {
  const iterator = source[Symbol.asyncIterator]();
  try {
    for (let step = await wrap(iterator.next()); !step.done; step = await wrap(iterator.next())) yield step.value;
  } finally {
    await iterator.return?.();
  }
}

/** Turns a store's own failures into `StorageError`, which makes a job wait instead of fail. */
export function guarded(store: Storage): Storage {
  return {
    put: (key, body) => attempt(key, (own) => store.put(key, body instanceof Uint8Array ? body : through(body, own))),
    cache: (key, body) => attempt(key, () => store.cache(key, body)),
    read: (key) => attempt(key, () => store.read(key)),
    open: (key, range) => attempt(key, () => store.open(key, range)),
    withLocalFile: (key, use) => attempt(key, (own) => store.withLocalFile(key, (path) => own(use(path)))),
    list: (key) => through(store.list(checked(key)), (step) => attempt(key, () => step)),
    remove: (key) => attempt(key, () => store.remove(key)),
  };
}
