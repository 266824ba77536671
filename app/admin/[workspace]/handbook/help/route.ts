import { redirect } from "next/navigation";
import type { NextRequest } from "next/server";
import { requireActor } from "@/app/_server/session";
import { isAppError } from "@/lib/core/errors";
import { findHelp } from "@/lib/modules/handbook/server";

/** Where the help link points, so that no screen has to load the handbook to know its own page. */
export async function GET(
  request: NextRequest,
  { params }: { params: Promise<{ workspace: string }> },
): Promise<never> {
  const actor = await requireActor((await params).workspace);
  const screen = request.nextUrl.searchParams.get("screen") ?? "/";
  const { path } = await findHelp.call(actor, { screen }).catch((error: unknown) => {
    if (isAppError(error)) return { path: "/handbook" };
    throw error;
  });
  redirect(encodeURI(`/admin/${actor.workspace.slug}${path}`));
}
