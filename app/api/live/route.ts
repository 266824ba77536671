export const dynamic = "force-dynamic";

/** Through Next and no further, so that it fails only when restarting this process would help. */
export function GET(): Response {
  return Response.json({ status: "ok" }, { headers: { "cache-control": "no-store" } });
}
