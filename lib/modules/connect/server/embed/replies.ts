import { msg, translate } from "@/lib/core/messages";
import { jsonResponse } from "@/lib/platform/http/responses";
import { Refusal } from "../api/refusal";

/** Even opened as a page, it runs nothing. */
export function publicJson(body: unknown, status = 200, headers: Record<string, string> = {}): Response {
  return jsonResponse(body, status, {
    "x-content-type-options": "nosniff",
    "content-security-policy": "default-src 'none'; sandbox",
    ...headers,
  });
}

export function notEnabled(): Refusal {
  return new Refusal(503, "chat_not_enabled", { message: translate(msg("connect.chat.not_enabled")) });
}

export function unavailable(): Refusal {
  return new Refusal(502, "chat_unavailable", { message: translate(msg("connect.chat.unavailable")) });
}
