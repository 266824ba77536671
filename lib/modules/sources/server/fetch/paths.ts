import { MAX_REMOTE_ID_LENGTH } from "../../schema";

const INDEX = /^(?:\[(\d+|\*?)\]|(\d+|\*)(?=[.[]|$))\.?(.*)$/s;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function inList(list: unknown[], path: string): unknown {
  const [, bracketed, bare, rest] = INDEX.exec(path) ?? [];
  const index = bracketed ?? bare;
  if (index === undefined || rest === undefined) return undefined;
  if (/^\d/.test(index)) return valueAt(list[Number(index)], rest);
  return list.flatMap((each) => valueAt(each, rest) ?? []);
}

/** Follows `user.name`, `tags[0]` or `tags[].name`. A key that itself holds a dot, as in `@odata.nextLink`, is found too. */
export function valueAt(value: unknown, path: string): unknown {
  if (!path) return value;
  if (isObject(value)) {
    if (Object.hasOwn(value, path)) return value[path];
    for (const { index } of path.matchAll(/[.[]/g)) {
      const key = path.slice(0, index);
      const inner = Object.hasOwn(value, key) ? valueAt(value[key], path.slice(index).replace(/^\./, "")) : undefined;
      if (inner !== undefined) return inner;
    }
  }
  // JSONPath and jq begin with the root.
  const root = /^(\$$|\$?\.)/.exec(path)?.[0];
  if (root) return valueAt(value, path.slice(root.length));
  return Array.isArray(value) ? inList(value, path) : undefined;
}

/** An id as text, so that 7 and "7" are one row. Null for what cannot be an id. */
export function remoteId(value: unknown): string | null {
  const text = typeof value === "number" ? String(value) : typeof value === "string" ? value.trim() : "";
  return text && text.length <= MAX_REMOTE_ID_LENGTH && !text.includes("\0") && text.isWellFormed() ? text : null;
}
