import type { z } from "zod";
import { AppError, type FieldProblems } from "./errors";
import { type Message, type MessageKey, type MessageValues, msg, translate } from "./messages";

type Issue = z.core.$ZodIssue;

/** Options for `.refine()` or `addIssue()` that word the issue from the catalogue. */
export function problem(key: MessageKey, values?: MessageValues): { params: { problem: Message } } {
  return { params: { problem: msg(key, values) } };
}

function describeMinimum(issue: z.core.$ZodIssueTooSmall): Message {
  const min = Number(issue.minimum);
  if (issue.origin === "string")
    return min === 1 ? msg("core.validation.required") : msg("core.validation.too_short", { min });
  if (issue.origin === "array") return msg("core.validation.too_few", { min });
  return msg(issue.inclusive ? "core.validation.too_small" : "core.validation.not_above", { min });
}

function describeMaximum(issue: z.core.$ZodIssueTooBig): Message {
  const max = Number(issue.maximum);
  if (issue.origin === "string") return msg("core.validation.too_long", { max });
  if (issue.origin === "array") return msg("core.validation.too_many", { max });
  return msg(issue.inclusive ? "core.validation.too_big" : "core.validation.not_below", { max });
}

/** Needs an issue parsed with `reportInput`, to tell a missing value from a wrong one. */
export function describeIssue(issue: Issue): Message {
  switch (issue.code) {
    case "custom":
      return (issue.params?.problem as Message | undefined) ?? msg("core.validation.invalid");
    case "invalid_type":
      return issue.input == null
        ? msg("core.validation.required")
        : msg("core.validation.type", { expected: issue.expected });
    case "too_small":
      return describeMinimum(issue);
    case "too_big":
      return describeMaximum(issue);
    case "invalid_value":
      return msg("core.validation.one_of", { options: issue.values.map(String).join(", ") });
    case "invalid_format":
      return msg("core.validation.format", { format: issue.format });
    case "unrecognized_keys":
      return msg("core.validation.unknown_keys", { keys: issue.keys.join(", ") });
    case "invalid_union":
      if ("options" in issue && Array.isArray(issue.options)) {
        return msg("core.validation.one_of", { options: issue.options.map(String).join(", ") });
      }
      return msg(issue.input == null ? "core.validation.required" : "core.validation.invalid");
    default:
      return msg("core.validation.invalid");
  }
}

/** Follows a union into the one branch that had the right type, whose complaint is the useful one. */
function flatten(issue: Issue): Issue[] {
  if (issue.code !== "invalid_union") return [issue];
  const near = issue.errors.filter(
    (branch) => !branch.some((inner) => inner.code === "invalid_type" && !inner.path.length),
  );
  if (near.length !== 1) return [issue];
  return near.flat().flatMap((inner) => flatten({ ...inner, path: [...issue.path, ...inner.path] }));
}

export function problemsOf(issues: Issue[]): FieldProblems {
  const problems = new Map<string, Message[]>();
  for (const issue of issues.flatMap(flatten)) {
    const path = issue.path.join(".");
    problems.set(path, [...(problems.get(path) ?? []), describeIssue(issue)]);
  }
  return Object.fromEntries(problems);
}

/** One refusal for several fields; its message names the first. */
export function invalidFields(fields: FieldProblems, locale?: string): AppError {
  const [field, [first = msg("core.validation.invalid")] = []] = Object.entries(fields)[0] ?? [];
  const reason = field ? msg("core.errors.invalid_field", { field, problem: translate(first, locale) }) : first;
  return new AppError("invalid", reason, { fields });
}

export function parse<S extends z.ZodType>(schema: S, input: unknown, locale?: string): z.output<S> {
  const result = schema.safeParse(input, { reportInput: true });
  if (!result.success) throw invalidFields(problemsOf(result.error.issues), locale);
  return result.data;
}
