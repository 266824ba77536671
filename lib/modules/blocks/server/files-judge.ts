import { type Message, msg } from "@/lib/core/messages";
import { findFiles, maySee } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { HeldFile } from "../schema";

/** Gives a function that says why one of these files cannot be put on a public page. Another workspace's is missing. */
export async function filesJudge(context: Context, held: HeldFile[]): Promise<(one: HeldFile) => Message | undefined> {
  const files = await findFiles(
    context,
    held.map(({ id }) => id),
  );
  return ({ id, kind }) => {
    const file = files.get(id);
    if (file?.kind !== kind || !maySee(context.actor, file)) return msg(`blocks.errors.no_${kind}`);
    return file.audience ? msg("blocks.errors.private_image") : undefined;
  };
}
