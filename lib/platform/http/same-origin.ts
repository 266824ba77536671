import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { env } from "../env";

/** A cookie comes along with other sites' requests too, so a write must say that it began here. */
export function assertSameOrigin({ method, headers }: Pick<Request, "method" | "headers">): void {
  if (method === "GET" || method === "HEAD") return;
  const origin = headers.get("origin") ?? "";
  const { APP_URL } = env();
  // Anyone on the network could have written a page that the host seemed to send without TLS.
  const downgraded = origin.replace(/^http:/, "https:") === APP_URL;
  if (origin === APP_URL || (!downgraded && URL.canParse(origin) && new URL(origin).host === headers.get("host")))
    return;
  throw new AppError("forbidden", msg("core.errors.cross_origin"));
}
