import { currentSession } from "@/app/_server/session";
import { serveIdentity } from "@/lib/modules/support/server";
import { actorForMember } from "@/lib/platform/directory/actors";

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ workspace: string }> },
): Promise<Response> {
  const session = await currentSession();
  const actor = session && (await actorForMember(session.user.id, (await params).workspace));
  return serveIdentity(session && actor && { actor, person: session.user });
}
