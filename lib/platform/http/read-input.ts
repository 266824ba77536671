import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";

const MAX_JSON_MEGABYTES = 10;

type Input = Record<string, unknown>;

function append(target: Input, key: string, value: string, asList: boolean): void {
  const earlier = target[key];
  target[key] = earlier !== undefined ? [earlier, value].flat() : asList ? [value] : value;
}

/** Reads `a=1`, `filter[b]=2` and `c[]=3`; a repeated name gives a list. */
export function readPairs(pairs: Iterable<[string, string]>): Input {
  const input = Object.create(null) as Input;
  for (const [name, value] of pairs) {
    const [, key = name, inner, list] = /^([^[]+)(?:\[([^\]]+)\])?(\[\d*\])?$/.exec(name) ?? [];
    if (inner === undefined) {
      append(input, key, value, Boolean(list));
      continue;
    }
    if (typeof input[key] !== "object" || Array.isArray(input[key])) input[key] = Object.create(null);
    append(input[key] as Input, inner, value, Boolean(list));
  }
  return input;
}

export async function readJson(request: Request): Promise<Input> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      // Read to the end even so, or the client would see a reset in place of the reason.
      if (size <= MAX_JSON_MEGABYTES * 1024 * 1024) chunks.push(chunk);
    }
  } catch {
    // The client has gone, which is no fault of the server's.
    throw new AppError("bad_request", msg("admin.errors.cancelled"));
  }
  if (size > MAX_JSON_MEGABYTES * 1024 * 1024) {
    throw new AppError("too_large", msg("core.errors.body_too_large", { megabytes: MAX_JSON_MEGABYTES }));
  }
  let body: unknown;
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks));
    body = text.trim() ? JSON.parse(text) : {};
  } catch (error) {
    throw new AppError("bad_request", msg("core.errors.bad_json", { detail: (error as Error).message }));
  }
  if (typeof body !== "object" || body === null || Array.isArray(body)) {
    throw new AppError("bad_request", msg("core.errors.not_an_object"));
  }
  return body as Input;
}
