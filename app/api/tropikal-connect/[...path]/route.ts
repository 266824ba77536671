import { rawTarget } from "@/app/_server/raw-target";
import { serveSignedCall } from "@/lib/modules/connect/server";

function handle(request: Request): Promise<Response> {
  return serveSignedCall(request, rawTarget(request));
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
