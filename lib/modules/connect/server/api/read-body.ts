import { Refusal } from "./refusal";

/** The exact bytes, which are what was signed. */
export async function readBody(request: Request, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      // Read to the end even so, or the client would see a reset in place of the reason.
      if (size <= maxBytes) chunks.push(chunk);
    }
  } catch {
    throw new Refusal(400, "Incomplete request");
  }
  if (size > maxBytes) throw new Refusal(413, "Request too large", { max_bytes: maxBytes });
  return Buffer.concat(chunks);
}

/** No body counts as an empty object, and so does `[]`, which is how PHP writes one. */
export function parseObject(body: Buffer): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body).trim() || "{}");
  } catch {
    throw new Refusal(400, "Invalid JSON");
  }
  if (typeof value !== "object" || value === null || (Array.isArray(value) && value.length)) {
    throw new Refusal(400, "Invalid JSON");
  }
  return { ...value };
}
