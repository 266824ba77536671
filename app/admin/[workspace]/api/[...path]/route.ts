import { handleRest } from "@/app/_server/rest";
import { currentActor } from "@/app/_server/session";
import { assertSameOrigin } from "@/lib/platform/http/same-origin";

type Params = Promise<{ workspace: string; path: string[] }>;

/** The REST routes again, for the signed-in browser: uploads, downloads, images and polling. */
async function handle(request: Request, { params }: { params: Params }): Promise<Response> {
  const { workspace, path } = await params;
  return handleRest(request, path, async () => {
    assertSameOrigin(request);
    return currentActor(workspace);
  });
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
