import type { Actor } from "@/lib/core/actor";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { Import, ImportUpload } from "@/lib/platform/db";

export type StoredDraft = Import & { uploads: ImportUpload[] };

/** Only for whoever uploaded it, since a preview shows the file unmasked. */
export async function draftIn({ db, actor }: Context, id: string): Promise<StoredDraft> {
  const where = { id, status: "draft", actor_id: actor.id };
  return found(
    await db.import.findFirst({ where, include: { uploads: { orderBy: { id: "asc" } } } }),
    msg("imports.errors.draft_gone"),
  );
}

export function loadDraft(actor: Actor, id: string): Promise<StoredDraft> {
  return inWorkspace(actor, (context) => draftIn(context, id));
}
