import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { invalidFields } from "@/lib/core/validation";

const MAX_DEPTH = 64;

function isStorable(text: string): boolean {
  return !text.includes("\0") && text.isWellFormed();
}

/** PostgreSQL refuses null characters and lone surrogates with an error that names no field. */
export function assertStorable(value: unknown, path: string[] = []): void {
  if (path.length > MAX_DEPTH) throw new AppError("invalid", msg("core.errors.too_deep", { max: MAX_DEPTH }));
  if (typeof value === "string" && !isStorable(value)) {
    throw invalidFields({ [path.join(".")]: [msg("core.validation.unstorable")] });
  }
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  for (const [key, inner] of Object.entries(value)) {
    assertStorable(key, path);
    assertStorable(inner, [...path, key]);
  }
}
