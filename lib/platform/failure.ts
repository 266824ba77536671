import { type Failure, isAppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { type Message, msg, translate } from "@/lib/core/messages";
import { log } from "./log";
import { outageOf } from "./outage";

/** What to tell the person. A bug is logged, and they get only the reference that finds it there. */
export function reasonFor(error: unknown): Message {
  if (isAppError(error)) return error.reason;
  const outage = outageOf(error);
  if (outage === "suspension") return msg("instance.suspended.refusal");
  const reference = newId("err");
  log().error({ err: error, reference }, outage ? `The ${outage} is unavailable` : "Unexpected error");
  return msg(outage ? `instance.outage.${outage}` : "core.errors.internal", { reference });
}

export function toFailure(error: unknown, locale?: string): Failure {
  return isAppError(error)
    ? error.toFailure(locale)
    : { error: "internal", message: translate(reasonFor(error), locale) };
}
