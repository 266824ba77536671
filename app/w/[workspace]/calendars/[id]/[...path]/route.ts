import { serveCalendar } from "@/lib/modules/calendar/server";

interface Route {
  params: Promise<{ workspace: string; id: string; path: string[] }>;
}

export async function GET(request: Request, { params }: Route): Promise<Response> {
  const { path, ...place } = await params;
  return serveCalendar(request, place, path);
}
