import type { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { sendRequest } from "@/lib/platform/outbound";
import { assertStorable } from "@/lib/platform/storable";

export const TIMEOUT_SECONDS = 20;

export function badReply(url: string): AppError {
  return new AppError("invalid", msg("connect.errors.bad_reply", { host: new URL(url).host }));
}

/** A failure names the host and the status. The reply's own words may hold a secret, and are never passed on. */
export async function postJson<S extends z.ZodType>(
  url: string,
  payload: object,
  reply: S,
  accessToken?: string,
): Promise<z.output<S>> {
  const { status, body } = await sendRequest({
    url,
    method: "POST",
    headers: {
      accept: "application/json",
      "content-type": "application/json",
      ...(accessToken && { authorization: `Bearer ${accessToken}` }),
    },
    body: JSON.stringify(payload),
    timeoutSeconds: TIMEOUT_SECONDS,
  });
  if (status < 200 || status > 299) {
    throw new AppError("invalid", msg("connect.errors.refused", { host: new URL(url).host, status }));
  }
  try {
    const parsed = reply.parse(JSON.parse(body.toString() || "{}"));
    assertStorable(parsed);
    return parsed;
  } catch {
    throw badReply(url);
  }
}
