import { ERROR_STATUS, isAppError } from "@/lib/core/errors";
import { acceptedLanguage } from "@/lib/core/languages";
import { DEFAULT_LOCALE, translate } from "@/lib/core/messages";
import { checkCard } from "@/lib/modules/cards/server";
import { originOf } from "@/lib/platform/http/rest";
import { checkPage, refusalPage } from "./check-page";

function html(body: string, status: number, headers: Record<string, string> = {}): Response {
  return new Response(body, {
    status,
    headers: {
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-store",
      "content-security-policy":
        "default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'",
      "x-robots-tag": "noindex, nofollow",
      ...headers,
    },
  });
}

/** A route rather than a page: it can answer 429, and it is one small reply for a phone at a gate with poor signal. */
export async function GET(request: Request, { params }: { params: Promise<{ token: string }> }): Promise<Response> {
  const locale = acceptedLanguage(request.headers.get("accept-language")) ?? DEFAULT_LOCALE;
  try {
    const check = await checkCard((await params).token, originOf(request.headers).address, locale);
    if (check) return html(checkPage(check, locale), 200);
    return html(
      refusalPage("cards.check.unknown", translate({ key: "cards.check.unknown_body" }, locale), locale),
      404,
    );
  } catch (error) {
    if (!isAppError(error) || error.code !== "rate_limited") throw error;
    const page = refusalPage("cards.check.limited_title", translate(error.reason, locale), locale);
    return html(page, ERROR_STATUS.rate_limited, { "retry-after": String(error.reason.values?.seconds) });
  }
}
