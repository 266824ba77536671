import { ERROR_STATUS, isAppError } from "@/lib/core/errors";
import { translate } from "@/lib/core/messages";
import { toFailure } from "@/lib/platform/failure";
import { jsonResponse } from "@/lib/platform/http/responses";

/** A reply in the protocol's own words. Programs match on `error`, so it is never translated. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    error: string,
    readonly extra: Record<string, unknown> = {},
  ) {
    super(error);
  }
}

export function unknownFields(names: string[]): Refusal {
  return new Refusal(422, "Unknown fields", { unknown_fields: names });
}

/** An operation's path for an input, such as `values.email`, as the resource names it. */
function fieldAt(path: string): string {
  return path.replace(/^(values|filter)\./, "").replace(/^custom\./, "custom_");
}

export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (!isAppError(error)) return new Refusal(500, "Server error", { message: toFailure(error).message });
  if (error.code === "not_found") return new Refusal(404, "Record not found");
  if (error.code === "forbidden") return new Refusal(403, "Permission denied");
  if (error.code === "rate_limited") {
    return new Refusal(429, "Too many requests", { message: error.message, retry_after: error.reason.values?.seconds });
  }
  const problems = Object.entries(error.extra.fields ?? {}).map(([path, list]) => ({ field: fieldAt(path), list }));
  const clash = problems.find(
    ({ list }) => error.code === "conflict" || list.some(({ key }) => key === "collections.value.duplicate"),
  );
  if (clash) {
    const message = translate(clash.list[0] ?? error.reason);
    return new Refusal(409, "duplicate_resource", { message, field: clash.field });
  }
  const errors = Object.fromEntries(problems.map(({ field, list }) => [field, list.map((each) => translate(each))]));
  const name = error.code === "conflict" ? "Resource conflict" : "Invalid resource data";
  return new Refusal(ERROR_STATUS[error.code], name, {
    message: error.message,
    ...(problems.length > 0 && { errors }),
  });
}

export function refusalResponse(error: unknown): Response {
  const { status, message, extra } = toRefusal(error);
  const wait = extra.retry_after ? { "retry-after": String(extra.retry_after) } : undefined;
  return jsonResponse({ error: message, ...extra }, status, wait);
}
