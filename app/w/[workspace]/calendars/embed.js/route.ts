import { HOST_SCRIPT } from "@/lib/modules/calendar/server";

export function GET(): Response {
  const headers = { "content-type": "text/javascript; charset=utf-8", "cache-control": "public, max-age=3600" };
  return new Response(HOST_SCRIPT, { headers });
}
