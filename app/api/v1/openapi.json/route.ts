import { operations } from "@/lib/modules/registry";
import { env } from "@/lib/platform/env";
import { describeApi } from "@/lib/platform/http/openapi";
import manifest from "@/package.json";

export const dynamic = "force-dynamic";

export function GET(): Response {
  return Response.json(describeApi(operations, { url: `${env().APP_URL}/api/v1`, version: manifest.version }));
}
