import { type Message, translate } from "./messages";

export const ERROR_STATUS = {
  bad_request: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  invalid: 422,
  rate_limited: 429,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** Problems by dotted input path, such as `values.email`. */
export type FieldProblems = Record<string, Message[]>;

/** A failure as REST and server actions report it. */
export interface Failure {
  error: ErrorCode | "internal";
  message: string;
  fields?: Record<string, string[]>;
  details?: unknown;
}

export type Result<T> = { ok: true; data: T } | ({ ok: false } & Failure);

/** A refusal that the person can act on. Anything else that is thrown is a bug, and only its reference is shown. */
export class AppError extends Error {
  override readonly name = "AppError";

  constructor(
    readonly code: ErrorCode,
    readonly reason: Message,
    readonly extra: { fields?: FieldProblems; details?: unknown } = {},
  ) {
    super(translate(reason));
  }

  toFailure(locale?: string): Failure {
    const { fields, details } = this.extra;
    const translated = Object.entries(fields ?? {}).map(([path, problems]): [string, string[]] => [
      path,
      problems.map((problem) => translate(problem, locale)),
    ]);
    return {
      error: this.code,
      message: translate(this.reason, locale),
      ...(fields && { fields: Object.fromEntries(translated) }),
      ...(details !== undefined && { details }),
    };
  }
}

/** By name, because the front server and Next each bundle their own copy of the class. */
export function isAppError(error: unknown): error is AppError {
  return error instanceof Error && error.name === "AppError";
}

export function invalidField(path: string, problem: Message, code: ErrorCode = "invalid"): AppError {
  return new AppError(code, problem, { fields: { [path]: [problem] } });
}

/** Returns the row, or refuses as not found. */
export function found<T>(row: T | null | undefined, reason: Message = { key: "core.errors.not_found" }): T {
  if (row == null) throw new AppError("not_found", reason);
  return row;
}
