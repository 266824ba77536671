import { databaseAnswers } from "@/lib/platform/health";
import { jsonResponse } from "@/lib/platform/http/responses";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  return (await databaseAnswers())
    ? jsonResponse({ status: "ok" })
    : jsonResponse({ status: "database_unreachable" }, 503);
}
