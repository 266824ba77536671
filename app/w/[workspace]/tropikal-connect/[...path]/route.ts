import { rawTarget } from "@/app/_server/raw-target";
import { serveEmbed } from "@/lib/modules/connect/server";

function handle(request: Request): Promise<Response> {
  return serveEmbed(request, rawTarget(request));
}

export { handle as GET, handle as POST };
