import { handleRest } from "@/app/_server/rest";
import { authenticateKey } from "@/lib/platform/http/rest";

async function handle(request: Request, { params }: { params: Promise<{ path: string[] }> }): Promise<Response> {
  return handleRest(request, (await params).path, () => authenticateKey(request));
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
