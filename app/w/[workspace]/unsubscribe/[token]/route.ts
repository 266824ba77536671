import { acceptedLanguage } from "@/lib/core/languages";
import { openSubscription } from "@/lib/modules/mailings/server";
import { type Stage, unsubscribePage } from "./unsubscribe-page";

interface RouteProps {
  params: Promise<{ workspace: string; token: string }>;
}

async function answer(request: Request, { params }: RouteProps, subscribed?: boolean): Promise<Response> {
  const { workspace, token } = await params;
  const subscription = await openSubscription(workspace, token, subscribed);
  const known: Stage = !subscription?.subscribed ? "unsubscribed" : subscribed ? "resubscribed" : "ask";
  const visitorLocale = acceptedLanguage(request.headers.get("accept-language"));
  return new Response(unsubscribePage(subscription ? known : "unknown", subscription, visitorLocale), {
    status: subscription ? 200 : 404,
    headers: {
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-store",
      "content-security-policy":
        "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'; form-action 'self'; frame-ancestors 'none'",
      "x-robots-tag": "noindex, nofollow",
    },
  });
}

/** Only asks: mail filters open every link in a message. */
export function GET(request: Request, props: RouteProps): Promise<Response> {
  return answer(request, props);
}

/** The page's button, and the one-click request of RFC 8058, whose body adds nothing. */
export function POST(request: Request, props: RouteProps): Promise<Response> {
  return answer(request, props, new URL(request.url).searchParams.has("again"));
}
